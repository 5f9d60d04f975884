// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the variables of other languages
import { expectRewrite, expectSkip } from '../support/engine';

/** In a text, `OLD` is to be renamed, and `old` is another variable or none. */
test.each([
  [
    'a.sh',
    '$old',
    'echo $OLD ${OLD} "${OLD}a ${OLD:-x} ${#OLD}" ${a:-${OLD%b}} ${older} \'${old}\' "\\${old}" # ${old}',
  ],
  ['a.sh', '$old', "cat <<A\n${OLD}\nA\ncat <<'B'\n${old}\nB\n"],
  ['a.ps1', '$old', 'f ${OLD} "${OLD} C:\\$OLD `$old $script:OLD a @old" @OLD ${old-a} $env:old \'${old}\''],
  ['a.php', '$old', '<?php echo $OLD, "${OLD} {$OLD} \\${old}", \'${old}\'; ?>${old}'],
  ['a.sh', '$old', 'echo \\$old $$old "$${old}" ${OLD[1]}'],
  ['a.pl', '$old', '/^$OLD[a-z]$OLD{2}$old[0]/; print "$old{2}";'],
  ['a.kt', '$old', 'val a = "$OLD ${OLD} ${OLD.size} ${old(1)} \\${old}"'],
  ['a.pl', '$old', 'print "$OLD ${OLD} $old[0] $old{a} ${old[0]} ${OLD}[0] $OLD->[0] $$OLD[0] $OLD [1] $old::a";'],
  ['a.pl', '$old', 'f($OLD, ${OLD}, $old[0], $old {a}, @$OLD[0], $#old, @old); for my $OLD (@a) {}'],
  [
    'a.pl',
    '@old',
    'f(@OLD, "@OLD @{OLD} $OLD[0] \\@old $old", $OLD[1], $#OLD, @OLD[1, 2], @old{a}, $$old[0], \'@old\');',
  ],
  ['a.pl', '%old', 'f(%OLD, $OLD{a}, @OLD{a, b}, "%old $OLD{a}", $old, $old->{a}, $old[0]);'],
  ['a.bat', '%old%', 'cd %OLD% "%OLD%\\a" %OLD:~1% !OLD! "%a%old%b%" "%1%OLD%" "%older%"\nrem %old%'],
])('in %s, %s is renamed in each spelling: %j', (file, pattern, text) =>
  expectRewrite(
    file,
    pattern,
    pattern.replace('old', 'young'),
    text.replaceAll('OLD', 'old'),
    text.replaceAll('OLD', 'young'),
  ),
);

test.each([
  ['a.sh', '$old', '$(f)', 'echo ${old:-x}', /spelled otherwise/],
  ['a.pl', '@old', '@$new', 'f($old[0]);', /spelled otherwise/],
  ['a.pl', '@old', 'f()', 'print "@old";', /inside a string/],
])('in %s, %j does not become %j in %j', expectSkip);

test('a variable that has braces already keeps them', () =>
  expectRewrite('a.sh', '$a', '${a}', 'echo $a ${a:-b}', 'echo ${a} ${a:-b}'));
