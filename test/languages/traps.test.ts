import { detectLanguage } from '../../server/language/choice';
import { builtIns } from '../../server/workspace/installation';
import { ruleSetOf, using } from '../support/engine';
import { HOST_TRAPS } from './host-traps';
import { MORE_TRAPS } from './more-traps';

const raw = String.raw;

/** For each language, a file name and a text in which ‹…› are the strings and «…» the comments. Its brackets balance. */
const TRAPS = {
  assembler: ['a.s', 'mov r0, #1 «; it\'s (»\n.ascii ‹"a;b"› «# c»'],
  bash: ['a.sh', "case $1 in a|b) echo $# ‹'(\\'› ;; esac «# c»\ncat <<E‹\nit's # (\nE›\n"],
  c: ['a.c', "int a = 1'000, b = ‹'\\''›, c = ‹'('›; «// d \\\n(»\n#error don't (\n"],
  clojure: ['a.clj', raw`(str \( \" \; 'a ‹"(;"›) «; c»`],
  cmake: ['CMakeLists.txt', 'set(A ‹[=[ ( # ]] ]=]› \\( ‹"#"›) «#[[ (\n]]»'],
  cpp: ['a.cpp', 'auto s = ‹R"x(a)" ( // \n)x"›; «/* \' */»'],
  csharp: ['a.cs', raw`var a = ‹@"c:\"› + ‹$"{{({›f(‹"}"›)‹:N2}"› + ‹""" " ( """›; «// c»`],
  css: ['a.css', raw`.a\( { b: url(‹//c/*d›); content: ‹"}"›; } «/* c */»`],
  dart: ['a.dart', "var a = ‹r'\\'› + ‹'${›f(‹'}'›)‹}('›; «/* /* */ ( */»"],
  dockerfile: ['Dockerfile', '«# c»\nRUN echo a#b ‹"#"›'],
  'emacs-lisp': ['a.el', raw`(list ?( ?\) ?" ?; ?\C-[ 'a ‹";"›) «; c»`],
  fortran: ['a.f90', "print *, ‹'it''s ! &\n  &(\\'› «! it's»"],
  'fortran-fixed': ['a.f', "«C     it's (»\n      CALL F(‹'a (\n     !b'›,\n     (  1)\n"],
  fountain: ['a.fountain', "It's «[[a note]]» «/* cut */»"],
  go: ['a.go', "var a, b = ‹`\\`›, ‹'\\''› «// c»"],
  haskell: ['a.hs', "f x' = x' --> ‹'('› ‹'\\''› «-- c»\n«{- {- -} ( -}»\n  ### (a\n  )"],
  html: ['a.html', '<a href=‹"<!--"›>it\'s</a> «<!-- c -->»'],
  ini: ['a.ini', '«; c»\na = b;c # d'],
  'git-config': ['.gitconfig', '[a]\n  b = ‹"c; ("› «; d»'],
  cnf: ['my.cnf', 'a = ‹"#("›;b «# c»'],
  java: ['A.java', 'String s = ‹"""\n " ( \\""" """› + ‹\'"\'›; «// c»'],
  javascript: ['a.js', 'x = a / b / ‹/[/(]\'/› + ‹`(${›f(‹"}"›)‹}`› + <a>‹it\'s :)›</a>; «// c»'],
  json: ['a.json', raw`{‹"a\"]"›: ‹"//"›}`],
  json5: ['a.json5', "{a: ‹'\"]'›,} «// c»"],
  jsonc: ['tsconfig.base.json', '{‹"a"›: ‹"src/**/*"›,} «/* c */»'],
  julia: ['a.jl', 'a = b\' * c[1]\' + ‹\'(\'› * ‹"$(›f(‹")"›)‹)"› * ‹r"$("› «#= #= =# ( =#»'],
  knitr: ['a.Rmd', "It's «<!-- c -->»"],
  kotlin: ['a.kt', 'val a = ‹"${›f(‹"}"›)‹}"› + ‹"""\\""""› + ‹`it\'s (`› «/* /* */ ( */»'],
  latex: ['a.tex', raw`5\% \{ ‹\verb|{%|› \url{‹a%20b›} \\«% c {»`],
  lisp: ['a.lisp', raw`(list #\( #\" '|a(| ‹";"›) «#| #| |# ( |#»`],
  log: ['a.log', 'it\'s "open ( # //'],
  lua: ['a.lua', "a = ‹[==[ ]] ( ]==]› «--[[ (\n]]» «-- it's»"],
  makefile: ['Makefile', 'a = \\# $(b) «# c»\nall:\n\techo $$# ‹"#"›'],
  markdown: ['a.md', "It's `<!--` a «<!-- c -->»"],
  mathematica: ['a.wl', 'f\'[x] + \\[Alpha] ‹"(*"› «(* (* *) [ *)»'],
  matlab: ['a.m', "a = b' + c(1)' + [d' ‹'it''s %('›]; «% c»\n«%{\n(\n%}»"],
  'objective-c': ['a.mm', '[a b:@‹"]"›]; «// c»'],
  ocaml: ['a.ml', "let f (x' : 'a) = ‹'('›, ‹{q|\"(|q}› «(* \"*)\" (* *) *)»"],
  perl: ['a.pl', "$#a; $b =~ ‹s/#'(/x/g›; print <<E; «# c»‹\nit's\nE›\n«=pod\n(\n=cut»"],
  php: ['a.php', '‹it\'s ( <?php› #[A] $a = ‹"{›$b[‹"c"›]‹}("› . ‹<<<E\n \' (\n E›; «// c »‹?> )›'],
  python: ['a.py', raw`a = ‹r'\''› + ‹f"{{({›b[‹"c"›]‹:#>{w}}"› + ‹'''it's ('''› «# c»`],
  r: ['a.R', 'a <- ‹r"-(")")-"› %#% ‹`b(`› «# it\'s»'],
  robot: ['a.robot', "Log    a#b it's  «# c»"],
  ruby: ['a.rb', 'a = ‹%w[( \']› + ‹"#{›b‹}("› + ‹?(› + c / d + ‹/\'/› «# c»'],
  rust: ['a.rs', "fn f<'a>(x: &'a T) { (‹'('›, ‹r#\"\"(\"#›); } «/* /* */ ( */»"],
  scala: ['a.scala', 'val a = \'b + ‹\'(\'› + ‹s"${›f(‹"}"›)‹}"› + ‹"""\\"""› «// c»'],
  scheme: ['a.scm', raw`(list #\( #\; 'a) «; c»`],
  scss: ['a.scss', 'a { b: url(‹//c›) ‹"#{f("a")}"› } «// c»'],
  sql: ['a.sql', raw`select ‹'it''s ('›, ‹'c:\'›, ‹'it\'s'›, ‹"a("› «-- it's»`],
  sweave: ['a.Rnw', '‹<<a>>=\nb %in% c\n@›\n«% c»'],
  swift: ['a.swift', raw`let a = ‹"\(›f(‹")"›)‹)("› + ‹#"\"("#› «/* /* */ ( */»`],
  'tex-package': ['a.sty', raw`\def\a{\%} «% c»`],
  text: ['a.txt', 'it\'s "open # //'],
  toml: ['a.toml', 'a = [‹\'c:\\\'›, ‹"""# ]""""›] «# c»'],
  tsx: ['a.tsx', 'const a = <b c=‹"("›>‹it\'s // (›</b>; «// c»'],
  typescript: ['a.ts', 'type A = ‹`(${›B‹}`›; const c = <D>e / f / g; «// c»'],
  vim: ['a.vim', '«" it\'s»\necho ‹"a"› ‹\'it\'\'s "\'› «" c»'],
  xml: ['a.xml', "<a b=‹'>'›>it's ‹<![CDATA[<!--]]>›</a> «<!-- c -->»"],
  yaml: ['a.yaml', "a: it's b#c «# d»\ne: ‹'# it''s'›\nf: |‹\n  # g\n›h: 1"],
  zsh: ['a.zsh', 'echo ${#a} ‹"#"› «# c»'],
};

