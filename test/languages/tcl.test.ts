import { expectRewrite, expectSkip } from '../support/engine';

test.each([
  ['k(:[x])', ':[x]', 'expr {k($a + 1) * 2}', 'expr {($a + 1) * 2}'],
  ['k(:[x])', ':[x]', 'set y [expr 2 * k($a + 1)]', 'set y [expr 2 * ($a + 1)]'],
  ['k(:[x])', ':[x]', 'if {(!k($a || $b))} {}', 'if {(!($a || $b))} {}'],
  ['k(:[x])', ':[x]', 'for {set i 0} {$i < k($a & 1)} {} {}', 'for {set i 0} {$i < ($a & 1)} {} {}'],
  ['k(:[x])', ':[x]', 'expr {k($a + 1)}; expr {k($a) * 2}', 'expr {$a + 1}; expr {$a * 2}'],
  ['k(:[x])', ':[x] * 2', 'expr {1 / k($a + 1)}', 'expr {1 / (($a + 1) * 2)}'],
  ['[twice :[x]]', ':[x] * 2', 'expr {1 / [twice $a]}', 'expr {1 / ($a * 2)}'],
  ['expr {:[x]}', 'expr {:[x] * 2}', 'expr {$a + 1}', 'expr {($a + 1) * 2}'],
  ['old', 'new -x', 'if {[old -y]} {old -z}', 'if {[new -x -y]} {new -x -z}'],
])('%s to %s in %s', (...parts) => expectRewrite('a.tcl', ...parts));

test('a match that an operator may tear is skipped', () =>
  expectSkip('a.tcl', '$a + 1', '[next $a]', 'expr {2 * $a + 1}', /may bind tighter/));
