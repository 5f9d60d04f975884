import { expectRewrite, expectSkip, matches } from '../support/engine';

/** For each file, texts before and after `k(x)` gives way to `x`. */
const UNWRAPPED = {
  'a.awk': [
    ['{ x = k(a + b) * k(c * d) + k(e * f) }', '{ x = (a + b) * (c * d) + e * f }'],
    ['{ print k(a > b); x = a k(-1); y = $k(i + 1) }', '{ print (a > b); x = a (-1); y = $(i + 1) }'],
    ['function k(a) { return k(a b) * 2 }', 'function k(a) { return (a b) * 2 }'],
  ],
  'a.glsl': [
    [
      'float k(float a) { return k(a + b).x * k(1.0).x + k(c * d); }',
      'float k(float a) { return (a + b).x * (1.0).x + c * d; }',
    ],
    ['bool x = k(a ^^ b) && c || k(d ^^ e);', 'bool x = (a ^^ b) && c || d ^^ e;'],
  ],
  'a.groovy': [
    ['x = k(a + b) * 2 + k(c * d)', 'x = (a + b) * 2 + c * d'],
    ['x = [k(a): k(b?.c).d]', 'x = [(a): (b?.c).d]'],
    ['String k(a) { "${k(a + b)} k(c)" }', 'String k(a) { "${a + b} k(c)" }'],
  ],
  'a.hack': [
    ['$x = k($a + $b) * 2 + k($c * $d);', '$x = ($a + $b) * 2 + $c * $d;'],
    ['$x = -k($a ** 2) + k(-$a) ** 2;', '$x = -$a ** 2 + (-$a) ** 2;'],
    ['$x = k($a->b)() . k($c + 1) . k($d ?? $e);', '$x = ($a->b)() . ($c + 1) . ($d ?? $e);'],
    ['$x = <p a={k($b)}>k(c)</p>;', '$x = <p a={$b}>k(c)</p>;'],
  ],
  'a.hlsl': [['float x = (float)k(a + b) * k(1).xxx + k(c * d);', 'float x = (float)(a + b) * (1).xxx + c * d;']],
  'a.nix': [
    ['k(a + b) * c + k(d * e)', '(a + b) * c + d * e'],
    ['k(x: x) 1 + k(f a).b', '(x: x) 1 + (f a).b'],
  ],
  'a.pyx': [
    ['x = k(a + b) * 2 + k(c * d)', 'x = (a + b) * 2 + c * d'],
    ['x = <int>k(a + b) + k(<int>a).b + k(&a)[0]', 'x = <int>(a + b) + (<int>a).b + (&a)[0]'],
  ],
  'a.sol': [
    ['uint x = k(a + b) * k(c ** d) ** e;', 'uint x = (a + b) * (c ** d) ** e;'],
    // Unlike C, it takes a & before a comparison.
    ['bool x = k(a & b) == c && d & k(e == f);', 'bool x = a & b == c && d & (e == f);'],
    ['function k(uint a) k(b) { x = k(a); }', 'function k(uint a) k(b) { x = a; }'],
  ],
  'a.tf': [
    ['x = k(a + b) * 2 + k(c * d)', 'x = (a + b) * 2 + c * d'],
    ['r {\n  x = k(a +\n  b)\n}', 'r {\n  x = (a +\n  b)\n}'],
    ['x = { k(a) = k(b[*].c)[0] }', 'x = { (a) = (b[*].c)[0] }'],
    ['x = k(a)-k(b)', 'x = (a)-b'],
  ],
  'a.ex': [['x = [k(f a), k(b + c) * 2]', 'x = [(f a), (b + c) * 2]']],
};

describe.each(Object.entries(UNWRAPPED))('%s', (file, cases) => {
  test.each(cases)('%s', (before, after) => expectRewrite(file, 'k(:[x])', ':[x]', before, after));
});

