// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are HCL's interpolations
import { expectRewrite, expectSkip, matches, rewritten } from '../support/engine';

test.each([
  ['a.r', 'head(:[x:arg])', ':[x][1:6]', 'df %>%\n  head(10)', /pipe/],
  ['a.r', 'round(:[x:arg])', 'round(:[x], 0)', 'x |> round(2)', /pipe/],
  ['a.r', 'f(:[x:arg])', 'g(:[x])', 'x %<>% f(h(.))', /pipe/],
  ['a.r', 'f(:[x])', ':[x]', 'x %T>% f(1)', /pipe/],
  ['a.sh', 'a', 'b c', 'a=1', /assigned/],
  ['a.r', 'f(:[a], :[b])', ':[b]', 'x %>% f(., 2)', /placeholder/],
  ['a.ex', 'Enum.count(:[x:arg])', 'length(:[x])', 'xs |> Enum.count(&even?/1)', /pipe/],
  ['a.ex', 'f(:[a], :[b])', 'g(:[a], :[b])', 'xs |> f(1, 2)', /pipe/],
  ['a.gleam', 'f(:[x])', 'f(1, :[x])', 'fn a() { b |> f(2) }', /pipe/],
  ['a.pl', 'k(:[x])', ':[x] + 1', 'f(&k(2));', /name of a sub/],
  ['a.v', ':[a] <= :[b];', ':[a] <= #1 :[b];', 'assign z = x <= y;', /compares/],
  ['a.v', ':[a] <= :[b]', ':[a] = :[b]', 'if (x <= y) z = 1;', /compares/],
  ['a.v', ':[a] <= :[b]', ':[b] >= :[a]', 'if (c) x <= y;', /assigns/],
  ['a.ps1', 'k(:[x])', ':[x]', '$a = k(1) 2', /more arguments/],
  ['a.ps1', 'k(:[x])', ':[x]', '$a | k(1)', /pipe/],
  ['a.ps1', 'k(:[x])', 'j(:[x])', 'class k { k($a) {} }', /declaration/],
  ['a.v', 'k(:[x])', 'j(:[x])', 'm #(1) k(a);', /declaration/],
  ['a.v', 'k(:[x])', 'j(:[x])', 'm u(a), k(b);', /declaration/],
  ['a.erl', 'k(:[x])', 'j(:[x])', '-spec f(k(a)) -> ok.', /declaration/],
  ['a.prolog', 'k(:[x])', 'j(:[x])', 'a :- b.\nk(X) :- c.', /declaration/],
])('in %s, %j does not become %j in %j', expectSkip);

test.each([
  ['a.r', 'x |> k(2)', /pipe/],
  ['a.pl', '&k(2);', /name of a sub/],
  ['a.pl', '$a = &k(length($b));', /name of a sub/],
])('in %s, the call in %j is not unwrapped', (file, text, reason) =>
  expect(rewritten(file, text, { rules: ['unwrap-call'], subject: 'k' })).toEqual({
    text,
    skips: [expect.stringMatching(reason)],
  }),
);

test.each([
  ['a.r', 'f(:[x])', 'g(:[x])', 'x |> f(2)', 'x |> g(2)'],
  ['a.r', 'f(:[a], :[b])', 'g(:[b], :[a])', 'x %>% f(., 2)', 'x %>% g(2, .)'],
  ['a.r', 'head(:[x:arg])', 'first(:[x], 6)', 'head(a) |> f()', 'first(a, 6) |> f()'],
  ['a.pl', 'k(:[x])', 'j(1, :[x])', '&k(2);', '&j(1, 2);'],
  ['a.tf', '"${:[x]}"', ':[x]', 'a = { "${name}" = "${v}" }', 'a = { (name) = v }'],
  ['a.tf', '"${:[x]}"', ':[x]', 'a = {\n  b = 1\n  "${var.key}" : 2\n}', 'a = {\n  b = 1\n  (var.key) : 2\n}'],
  ['a.tf', '"${:[x]}"', ':[x]', 'a = { for k in b : "${k}" => c ? "${d}" : 1 }', 'a = { for k in b : k => c ? d : 1 }'],
  ['a.nix', 'old(:[x])', 'new(:[x])', 'let a = 1; in old(a)', 'let a = 1; in new(a)'],
])('in %s, %j becomes %j in %j', expectRewrite);

test('in Verilog, only the first <= of a statement assigns', () =>
  expect(rewritten('a.v', 'q[3:0] <= x <= y;', { pattern: ':[a] <= :[b];', template: ':[a] <= #1 :[b];' }).text).toBe(
    'q[3:0] <= #1 x <= y;',
  ));

/** `K` is a call, and `k` is declared. */
test.each([
  ['a.ps1', 'function k($a) {}\n$a = K(1)\nif (K(2)) { K(3) | f }'],
  ['a.v', 'function [1:0] k(input a); endfunction\nassign a = K(b) + g(1, K(c));\nm u(.p(K(d)));'],
  [
    'a.sv',
    'task automatic k(int a); K(1); endtask\ninitial K(2);\nalways @(c) K(3);\ninitial if (a) K(4); else #5 K(5);',
  ],
  ['a.erl', 'k(0) -> K(1);\nk(A) when K(A) -> case K(2) of _ -> [K(3)] end.\n'],
  ['a.jsonnet', 'local k(a) = K(1), k(b) = 2; { k(a):: K(2), b: [1, K(3) == 1], [K(4)]: 1 }'],
  ['a.prolog', 'a(X) :- K(X), \\+ K(1), Y is K(2).\n:- initialization(K(3)).\n'],
])('in %s, the place shows the calls in %j', (file, text) =>
  expectRewrite(file, 'k(:[x])', 'j(:[x], 0)', text.replaceAll('K', 'k'), text.replace(/K\((\w)\)/g, 'j($1, 0)')),
);

test('a system task is always a call', () =>
  expectRewrite('a.sv', '$display(:[x])', '$info(:[x])', 'initial $display("a");', 'initial $info("a");'));

test("a command's argument is no call", () => expect(matches('a.ps1', 'k(:[x])', 'echo k(1)')).toEqual([]));
