// What is known of each language:
//   read, own        its grammar's tree, which patterns are cut from; the tree of its own parser, if that is at hand
//   blocks           the node types that hold statements
//   snippet          a program with an expression in place of `…`
//   errors, format, macros
//                    shell commands that print the syntax errors of the file $1, its formatted text, and its macros
import { join } from 'node:path';
import { shipped } from '../../structure/oracle/subject';
import { ROOT } from '../../support/folders';
import { readFortran } from './fortran';
import { grammarReader, readGo, readPython, readTypeScript } from './trees';

/** A swapped or missing argument may be an error of types, which no rewrite can know of. */
const SYNTAX =
  "grep -E 'error: (expected [^i]|expected identifier|stray|unterminated|missing terminating|.else. without)'";
const INCLUDES = '-I"$2" -I"$2/.." -I"$2/../include" -I"$2/../../include" "-Dwrapped(x)=(x)" -w -fsyntax-only';

const MACROS = `-E -dM "$1" | sed -nE 's/^#define (\\w+)\\(.*/\\1/p'`;

const script = {
  own: readTypeScript,
  blocks: 'program statement_block',
  snippet: 'a = …;',
  format: `"${join(ROOT, 'node_modules', '.bin', 'prettier')}" --stdin-filepath "$3" < "$1"`,
};

const SPECS = {
  python: {
    extensions: 'py',
    tool: 'python3',
    own: readPython,
    blocks: 'module block',
    snippet: 'a = …',
    emptyBlock: 'Pass()',
    errors: `python3 -W ignore -c 'import sys; compile(open(sys.argv[1], "rb").read(), "", "exec")' "$1" 2>&1 | tail -1`,
    format: `"${join(ROOT, '.editors', 'bin', 'ruff')}" format --isolated - < "$1"`,
  },
  javascript: {
    ...script,
    extensions: 'js mjs cjs',
    tool: 'node',
    errors: 'node --check "$1" 2>&1 | grep SyntaxError',
  },
  typescript: { ...script, extensions: 'ts', tool: 'node' },
  tsx: { ...script, extensions: 'tsx', tool: 'node' },
  go: {
    extensions: 'go',
    tool: 'go',
    own: readGo,
    blocks: 'block statement_list',
    snippet: 'package p\nvar a = …\n',
    errors: 'gofmt -e "$1" 2>&1 >/dev/null',
    format: 'gofmt "$1"',
  },
  rust: {
    extensions: 'rs',
    tool: 'rustfmt',
    blocks: 'block',
    snippet: 'const A: T = …;',
    errors: 'rustfmt --edition 2021 < "$1" 2>&1 >/dev/null | grep ^error',
  },
  java: {
    extensions: 'java',
    tool: 'javac',
    blocks: 'block constructor_body',
    snippet: 'class A { int a = …; }',
    errors:
      'javac -J-Xshare:auto -J-XX:TieredStopAtLevel=1 -proc:none -XDshould-stop.ifError=PARSE -XDshould-stop.ifNoError=PARSE "$1" 2>&1 | grep error:',
  },
  c: {
    extensions: 'c',
    tool: 'gcc',
    macros: `gcc ${INCLUDES} -D_GNU_SOURCE ${MACROS}`,
    blocks: 'compound_statement',
    snippet: 'int a = …;',
    errors: `gcc ${INCLUDES} -D_GNU_SOURCE "$1" 2>&1 | ${SYNTAX}`,
  },
  cpp: {
    extensions: 'cc cpp',
    tool: 'g++',
    macros: `g++ ${INCLUDES} ${MACROS}`,
    blocks: 'compound_statement',
    snippet: 'int a = …;',
    errors: `g++ ${INCLUDES} "$1" 2>&1 | ${SYNTAX}`,
  },
  php: {
    extensions: 'php',
    tool: 'php',
    blocks: 'program compound_statement',
    snippet: '<?php $a = …;',
    errors: `php -l "$1" 2>&1 | grep -E 'Parse error|Fatal error'`,
  },
  ruby: {
    extensions: 'rb',
    tool: 'ruby',
    blocks: 'program body_statement block_body then else do',
    snippet: 'a = …',
    errors: 'ruby -W0 -c "$1" 2>&1 >/dev/null',
  },
  lua: { extensions: 'lua', tool: 'luac', blocks: 'chunk block', snippet: 'a = …', errors: 'luac -p "$1" 2>&1' },
  fortran: {
    extensions: 'f90 F90',
    tool: 'gfortran',
    read: readFortran,
    blocks: 'program',
    snippet: 'a = …',
    // A module that is not built would end the check.
    errors: `sed -E 's/^ *(use[ ,]|implicit none)/!&/I' "$1" > "$1.F90"; gfortran -w -fsyntax-only -fmax-errors=0 -ffree-line-length-none -I"$2" -J"$(dirname "$1")" "$1.F90" 2>&1 | grep -E '^Error: (Syntax|Unclassifiable|Invalid character|Expected|Unexpected|Missing [^a]|Bad cont)'`,
  },
};

export const SUBJECTS = Object.entries(SPECS).map(([language, spec]) => ({
  language,
  hasGrammar: !spec.read,
  read: grammarReader(shipped(language)),
  ...spec,
  blocks: spec.blocks.split(' '),
}));