test.each(['coffee', 'cr', 'cue', 'gd', 'nim', 'odin', 'pas', 'pb', 'raku', 'vb', 'vhd', 'wgsl', 'y', 'zig'])(
  'with no table of operators, .%s keeps a sum together',
  (extension) => expectRewrite(`a.${extension}`, 'k(:[x])', ':[x]', 'x = k(a + b) * 2', 'x = (a + b) * 2'),
);

test.each([
  ['a.ps1', '[A]::k(:[x])', ':[x]', '$x = [A]::k($a + 1) * 2 + [A]::k($b * 2)', '$x = ($a + 1) * 2 + $b * 2'],
  ['a.ps1', '[A]::k(:[x])', '-not :[x]', 'if ([a]::K($a -eq 1) -and $b) {}', 'if (-not ($a -eq 1) -and $b) {}'],
  ['a.ps1', '$a', '$b + 1', 'f $a -x $a; $c = $a', 'f ($b + 1) -x ($b + 1); $c = $b + 1'],
  ['a.nix', 'old', 'f x', '[ old ./old/a ] ++ g old ++ old', '[ (f x) ./old/a ] ++ g (f x) ++ f x'],
  [
    'a.nix',
    'f :[c] :[x]',
    'g :[c] [ :[x] ]',
    'f a ./b.nix ++ f c rec { } ++ d',
    '(g a [ ./b.nix ]) ++ g c [ rec { } ] ++ d',
  ],
  ['a.nix', 'f :[c]', 'if :[c] then a else b', 'x ++ f y ++ z', 'x ++ (if y then a else b) ++ z'],
  ['a.tf', 'element(:[l], :[i])', ':[l][:[i]]', 'x = element(a[*].id, 0)', 'x = (a[*].id)[0]'],
  ['a.tf', 'name', 'x', 'a = my-name + name-of + name', 'a = my-name + name-of + x'],
  ['a.ps1', 'Get-Item', 'gi', 'My-Get-Item; get-item a', 'My-Get-Item; gi a'],
  ['a.nix', 'f :[a]', 'g :[a] 1', 'f a b + c', '(g a 1) b + c'],
  ['a.ex', 'k(:[x])', 'j(:[x])', 'a |> k(b)', 'a |> j(b)'],
])('%s: %s to %s', (...parts) => expectRewrite(...parts));

test.each([
  ['a.awk', 'k(:[x])', ':[x]', '{ x = k(/a/) }', /regex/],
  ['a.ex', 'k(:[x])', ':[x]', 'a |> k(b)', /pipe/],
  ['a.gleam', 'k(:[x])', ':[x]', 'let x = k(a + b) * 2', /braces/],
  ['a.groovy', 'k(:[x])', ':[x]', 'println k(a + b) * 2', /parentheses/],
  ['a.nix', 'f :[x]', 'g :[x] 1', 'h f a', /not a whole expression/],
  ['a.nix', 'old', 'f x', '{ inherit old; }', /only a name/],
  ['a.ps1', ':[a] -eq $null', '$null -eq :[a]', 'f $a -eq $null', /arguments of a command/],
  ['a.ps1', ':[a] -eq $null', '$null -eq :[a]', '[int]$a -eq $null', /cast/],
  ['a.sol', 'k(:[x])', ':[x]', 'function f() { emit k(a); }', /needs a call/],
  ['a.tf', 'k(:[x])', ':[x]', 'x = k(<<E\na\nE\n) == b', /heredoc/],
])('%s: %s to %s is skipped in %j', (file, pattern, template, text, reason) =>
  expectSkip(file, pattern, template, text, reason),
);

test.each([
  ['a.nix', 'f k(a) ++ [ k(b) ]'],
  ['a.pyx', 'cdef extern from "a":\n    int k(a)\n    char *k(b)\n'],
  ['a.ps1', 'k ($a); function k($b) {}'],
])('%s has no call in %j', (file, text) => expect(matches(file, 'k(:[x])', text)).toEqual([]));
