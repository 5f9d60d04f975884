// Ordinary code in which a comment or a string is easily mistaken.
import { matches, open, reported, rewritten } from '../support/engine';

const stripped = (file, text) => rewritten(file, text, { rules: ['remove-comments'] }).text;

// Only the first call is code.
test.each([
  ['a.rb', 'k(1)\nputs total /2 # half\nputs "a/b k(1) # c"\n'],
  ['a.rb', 'm = (n /2) + k(1) + "a/b k(1)"\n'],
  ['a.rb', 'puts "%d %[k(1)]"%[k(1)]\n'],
  ['a.rb', 'm = n /size\nk(1)\nputs "a/ k(1)"\n'],
  ['a.rb', 'k(1)\nassert_match /200 k(1) a/, b\nc = /a k(1)\n  d /x\nsplit /k(1)/\n'],
  ['justfile', 'a:\n  echo "b {{ k(1) }} k(1)" "{{{{ k(1) }}"\n'],
  ['justfile', "a:\n  echo '{{k(1)}}' 'k(1)'\n"],
  ['a.typ', '#let t = { let a = k(1); "k(1) // b" }\n$ x "if k(1)" $\n'],
  ['a.F90', '/* a\n * 1) k(2)! */\n#define A k(1) /* k(1) */\nprint "(a,/*(i3))"\n'],
  ['a.F', '/* k(2) */\n      a = b\n     /* k(1)\n'],
  ['a.bas', "x = ['My Sheet'!A1] + k(1) ' k(1)\n"],
])('%s: %j', (file, text) => {
  expect(matches(file, 'k(:[x])', text)).toEqual(['k(1)']);
  expect(reported(file, text)).toEqual([]);
});

test.each([
  ['justfile', '# a\n\n# b\nc:\n  #!/usr/bin/env node\n  #n = 1;\n\n  # d\ne:\n  f # g\n', ['# a\n', ' # g']],
  ['justfile', '[script("node")]\nc:\n  #n = 1;\nd := "e" # f\n', [' # f']],
  ['a.typ', '$\n x "if a // b"\n$ wo/* c */rd // d\n', [' // d']],
  ['a.bib', '% a\n% @misc{b, c={d}}\n', ['% a\n']],
  ['a.ps1', 'cmd /c --% echo a # b\nc # d\n', [' # d']],
  ['a.bat', 'echo a ^\nrem b\nrem c\n', ['rem c\n']],
  ['a.vim', 'vim9script\nvar a = 1 # b\ndef F() # c\n  a += 1 # d\nenddef # e\n', [' # b', ' # c', ' # d', ' # e']],
])('remove-comments takes only what is safe from %s: %j', (file, text, gone) =>
  expect(stripped(file, text)).toBe(gone.reduce((rest, comment) => rest.replace(comment, ''), text)),
);

test("the shell's line in Guile's header is not checked", () =>
  expect(reported('a.scm', '#!/bin/sh\nexec guile -s "$0" "$@" # 1) run\n!#\n(display 3)\n')).toEqual([]));

test.each([
  ['a.sql', 'select 1 from t where f(a) = 1', 'select 1 from t where a = 1'],
  ['a.bas', 'If c Then\nEnd If\nf(a) = 1\n', 'If c Then\nEnd If\nf(a) = 1\n'],
  ['a.m', 'hold on\nf(a) = 1;\n', 'hold on\nf(a) = 1;\n'],
  ['a.bas', 'If f(a) = 1 Then f(b) = 2', 'If a = 1 Then f(b) = 2'],
])('in %s, unwrap tells a comparison from an assignment', (file, text, want) =>
  expect(rewritten(file, text, { rules: ['unwrap-call'], subject: 'f' }, true).text).toBe(want),
);

test("a slash that closes a regex of Ruby's makes one of what was a division", () => {
  const document = open('a.rb', 'split /k(1) + abcdefgh\n');
  const count = () => document.search({ pattern: 'abcdefgh' }).length;
  document.edit({ from: 8, to: 11, text: '' });
  expect(count()).toBe(1);
  document.edit({ from: 19, to: 19, text: '/' });
  expect(count()).toBe(0);
  document.dispose();
});

test('entries need brackets, and an empty match starts none', () => {
  const yaml = (keys) => `languages: [{ id: mine, files: [a.mine], ${keys} }]`;
  expect(() => open('a.mine', '', yaml('entries: "@", brackets: []'))).toThrow(/brackets may not be empty/);
  const document = open('a.mine', 'k @a{k} k', yaml('entries: "@*"'));
  expect(document.search({ pattern: 'k' }).map(({ from }) => from)).toEqual([5]);
  document.dispose();
});
