import { spawnSync } from 'node:child_process';
import { SIGN_SIGHT } from '../../server/base/limits';
import { Document } from '../../server/engine/document';
import { detectLanguage } from '../../server/language/choice';
import { judge } from '../choice/judge';
import { expectPainted, expectRewrite, matches, reported, ruleSetOf, rules, using } from '../support/engine';
import { environment, folderWith, PROGRAM } from '../support/folders';

const chosen = (file, text, languageId = undefined, yaml = '') =>
  detectLanguage(ruleSetOf(yaml).languages, { path: `/project/${file}`, text, languageId })?.id;
const readAs = (file, text, yaml = '') => using(file, text, yaml, ({ language }) => language.id);
const CODE = 'thing f(a) {\n  g(a);\n}\n';

describe('a shared extension', () => {
  test.each([
    ['a.m', 'x = 1;\n', 'matlab'],
    ['a.m', '% Half.\nfunction y = f(x)\n', 'matlab'],
    ['a.m', '#import <Kit/Kit.h>\n', 'objective-c'],
    ['a.m', '#include "own.h"\nint a;\n', 'objective-c'],
    ['a.m', '(* Half. *)\nf[x_] := x/2\n', 'mathematica'],
    ['a.m', 'half ; a routine\n ; of two lines\n', 'mumps'],
    ['a.m', ':- module half.\n', undefined],
    ['a.h', 'int f(void);\n', 'cpp'],
    ['a.h', '#include "own.h"\n', 'cpp'],
    ['a.h', '@interface A\n@end\n', 'objective-c'],
    ['a.h', 'struct a {\n  int new;\n};\n', 'c'],
    ['a.pl', 'print 1;\n', 'perl'],
    ['a.pl', 'f(X) :- g(X).\n', 'prolog'],
    ['a.pl', 'use v6;\n', 'raku'],
    ['a.pl', '#!/usr/bin/env perl6\nsay 1;\n', 'raku'],
    ['a.v', 'module m;\nendmodule\n', 'verilog'],
    ['a.v', 'Lemma a : True.\nProof. auto. Qed.\n', undefined],
    ['a.v', 'fn main() {}\n', undefined],
    ['a.ts', '[1].map(f);\n', 'typescript'],
    ['a.ts', '<?xml version="1.0"?>\n<TS/>\n', 'xml'],
    ['a.r', 'x <- 1\n', 'r'],
    ['a.r', 'Rebol [Title: "A"]\n', undefined],
    ['a.f', '      END\n', 'fortran-fixed'],
    ['a.fpp', '! A\nmodule a\n    use b\nend module\n', 'fortran'],
    ['a.fpp', '      call f(a, &\n        b)\n      end\n', 'fortran'],
    ['a.fpp', 'C use R &\n      CALL F(A,\n     & B)\n      END\n', 'fortran-fixed'],
    ['a.fpp', 'module A {\n  enum B { c }\n}\n', undefined],
    ['a.f', ': half 2 / ;\n', 'forth'],
    ['a.cls', '\\ProvidesClass{a}\n', 'tex-package'],
    ['a.cls', 'VERSION 1.0 CLASS\n', 'vba'],
    ['a.cls', 'public class A {}\n', undefined],
    ['a.bas', '10 CLS\n20 GOTO 10\n', undefined],
    ['a.cue', 'FILE "a.wav" WAVE\n  TRACK 01 AUDIO\n', undefined],
    ['a.nb', 'Dette er bare noen ord på norsk her.\n', 'text'],
    ['a.ru', 'Это всего лишь несколько слов на русском языке.\n', 'text'],
    ['a.el', '========================\n1) A\n', 'text'],
    ['a.cs', 'public static unsafe partial class A where T : new()\n', 'csharp'],
    ['a.pl', '=head1 NAME\n\nThese are only some words about this program.\n', 'perl'],
    ['a.pck', '(I1\n', undefined],
    ['a.pck', 'create package a is\n', 'plsql'],
    ['a.yy', '{\n  "a": 1,\n}\n', 'jsonc'],
    ['start.js.frag', '(function () {\n', undefined],
    ['Justfile', '', 'just'],
    ['BUILD', '', 'bazel'],
    ['build', '', undefined],
    ['a.constructor', '', undefined],
  ])('%s with %j is %s, however it was saved', (file, text, id) => {
    const saved = [text, text.replaceAll('\n', '\r\n'), `\ufeff${text}`];
    expect(saved.map((each) => chosen(file, each))).toEqual([id, id, id]);
  });

  test('is told by the start of the text alone', () =>
    expect(chosen('a.m', `${'x = 1;\n'.repeat(SIGN_SIGHT / 4)}#import <A.h>\n`)).toBe('matlab'));
});

