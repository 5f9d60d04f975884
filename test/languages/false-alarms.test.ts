import { matches, reported } from '../support/engine';

const raw = String.raw;
const quiet = (file) => (text) => expect(reported(file, text)).toEqual([]);

describe('LaTeX', () => {
  const VERBATIM = [
    raw`\mintinline{c}|k}|`,
    raw`\mintinline[style=bw]{c}+k{+`,
    raw`\mint{c}/k}/`,
    raw`\textbf{\mintinline{c}{k % {2}}}`,
    raw`\textbf{\lstinline[language=C]{k % 2}}`,
    raw`\lstinline{k{}`,
    raw`\Verb[showspaces]|k{| \Verb*!k}}!`,
    raw`\SaveVerb{name}|k{|`,
    raw`\verbdef\name|k{|`,
    raw`\url|k{| \footnote{\nolinkurl{k%20}}`,
    raw`\pythoninline|k{|`,
    '\\begin{BVerbatim}\nk {\n\\end{BVerbatim}',
    '\\begin{tcblisting}{}\nk {\n\\end{tcblisting}',
  ];
  test.each(VERBATIM)('%s is verbatim, and hides nothing after it', (text) => {
    expect(matches('a.tex', 'k', text)).toEqual([]);
    expect(reported('a.tex', text)).toEqual([]);
    expect(reported('a.tex', `${text} {`)).toEqual(['unmatched-bracket:{']);
  });

  test.each([
    '\\MakeShortVerb{\\|}\nA |}| b',
    '\\lstMakeShortInline[columns=fixed]!\n\\emph{!50%!}',
    '\\lstnewenvironment{demo}{}{}\n\\begin{demo}\nif (a) {\n\\end{demo}',
    '\\begin{pythoncode}\nprint("{")\n\\end{pythoncode}',
    '\\catcode`\\}=12 }',
    '\\draw \\path(0,0) node{a} (1,1); \\newcommand{\\Verb}{a}',
  ])("a document's own verbatim is no fault: %j", quiet('a.tex'));

  test.each(['\\MakeShortVerb{\\|}\nA |{b}| {', '\\begin{code}\na {}\n\\end{code} {', '\\catcode`\\@=11 {'])(
    'a lone brace beside one that is harmless still is: %j',
    (text) => expect(reported('a.tex', text)).toEqual(['unmatched-bracket:{']),
  );
});

describe('an opener in a comment', () => {
  test.each(['/*\n/*****\n/* Title\n/*****\n */', '/*!re2c\n"a" { /* b */'])('is meant in %j', quiet('a.c'));
  test.each(['/* a\nf();\n/* b */', '/* a\n/* b */', '/*\n/* a\n * b\n */'])('is a slip in %j', (text) =>
    expect(reported('a.c', text)).toEqual(['comment-in-comment:/*']),
  );
});

describe("Python's `x = 1,`", () => {
  test.each([
    'x = ()\nx = 1,\n',
    'if a:\n    x = 1, 2\nelse:\n    x = 1,\n',
    'x = 1,\nx += (2,)\n',
    'x: tuple[int]\nx = 1,\n',
    'x = 1,\nf(*x)\n',
    'x = int,\nisinstance(a, x)\n',
    'x = "a",\nfor each in x: pass\n',
    'x = x,\n',
    'x = A,\nB = OwnMeta("B", x, {})\n',
    'error.args = "a",\n',
    'self.x = tuple(a)\nself.x = 1,\n',
  ])('is meant in %j', quiet('a.py'));

  test.each([
    'x = 1,\n',
    'y = ()\nx = 1,\n',
    '# x = ()\nx = 1,\n',
    'f(x=1, y=2)\nx = 1,\n',
    'x = f(1, 2)\nx = 1,\n',
    'x = [1, 2],\nfor each in x: pass\n',
    'x = 1,\ny = 2 * x\n',
  ])('is a slip in %j', (text) => expect(reported('a.py', text)).toEqual(['trailing-comma:,']));
});

