import { expectAction, rewritten } from '../support/engine';

const remove = (file: string, text: string): { text: string; skips: string[] } =>
  rewritten(file, text, { rules: ['remove-comments'] });

/** What is between `⟦` and `⟧` goes, and all else stays. */
test.each([
  ['a.vim', '⟦" a\n⟧nnoremap x "_x\nnormal! gg "ayy\nlet a = "b"⟦ " c⟧\nif a | set ai | endif⟦ " d⟧\n'],
  ['a.vim', 'vim9script\n⟦# a\n⟧var x = [\n  "b",\n]\nfunction F()\n⟦  " c\n⟧endfunction\n'],
  ['a.vim', 'def F()\n  "a"->G()\nenddef\nappend\n" b\n.\npython3 <<\n# c\n.\n" vim: set ts=8:\n'],
  ['a.vim', 'let a = [\n⟦  "\\ b\n⟧  \\ 1]\n'],
  ['a.vim', 's/a/ "b/\nsyn match A +b "+\n'],
  ['a.f', '⟦contains a remark\n⟧      end\n'],
  ['a.vim', 'loadkey\n:  "\na  b⟦  " c⟧\n'],
  ['a.sh', 'foo \\\n  `# why` \\\n  bar⟦ # a⟧\n'],
  ['a.sh', '### BEGIN INIT INFO\n# Provides: a\n### END INIT INFO\n⟦# b `c`\n⟧echo a\\ #b\n'],
  ['a.py', '⟦# a\n⟧# /// script\n# dependencies = [\n#\n# ]\n# ///\n⟦# b\n⟧x = 1  # why  # noqa\n'],
  ['a.py', '# coding: utf-8\n⟦# a\n# decoding: slow\n⟧x = 1\n'],
  ['a.jsx', 'x = (\n  <a>\n⟦    {/* a */}\n    {\n      // b\n    }\n⟧    <b c={⟦/* d */⟧1} />\n  </a>\n);\n'],
  ['a.tsx', 'x = <a>b ⟦{/* c */}⟧ d</a>;\n'],
  ['a.jsx', 'x = <a>{⟦/* b */⟧ /* eslint-disable */}</a>;\n'],
  ['a.html', '<p>a⟦<!-- b -->⟧c ⟦<!-- d -->⟧, e⟦ <!-- f -->⟧\n⟦  <!-- g -->\n⟧<pre>a\n ⟦<!-- h -->⟧\n</pre>'],
  ['a.html', '<!--[if !IE]><!--><p title="<!-- a -->"><!--<![endif]--><!-- ko if: b --><!-- /ko -->'],
  ['a.vue', '<script>\n⟦// a\n⟧s = "<!-- b -->";\n</script>\n<style>\n⟦/* c */\n⟧</style>\n'],
  ['a.xml', '<a>\n⟦  <!-- b -->\n⟧  <c>\n  ⟦<!-- d -->⟧\n  ⟦<!-- e -->⟧text</c>\n</a>'],
  ['a.md', 'Write `a <!-- b -->` here.⟦ <!-- c -->⟧\n\n⟦<!-- d -->\n⟧Next.\n'],
  ['a.go', 'package p\n\n⟦// a\n⟧\n/* int f(); */\n/* int g(); */\nimport "C"\n\nimport (\n\t// int h();\n\t"C"\n)\n'],
  ['a.go', 'package p\n\nfunc Example() {\n\tf()⟦ // a⟧\n\n\t// Output:\n\t// b\n}\n'],
  ['a.pl', 's{a} {b};⟦ # c⟧\n$h{s} = $y / 2;⟦ # d⟧\n'],
  ['a.pl', '$s =~ s/a\n #b\n/c/;\nprint qq{a\n # b\n};\n'],
  ['a.rs', '/// a\n⟦// b\n⟧fn f() {}\n'],
  ['a.php', '<?php\n⟦/** a */\n⟧/** @dataProvider b */\nfunction f() {}\n'],
  ['Dockerfile', 'RUN a \\\n⟦  # b\n  # c\n⟧  && d\n'],
  ['a.sql', '-- +goose Up\n-- +migrate Down\n-- migrate:up\n-- name: GetUser :one\n⟦-- rollback is slow\n⟧select 1;\n'],
  ['a.sql', '--liquibase formatted sql\n--changeset a:1\n⟦-- b\n⟧select 1;\n--rollback select 2;\n'],
  ['a.sql', '⟦-- Name: t; Type: TABLE\n⟧select 1; -- noqa: L1\n--> statement-breakpoint\n'],
  ['a.sql', "⟦{# don't #}\n⟧select 'http://x/a--b', a⟦{# b #}⟧c⟦ {# d #}⟧\n"],
  ['a.j2', '⟦{# a #}\n⟧<p>b⟦{# {{ c }} #}⟧d</p>⟦ {# e #}⟧\n{% raw %}{# f #}{% endraw %}\n'],
  ['a.j2', '⟦{% comment %}\na\n{% endcomment %}\n⟧<pre>\n⟦{# b #}⟧\n</pre>'],
  ['a.erb', '⟦<%# a %>\n  <%# b -%>\n⟧<% c %>⟦<%# d %>⟧e ⟦<%# f -%>\n⟧g\n<%# locals: (h:) %>\n'],
  ['a.j2', 'a⟦ \n{#- b -#}\n {#- c -#} ⟧d ⟦{# e -#}\n⟧f\n{# djlint:off #}\n'],
  ['a.scala', 'val a = <a>http://x.org<!-- /* --></a>⟦ // b⟧\n'],
  ['Makefile', '⟦# a\n⟧all: b⟦ # c⟧\n'],
])('in %s: %j', (file, marked) =>
  expect(remove(file, marked.replace(/[⟦⟧]/g, ''))).toEqual({ text: marked.replace(/⟦.*?⟧/gs, ''), skips: [] }),
);