test.each([
  ['a', '# vim: set ts=2 ft=ruby:\n', 'ruby'],
  ['a.txt', `${'a\n'.repeat(SIGN_SIGHT)}// vim: filetype=go\n`, 'go'],
  ['a.in', 'int a; /* vim: ft=c */\n', 'c'],
  ['a.in', 'dnl vim: ft=m4\n', 'm4'],
  ['a', '#!/bin/false\n# -*- mode: python; tab-width: 4 -*-\n', 'python'],
  ['a.h', '/* -*- C -*- */\n', 'c'],
  ['a', 'a\n;; Local Variables:\n;; mode: scheme\n;; End:\n', 'scheme'],
  ['a.py', '# vim: ft=cobol\n', undefined],
  ['a.py', '# vim: ft=unheard\n', 'python'],
  ['a.py', '# -*- coding: utf-8 -*-\n', 'python'],
  ['a.cpp', '// -*- C -*-\n', 'cpp'],
  ['a.md', 'End the file with vim: ft=c to tell the editor.\n', 'markdown'],
  ['a.md', `${'a\n'.repeat(9)}# vim: ft=c\n${'a\n'.repeat(9)}`, 'markdown'],
  ['a', '#!/bin/sh\n# Restart. \\\nexec tclsh8.6 "$0" "$@"\n', 'tcl'],
  ['a', '#!/bin/sh\nexec nice "$0" "$@"\n', 'bash'],
  ['a', '#!/bin/sh\nexec python3 "$0.py" "$@"\n', 'bash'],
  ['a.scm', '#!/bin/sh\n', 'scheme'],
])('modelines and #! lines, case %#: %s', (file, text, id) => expect(chosen(file, text)).toBe(id));

test.each([
  ['a.m', 'mercury', '', undefined],
  ['a.html', 'handlebars', '', undefined],
  ['a.m', 'unheard', '', 'matlab'],
  ['a.c', 'constructor', '', 'c'],
  ['a.m', 'objc', 'x = 1;\n', 'objective-c'],
  ['a.m', 'matlab', '#import <A.h>\n', 'objective-c'],
  ['a.h', 'c', '@interface A\n@end\n', 'objective-c'],
  ['a.h', 'objcpp', 'namespace a {}\n', 'objective-c'],
  ['a.ts', 'typescript', '<?xml version="1.0"?>\n', 'xml'],
  ['a.m', 'python', '#import <A.h>\n', 'python'],
  ['a.cls', 'tex', '\\ProvidesClass{a}\n', 'tex-package'],
  ['a.vue', 'html', '', 'vue'],
  ['a.html', 'htmldjango', '', 'jinja'],
  ['a.sql', 'sql', 'select 1\nGO\n', 'tsql'],
  ['a.sql', 'mysql', 'select 1\nGO\n', 'mysql'],
])('%s, which an editor calls %s, with %j is %s', (file, languageId, text, id) =>
  expect(chosen(file, text, languageId)).toBe(id),
);

describe('a file of unknown type', () => {
  test('that looks like code gets brackets, and tags only in comments', () =>
    expectPainted('a.unheard', 'f«depth1|(»note: TODO«depth1|)»; // «todo|TODO»\ng«depth1|()»; # «todo|TODO»\n'));

  test('that looks like prose is text', () =>
    expectPainted('a.unheard', 'These are only some words (and no code) «todo|TODO» at all.\n'));

  test('gets no built-in diagnostics', () => {
    const text = `${CODE}f(];\n/* a /* b\n`;
    expect([readAs('a.unheard', text), reported('a.unheard', text)]).toEqual(['unknown-code', []]);
  });

  test('has no guessed comment or string that hides a match of a pattern', () => {
    expect(matches('a.unheard', 'k(:[a])', `${CODE}x = 1; // k(2)\n`)).toEqual(['k(2)']);
    expectRewrite('a.unheard', 'k(:[a])', 'j(:[a])', `${CODE}x = 1; // k(2)\n`, `${CODE}x = 1; // j(2)\n`);
  });
});

describe('a language counts as the one that it was split off', () => {
  const FILES = {
    'a.unheard': `${CODE}mark;\n`,
    'a.sql': 'select mark\nGO\n',
    'a.psql': 'select mark\n',
    'a.vue': '<p>mark</p>\n',
    'a.svelte': '<p>mark</p>\n',
    'a.m': '#import <A.h>\nmark;\n',
  };
  const searched = (...args) => {
    const cwd = folderWith(FILES);
    const command = [PROGRAM, 'search', '--files-with-matches', ...args];
    return spawnSync(process.execPath, command, { cwd, encoding: 'utf8', env: environment(cwd) }).stdout;
  };

  test.each([
    ['a.unheard', 'text'],
    ['a.sql', 'sql'],
    ['a.psql', 'sql'],
    ['a.vue', 'html'],
    ['a.svelte', 'html'],
  ])('in rules: %s as %s', (file, id) =>
    expect(reported(file, FILES[file], rules(`id: own, languages: [${id}], words: [mark], message: m`))).toEqual([
      'own:mark',
    ]),
  );

  test.each([
    [['sql'], 'a.psql\na.sql\n'],
    [['tsql'], 'a.sql\n'],
    [['html'], 'a.svelte\na.vue\n'],
    [['objective-c'], 'a.m\n'],
    [['matlab'], ''],
    [['text', 'a.unheard'], 'a.unheard\n'],
  ])('for --language %j', (args, files) => expect(searched('mark', '--language', ...args)).toBe(files));

  test('in a change to that one', () =>
    expectPainted('a.psql', 'a !! «todo|TODO»', 'languages: [{ id: sql, comments: [{ open: "!!" }] }]'));
});