describe('SQL', () => {
  test.each([
    'select a, from `p.d.t`',
    'select a, from t qualify b = 1',
    "select a, from {{ ref('t') }}",
    'select safe_cast(a as string), from t',
    'select iff(a, 1, 2), from t',
    "select f(a,), from 'a.parquet'",
    'create table t (a int,)',
    'create table dbo.t (a int,)',
    '/* a /* b */ select 1',
    '/* a /* b */ ) */ select 1',
    raw`select f('\' + a)`,
  ])('takes what a common dialect does: %j', quiet('a.sql'));

  test.each([
    ['a.sql', 'select a, from t'],
    ['a.sql', 'select f(a,)'],
    ['a.sql', 'select a, from dbo.t'],
    ['a.psql', 'create table t (a int,)'],
    ['a.mysql', 'select a, from `d`.`t`'],
    ['a.bqsql', 'select f(a,)'],
  ])('%s does not take %j', (file, text) => expect(reported(file, text)).toEqual(['trailing-comma:,']));
});

test.each([
  ['a.yy', '{\n  "a": 1,\n}\n'],
  ['a.mjml', '<mjml><mj-text>a<br>b</mj-text></mjml>'],
  ['a.cls', '\\def\\a{{}\n'],
  ['a.re', "let a: list('a) = [];\nclass b = { /* /* c */ */ };\n"],
])('%s is not held to the rules of its kin', (file, text) => quiet(file)(text));

describe('Vue', () => {
  test.each(['lang="pug"', "id='a' lang=jade"])('a template with %s holds no comment of HTML', (attributes) => {
    const text = `<template ${attributes}>\np a <!-- b\np(:c="f(1)") {{ f(2) }}\n</template>\n<script>f(3)</script>\n`;
    expect(reported('a.vue', text)).toEqual([]);
    expect(matches('a.vue', 'f(:[x])', text)).toEqual(['f(1)', 'f(2)', 'f(3)']);
  });

  test.each(['<template>', '<template lang="en">', '<template><p lang="pug">'])('%s still does', (tag) =>
    expect(reported('a.vue', `${tag}\n<!-- b\n</template>\n`)).toEqual(['unclosed-text:<!--']),
  );

  test('a script for Babel is JavaScript', () =>
    expect(matches('a.vue', 'f(:[x])', '<script lang="babel">f(1, "f(2)") // f(3)\n</script>')).toEqual([
      'f(1, "f(2)")',
    ]));
});

test.each([
  ['a.rb', 'def a(b, c)\n  b<<c.d\n  b<<"e"\n  class<<self; end\n  return<<F\nend\nF\nend\n'],
  ['a.rb', 'def a(b, c)\n  b <<c\nend\n'],
  ['a.c', '#define EACH(a) for (;;) {\nvoid f() { EACH(b) g(); } }\n'],
  ['a.c', 'm4_ifdef([[A]], [[int f() {]])\n'],
  ['a.l', '/* -*-C-*- */\n%%\n[^]a] f();\n'],
  ['a.lua', "local a = if b then c else `it's ({d}`\n"],
  ['a.tex', '\\begin{ltxexample}\n\\a}\n\\end{ltxexample}\n'],
  ['a.m', '#import <A.h>\n#\\\n  if 1\n#endif\n'],
  ['a.plsql', 'function f(a integer,\n  prompt integer) return integer;\nprompt 1) done\n'],
  ['a.sql', 'create virtual table f using m(a,);'],
  ['a.svg', '<!DOCTYPE HTML>\n<html><head><meta charset="UTF-8"></head></html>'],
])('%s is right as it is: %j', (file, text) => quiet(file)(text));

test("Ruby's shift with no spaces hides nothing after it, wherever the parser's reads end", () => {
  for (let length = 1010; length < 1030; length++)
    expect(matches('a.rb', 'k(1)', `#${'.'.repeat(length)}\na<<b\nk(1)\n`)).toEqual(['k(1)']);
});

test.each(['#define A {\n', '#define A "{" /* { */\nA\n'])('a lone bracket is still reported after %j', (head) =>
  expect(reported('a.c', `${head}void f() { ) }\n`)).toEqual(['unmatched-bracket:)']),
);