test.each([
  ['a.vim', 'vim9script\nau A * b # a\n', /take the # as part/],
  ['a.f', 'module a\ncontains\n      end\n', /free form/],
  ['a.vim', 'if a | s/a/ "b/\n', /part of its argument/],
  ['a.vim', 'if a | syn match A +b "+\n', /part of its argument/],
  ['a.vim', 'let a = 1\n" let b = 1\n  \\ + 2\n', /continuation line/],
  ['a.jsx', 'x = <a>\n  b\n  {/* c */}\n  d\n</a>;\n', /spaced otherwise/],
  ['a.html', '<!-- {% endif %} -->', /template code/],
  ['a.html', '<script>\n// <?php endif ?>\n</script>', /template code/],
  ['a.html', '<!--><p>a</p><!-- b -->', /where it ends/],
  ['a.j2', '{% if a -%}\n{# b #}\nc{% endif %}', /trim more/],
  ['a.sql', 'select 1 -{# a #}- 2', /as one/],
  ['a.sql', 'select 1 {# a\nfrom t', /never closed/],
  ['a.sql', '-- {% if a %}\nselect 1', /template code/],
  ['a.md', '- a\n\n<!-- -->\n\n- b\n', /two blocks/],
  ['Makefile', 'space := $(empty) # a\n', /part of the value/],
  ['Makefile', 'all:\n\techo a #b\n', /recipe/],
])('skips in %s: %j', (file, text, reason) =>
  expect(remove(file, text)).toEqual({ text, skips: [expect.stringMatching(reason)] }),
);

test('comments in a row stay together where a tag would trim past them', () => {
  const text = '{{ a -}}{# b #}{# c #} d';
  expect(remove('a.j2', text)).toEqual({ text, skips: Array(2).fill(expect.stringMatching(/trim more/)) });
});

test('at the cursor, a JSX comment goes with its braces', () =>
  expectAction('remove-comments', 'a.jsx', 'x = <a>{/* ‸b */}<c /></a>;', 'x = <a><c /></a>;'));
