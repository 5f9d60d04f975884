<?php
namespace Shapes;
use Other\{First, Second};

#[Route('/a', size: 1), Cached(2)]
final class Box extends Base {
    use Sized { size as width; }
    const SIZES = Array(1, 2);
    abstract function load(int $a, $b = [1, 2]);
    public static function &find($a) { return self::list($a); }
}

function draw($a, $name) {
    $task = function ($b) use ($a) { step($b); };
    $a->{$name}[0] = new \Other\Box(size(1), fn($b) => step($b));
    match ($a) { 1 => step(1), default => \step(2) };
    switch ($a) {
        case $a ? 1 : 2:
            step($a);
        default:
            $a?->draw("a, {$name}");
    }
    if ($a) { step(1); }
    elseif ($name) step(2);
    else { step(3); }
    step($a ? $a->for(1) : 2);
    switch ($a): case 1: step(1); endswitch;
    do step(4); while ($a--);
    try { step(5); }
    catch (Error $e) {}
    finally { step(6); }
}
?>
<p>it's (a, <?= size(1) ?></p>
<?php if (size(2)): ?>
  <?php foreach (load() as $a): step($a); endforeach; ?>
<?php elseif (size(3)): step(7); else: ?>
  none
<?php endif; ?>