describe('a user who has the id of a new built-in', () => {
  test.each([
    ['vue', 'a.vue', '{{ a }}'],
    ['csv', 'a.csv', 'a,b'],
    ['diff', 'a.diff', '@@ -1 +1 @@\n+a\n'],
    ['elixir', 'a.ex', 'a # b'],
    ['verilog', 'a.v', 'module m;\nendmodule\n'],
    ['tsql', 'a.sql', 'select (a,)\nGO\n'],
    ['unknown-code', 'a.unheard', CODE],
  ])('language %s keeps nothing of ours', (id, file, text) => {
    const own = (name) => `languages: [{ id: ${name}, files: ["*.own"], comments: [{ open: "!!" }] }]`;
    const answers = (yaml) =>
      using('a.own', `${text} # TODO !! TODO`, yaml, (each) => [each.tokens(), each.folds(), each.diagnostics()]);
    expect([readAs(file, text), readAs('a.own', text, own(id))]).toEqual([id, id]);
    expect(readAs(file, text, own(id))).not.toBe(id);
    expect(answers(own(id))).toEqual(answers(own('unheard')));
  });

  test('language may still build on ours', () =>
    expectPainted('a.own', 'a # «todo|TODO»', 'languages: [{ id: elixir, extends: elixir, files: ["*.own"] }]'));

  test.each([
    ['embedded-expression', 'a.vue', '{{ f(«blue|a») }}'],
    ['verbatim-text', 'a.txt', '«blue|a»'],
    ['csv-columns', 'a.csv', '«blue|a»,b'],
    ['diff-file', 'a.diff', '--- «blue|a»\n+++ b\n'],
    ['diff-hunk', 'a.diff', '@@ -1 +1 @@\n «blue|a»\n'],
    ['diff-line', 'a.txt', '+«blue|a»'],
    ['org-section', 'a.org', '* «blue|a»\nb\n'],
    ['rst-section', 'a.rst', '«blue|a»\n=\nb\n'],
    ['typst-section', 'a.typ', '= «blue|a»\nb\n'],
  ])('rule %s replaces it whole', (id, file, marked) => {
    const yaml = rules(`id: ${id}, words: [a], style: blue`);
    expectPainted(file, marked, yaml);
    expect(
      ruleSetOf(yaml)
        .rules.get(id)
        .variants.map(({ spec }) => spec),
    ).toEqual([expect.not.objectContaining({ languages: expect.anything() })]);
  });
});

test.each([
  ['a', '', '#!/usr/bin/python3\n'],
  ['a.m', 'int a;\n', '#import <A.h>\n'],
  ['a.sql', 'select 1;\n', 'create table t (a jsonb);\n'],
  ['a.unheard', '', CODE],
  ['a.txt', 'a\n'.repeat(SIGN_SIGHT), '# vim: ft=ruby\n'],
])('an edit that changes the choice is noticed, and so is its undoing, case %#: %s', (file, text, added) => {
  const document = new Document(text, { ruleSet: ruleSetOf(), path: `/project/${file}` });
  const outgrown = [document.hasOutgrownLanguage];
  document.edit({ from: text.length, to: text.length, text: added });
  outgrown.push(document.hasOutgrownLanguage);
  document.edit({ from: text.length, to: text.length + added.length, text: '' });
  expect([...outgrown, document.hasOutgrownLanguage]).toEqual([false, true, false]);
  expect(readAs(file, text + added)).not.toBe(document.language.id);
  document.dispose();
});

test.each([
  ['Prolog', 'a.pl', 'f(X) :- g(X).', 'right'],
  ['C', 'a.h', 'int a;', 'kin'],
  ['Python', 'a', 'x = 1', 'missed'],
  ['Mercury', 'a.m', ':- module a.', 'lacking'],
  ['Mercury', 'a.m', 'a.', 'other'],
  ['Prolog', 'a.pl', 'a.', 'wrong'],
])('the oracle judges %s in %s with %j: %s', (label, file, text, verdict) =>
  expect(judge(label, `/${file}`, text).verdict).toBe(verdict),
);