test('every language has its traps', () => {
  expect(Object.keys({ ...TRAPS, ...HOST_TRAPS, ...MORE_TRAPS }).sort()).toEqual(
    builtIns()
      .languages.map(({ id }) => id)
      .sort(),
  );
});

test.each(Object.entries({ ...TRAPS, ...HOST_TRAPS }))('%s', (id, [file = 'a.own', marked]) => {
  const text = marked.replace(/[‹›«»]/g, '');
  const yaml = file === 'a.own' ? `languages: [{ id: ${id}, extends: ${id}, files: [a.own] }]` : '';
  using(file, text, yaml, (document) => {
    expect(document.language.id).toBe(id);
    expect(document.diagnostics()).toEqual([]);
    let shown = '';
    for (let at = 0; at < text.length; ) {
      const lexeme = document.root.layers.skeleton.lexemeAt(at);
      shown += lexeme
        ? (lexeme.kind === 'string' ? '‹_›' : '«_»').replace('_', () => text.slice(at, lexeme.to))
        : text[at];
      at = lexeme?.to ?? at + 1;
    }
    expect(shown).toBe(marked);
  });
});

test.each([
  [{ path: '/a.h' }, 'cpp'],
  [{ path: '/a.h', languageId: 'c' }, 'c'],
  [{ path: '/A.F90', languageId: 'text' }, 'fortran'],
  [{ path: '/a.f', languageId: 'fortran' }, 'fortran-fixed'],
  [{ path: '/tsconfig.json', languageId: 'json' }, 'jsonc'],
  [{ path: 'C:\\p\\.vscode\\settings.json' }, 'jsonc'],
  [{ path: '/run', text: '#!/usr/bin/env -S python3.12 -u' }, 'python'],
  [{ path: '/a.unknown', languageId: 'prog' }, undefined],
])('%j is %s', (clues, id) => expect(detectLanguage(ruleSetOf().languages, clues)?.id).toBe(id));

test.each([
  ['a.ml', 'lisp', 'ocaml'],
  ['a.Rmd', 'r', 'knitr'],
  ['a.scm', 'lisp', 'scheme'],
  ['a.scss', 'css', 'scss'],
  ['Pipfile', 'conf-unix', 'toml'],
])('%s, which an editor calls %s, is %s', (path, languageId, id) => {
  expect(detectLanguage(ruleSetOf().languages, { path, languageId }).id).toBe(id);
});
