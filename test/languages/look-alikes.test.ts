// Text that looks like code, and code that looks like text.
import { reported, rewritten } from '../support/engine';

const raw = String.raw;

/** Each `OLD` is a call, and each `old` is not. */
test.each([
  ['a.sql', "{# don't old(1) #}\nselect 'old(2)', OLD(3) {# 1) a\n old(4) #}"],
  ['a.sql', "select [Customer's Name], 'see old(1)', OLD(2) from t"],
  ['a.sql', `select [Owners' Names], [a--b], [Size 5"], [1) a], 'old(1)', OLD(2) from t`],
  ['a.sql', "select a['x'], array['a]', OLD(1)], array[E'b]', 'old(2)'], [OLD(3)], b[OLD(4)], [date'1', OLD(5)]"],
  ['a.sql', `select array[f(a[1]), OLD(1)], array[(OLD(2)), "a"], ["b]", OLD(3)]`],
  ['a.swift', raw`func f() -> Regex<Substring> { /\d+\)/ }`],
  ['a.swift', 'let a = b { /old(a)/ }\nlet c = R {\n  /old(b)/\n}\nlet d = e\n  / OLD(1) / 2\n'],
  ['a.swift', 'let a = b.map { c in /old(a)/ }\nlet d = f(/A.b, OLD(1), /A.c)\n'],
  ['a.bat', 'REM. old(1)\nrem; old(2)\nrem. old(3) & OLD(4)\n'],
  ['a.erb', '<%\n=begin\n%>\n<%= old(1) %>\n<%\n=end\n%>\n<%= OLD(2) %>\n'],
  ['a.erb', '<%\n=begin %>\n<%= old(1) %>\n<%\n=end %>\n<%= OLD(2) %>\n'],
])('in %s: %j', (file, marked) => {
  const text = marked.replaceAll('OLD', 'old');
  expect(reported(file, text)).toEqual([]);
  expect(rewritten(file, text, { pattern: 'old(:[a])', template: 'fresh(:[a])' }).text).toBe(
    marked.replaceAll('OLD', 'fresh'),
  );
});
