// Text that looks like code, and code that looks like text.
import { expectRewrite, reported, rewritten } from '../support/engine';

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
  ['a.sql', 'select top 10 [old(1)], OLD(2) from t'],
  ['a.sql', 'select top(1), a[OLD(2)] from t'],
  ['a.scala', 'val a = <ul><li>1) old(1) > {{ old(2) }}</li><li b="old(3)" c={OLD(4)}>{OLD(5)}</li></ul>\nOLD(6)'],
  ['a.scala', "val a = <a/><b>it's <![CDATA[ <c> { old(1)\n]]><!-- </b> old(2) --></b>\nOLD(3)"],
  ['a.scala', 'val a = <a>{b.map(c => <d>http://old(1) {OLD(c)}</d>)}</a>\nOLD(2)'],
  ['a.scala', 'def f[A <: B](a: A) = for (b <- c if b<d && OLD(1)>e || b < OLD(2) || b <<f) yield OLD(3)'],
  ['a.svelte', '<p>{s.replace(/[}]old(a)/g, "")} {OLD(1) / 2} {a / OLD(2)}</p>{#if /}old(b)/.test(c)}d{/if}'],
  ['a.astro', '<p>{s.replace(/[}]old(a)/g, "")} {OLD(1) / 2}</p>'],
  [
    'a.tf',
    'a = "%{ if OLD("}") }old(1)%{ endif } %%{ old(2) }"\nb = <<E\n%{~ for c in OLD(3) ~}\nold(4)\n%{ endfor }\nE\n',
  ],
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

test.each(['bigquery', 'snowflake', 'duckdb', 'tsql', 'plsql', 'mysql', 'sqlite', 'postgresql'])(
  "%s has Jinja's comments",
  (id) => {
    const text = (name) => `-- vim: ft=${id}\n{# 1) don't old(1) #}\nselect 'old(2)', ${name}(3)`;
    expect(reported('a.sql', text('old'))).toEqual([]);
    expectRewrite('a.sql', 'old(:[a])', 'fresh(:[a])', text('old'), text('fresh'));
  },
);

test("a name is found in HCL's template directives", () => {
  const text = (name) => `a = "%{ if var.${name} }b%{ endif }%{ for c in var.${name} ~}d%{ endfor }"\n`;
  expectRewrite('a.tf', 'var.old', 'var.new', text('old'), text('new'));
});
