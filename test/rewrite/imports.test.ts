import { applyEdits } from '../../server/text/span';
import { expectRewrite, using } from '../support/engine';

/** The text after a rule has turned the word `before` into `after`, and has asked for these lines. */
function ensured(file, lines, text) {
  const yaml = JSON.stringify({ rules: [{ id: 'move', pattern: 'before', fix: 'after', ensure: lines }] });
  const { edits, skips } = using(file, text, yaml, (document) => document.rewrite({ rules: ['move'] }));
  expect(skips).toEqual([]);
  return applyEdits(text, edits);
}

/** In a text, «this» is what must be added. Each is also tried with CRLF, and a second time. */
function expectAdded(file, lines, marked) {
  for (const ending of ['\n', '\r\n']) {
    const own = marked.replaceAll('\n', ending);
    const complete = own.replace(/[«»]/g, '');
    expect(ensured(file, lines, own.replace(/«[^»]*»/g, ''))).toBe(complete.replace('before', 'after'));
    expect(ensured(file, lines, complete)).toBe(complete.replace('before', 'after'));
  }
}

describe('ensure', () => {
  test.each([
    ['a.py', 'import re', 'import os  # why\n«import re\n»\nbefore()\n'],
    ['a.py', 'import re', 'from a import (\n    b,\n)\n«import re\n»before()\n'],
    ['a.py', 'import re', '«import re\n\n»before()\n'],
    ['a.py', 'import re', '#!/usr/bin/env python\n# coding: utf-8\n«\nimport re\n\n»before()\n'],
    ['a.py', 'import re', '"""Doc.\n\nimport re\n"""\n\n«import re\n\n»before()\n'],
    ['a.py', 'import re', '# Licence\n\n«import re\n\n\n»# About f\ndef f(): before()\n'],
    ['a.py', 'import re', 'import regex\n«import re\n»before()\n'],
    ['a.py', 'import re', 'import re as r\n«import re\n»before()\n'],
    ['a.py', 'import re', '«import re\n\n\n»def f():\n    import re\nbefore()\n'],
    [
      'a.py',
      'from __future__ import annotations',
      '"""Doc."""\n«from __future__ import annotations\n»import os\nbefore()\n',
    ],
    ['a.js', "import a from 'a';", "import {\n  b,\n} from 'b';\n«import a from 'a';\n»\nbefore();\n"],
    [
      'a.js',
      "const a = require('a');",
      "#!/usr/bin/env node\n'use strict';\n\n«const a = require('a');\n\n»before();\n",
    ],
    ['a.ts', "import a from 'a';", '/// <reference types="node" />\n«\nimport a from \'a\';\n\n»before();\n'],
    ['a.tsx', "import a from 'a';", "'use client';\nimport b from 'b'\n«import a from 'a';\n»before();\n"],
    ['A.java', 'import java.util.List;', 'package a;\n\n«import java.util.List;\n\n»class A { before x; }\n'],
    ['a.kt', 'import a.B', '@file:JvmName("A")\npackage a\n\nimport a.A\n«import a.B\n»\nval x = before\n'],
    ['a.scala', 'import a.B', 'package a\n\n«import a.B\n\n»object A { before }\n'],
    ['a.cs', 'using System.Linq;', 'using System;\n«using System.Linq;\n»\nclass A { before x; }\n'],
    ['a.c', '#include <stdbool.h>', '#include <stdio.h> /* why */\n«#include <stdbool.h>\n»\nbefore x;\n'],
    ['a.c', '#include <stdbool.h>', '#define _GNU_SOURCE\n\n«#include <stdbool.h>\n\n»before x;\n'],
    ['a.h', '#include <stdbool.h>', '#ifndef A_H\n#define A_H\n\n«#include <stdbool.h>\n\n»before x;\n#endif\n'],
    ['a.hpp', '#include <memory>', '#pragma once\n\n«#include <memory>\n\n»before x;\n'],
    ['a.rs', 'use std::fmt;', '//! Doc\n#![deny(warnings)]\n\n«use std::fmt;\n\n»/// F\nfn f() { before() }\n'],
    ['a.rs', 'use std::fmt;', 'use a::{\n    b,\n};\n«use std::fmt;\n»\nfn f() { before() }\n'],
    ['a.rs', 'use std::fmt;', '//! Doc\n«\nuse std::fmt;\n\n»fn f() { before() }\n'],
    ['a.php', 'use A\\B;', '<?php\ndeclare(strict_types=1);\n\nnamespace C;\n\n«use A\\B;\n\n»before();\n'],
    ['a.php', 'use A\\B;', '<?php\n\n«use A\\B;\n\n»before();\n'],
    ['a.php', 'use A\\B;', '<?php\nnamespace C {\n    use A\\A;\n«    use A\\B;\n»    before();\n}\n'],
    ['a.rb', "require 'set'", "# frozen_string_literal: true\n\n«require 'set'\n\n»before\n"],
    ['a.pl', 'use Carp;', '#!/usr/bin/perl\npackage A;\nuse strict;\n«use Carp;\n»before();\n'],
    ['a.lua', "local a = require('a')", "local b = require('b')\n«local a = require('a')\n»before()\n"],
    ['a.sh', 'source lib.sh', '#!/bin/bash\nset -e\n\n«source lib.sh\n\n»before\n'],
    ['a.swift', 'import os', 'import Foundation\n«import os\n»\nbefore()\n'],
    ['a.swift', 'import os', '@testable import App\n«import os\n»\nbefore()\n'],
    [
      'a.dart',
      "import 'dart:io';",
      "library a;\n\nimport 'b.dart';\n«import 'dart:io';\n»\npart 'c.dart';\nvar x = before;\n",
    ],
    ['a.hs', 'import Data.List', '{-# LANGUAGE GADTs #-}\nmodule A (f) where\n\n«import Data.List\n\n»f = before\n'],
    ['a.hs', 'import Data.List', 'module A\n  ( f\n  ) where\n\n«import Data.List\n\n»f = before\n'],
    ['a.hs', 'import Data.List', '{-# LANGUAGE GADTs #-}\n«\nimport Data.List\n\n»f = before\n'],
    ['a.ml', 'open Printf', 'open List\n«open Printf\n»\nlet x = before\n'],
    ['a.jl', 'using Dates', 'module A\n\nusing Test\n«using Dates\n»before()\nend\n'],
    ['a.r', 'library(b)', 'library(a)\n«library(b)\n»before()\n'],
    ['a.ex', 'import Enum', 'import List\n«import Enum\n»before()\n'],
    ['a.f90', 'use iso_c_binding', 'program a\n  use b\n«  use iso_c_binding\n»  implicit none\n  call before\nend\n'],
    ['a.scss', '@use "sass:math";', '@charset "utf-8";\n\n«@use "sass:math";\n\n»a { b: before; }\n'],
    ['a.tex', '\\usepackage{url}', '\\documentclass{article}\n\\usepackage[a]{b}\n«\\usepackage{url}\n»\nbefore\n'],
    ['a.sol', 'import "./B.sol";', 'pragma solidity ^0.8.0;\n\n«import "./B.sol";\n\n»contract before {}\n'],
    ['a.proto', 'import "b.proto";', 'syntax = "proto3";\npackage a;\n\n«import "b.proto";\n\n»message before {}\n'],
    [
      'a.zig',
      'const std = @import("std");',
      'const b = @import("b");\n«const std = @import("std");\n»const x = before;\n',
    ],
  ])('%s gets %s: %j', expectAdded);

  test.each([
    ['a.py', 'from a import b', 'from a import (\n    c,\n    b,\n)\nbefore()\n'],
    ['a.py', 'import b', 'import a, b\nbefore()\n'],
    ['a.py', 'import b', 'x = 1\nimport b\nbefore()\n'],
    ['a.js', "import { b } from 'a';", 'import { c, b } from "a"\nbefore()\n'],
    ['a.rs', 'use a::{b};', 'use a::{c, b};\nfn f() { before() }\n'],
    ['a.c', '#include <a.h>', '#  include <a.h>\nbefore x;\n'],
    ['a.go', 'import "fmt"', 'package a\n\nimport `fmt`\n\nvar x = before\n'],
  ])('%s has %s already: %j', expectAdded);

  test('code that shares a line with the last import goes below the new one', () =>
    expect(ensured('a.py', 'import re', 'import os; before()\n')).toBe('import os;\nimport re\nafter()\n'));

  test('several lines keep their order', () =>
    expectAdded('a.py', ['import b', 'import a'], 'import c\n«import b\nimport a\n»before()\n'));

  test('nothing is added where no fix is made', () => expect(ensured('a.py', 'import b', 'f()\n')).toBe('f()\n'));

  test("a page's script gets it inside the element", () =>
    expectAdded(
      'a.vue',
      "import a from 'a';",
      "<script>\nimport b from 'b';\n«import a from 'a';\n»before();\n</script>\n",
    ));
});

const go = (imports) => `package a\n\n${imports}var x = before\n`;

describe("Go's imports", () => {
  test.each([
    ['"fmt"', '«import "fmt"\n\n»'],
    ['"fmt"', 'import (\n\t"bytes"\n«\t"fmt"\n»\t// why\n\t"io"\n\n\t"a.org/b"\n)\n\n'],
    ['"os"', 'import (\n\t"io" // why\n«\t"os"\n»\n\t"a.org/b"\n)\n\n'],
    ['"fmt"', 'import (\n«\t"fmt"\n\n»\t"a.org/b"\n)\n\n'],
    ['"a.org/b"', 'import (\n\t"fmt"\n«\n\t"a.org/b"\n»)\n\n'],
    ['"b.org/c/d"', 'import (\n\t"a.org/b"\n\n\t"b.org/c"\n«\t"b.org/c/d"\n»)\n\n'],
    ['"fmt"', 'import (\n«\t"fmt"\n»\tf "go/format"\n)\n\n'],
    ['log "a.org/z"', 'import (\n\t"a.org/b"\n«\tlog "a.org/z"\n»)\n\n'],
    ['"fmt"', '// #include <a.h>\nimport "C"\n«import "fmt"\n»\n'],
  ])('%s joins %j', (spec, imports) => expectAdded('a.go', `import ${spec}`, go(imports)));

  test('one import becomes a block', () =>
    expect(ensured('a.go', 'import "fmt"', go('import "a.org/b" // why\n\n'))).toBe(
      go('import (\n\t"fmt"\n\n\t"a.org/b" // why\n)\n\n').replace('before', 'after'),
    ));

  test.each([
    'import (\n«\t"old" // why\n»\t"os"\n)\n\n',
    'import (\n\t"io"\n«\t"old"\n»\n\t"a.org/b"\n)\n\n',
    'import (\n«\t"old"\n\n»\t"a.org/b"\n)\n\n',
    'import (\n\t"io"\n«\n\t"old"\n\t"older"\n»)\n\n',
    'import (\n\t"io"\n\n«\t"old"\n\n\t"older"\n\n»\t"a.org/b"\n)\n\n',
    '«import (\n\t"old"\n\n\t"older"\n)\n\n»',
    '«import "old"\nimport "older"\n\n»',
    '«import "old"\n»import "os"\n\n',
  ])('a deletion leaves what gofmt would: %j', (imports) => {
    for (const ending of ['\n', '\r\n']) {
      const marked = go(imports).replaceAll('\n', ending);
      expectRewrite('a.go', '"old:[_]"', '', marked.replace(/[«»]/g, ''), marked.replace(/«[^»]*»/g, ''));
    }
  });
});

test.each([
  ['return :[xs:args], f()', 'return :[xs], nil', 'return nil'],
  ['return :[xs:args], f()', 'return nil, :[xs]', 'return nil'],
  ['return :[xs:args], f()', 'if b { return :[xs], g() }', 'if b { return g() }'],
])('an empty capture takes its comma in a list with no brackets: %s to %s', (pattern, template, after) =>
  expectRewrite('a.go', pattern, template, 'func a() {\n\treturn f()\n}\n', `func a() {\n\t${after}\n}\n`),
);

test('an import that is split keeps its comments', () => {
  const rule = {
    id: 'split',
    pattern: 'import {:[names]} from "a";',
    let: { lines: { each: 'names', as: 'import :[it] from "a/:[it]";', join: '\n' } },
    fix: ':[lines]',
  };
  const text = 'import {\n  a, // one\n  b /* two */\n} from "a";\n';
  const { edits } = using('a.js', text, JSON.stringify({ rules: [rule] }), (document) =>
    document.rewrite({ rules: ['split'] }),
  );
  for (const piece of ['import a from "a/a";', 'import b from "a/b";', '// one', '/* two */'])
    expect(applyEdits(text, edits)).toContain(piece);
});

describe('an import must serve the place that needs it', () => {
  test.each([
    ['a.c', '#include <math.h>', '#include <stdio.h> /* a\n  b */\n«#include <math.h>\n»int a = before;\n'],
    ['a.c', '#include <math.h>', '«#include <math.h>\n\n»#ifdef A\n#include <math.h>\n#endif\nint a = before;\n'],
    ['a.c', '#include <math.h>', '#ifdef A\n#include <math.h>\n#if B\n#endif\nint a = before;\n#endif\n'],
    ['a.py', 'import math', 'import os\n«import math\n»x = before\nimport math\n'],
    ['a.js', "import a from 'a';", "before;\nimport a from 'a';\n"],
    ['a.php', 'use App\\Str;', '<?php\nuse App\\{Arr, Str};\nbefore;\n'],
    ['a.rs', 'use std::cmp::max;', 'use std::{io, cmp::{max, min}};\nfn f() { before; }\n'],
    ['a.rs', 'use std::io;', 'use std::io::{self, Read};\nfn f() { before; }\n'],
    [
      'a.rs',
      'use std::cmp::max;',
      'use std::cmp::{min};\n«use std::cmp::max;\n»mod t { use super::*; fn f() { before; } }\n',
    ],
    ['a.svelte', "import a from 'a';", "<script>\nimport a from 'a';\n</script>\n<p>{before}</p>\n"],
  ])('%s: %s in %j', expectAdded);

  test.each([
    ['a.svelte', "import a from 'a';", '<p>{before}</p>\n', /add "import a from 'a';" to the page's script/],
    ['a.vue', "import a from 'a';", '<template><p @click="before">{{ a }}</p></template>\n', /page's script/],
    ['a.erb', "require 'set'", '<%= before %>\n', /page's script/],
    ['a.php', 'use App\\Str;', '<p><?= before ?></p>\n', /has no place/],
    ['a.ts', "import { a } from 'a';", "import type { a } from 'a';\nbefore;\n", /only as a type/],
    ['a.rs', 'use std::cmp::max;', 'mod m { fn f() { before; } }\n', /inner module/],
  ])('%s: %s is skipped in %j', (file, ensure, text, reason) => {
    const yaml = JSON.stringify({ rules: [{ id: 'move', pattern: 'before', fix: 'after', ensure }] });
    expect(using(file, text, yaml, (document) => document.rewrite({ rules: ['move'] }))).toMatchObject({
      edits: [],
      skips: [{ reason: expect.stringMatching(reason) }],
    });
  });
});

test("the safe fixes leave a template's expressions alone, as they have no findings", () => {
  const rule = { id: 'r', languages: ['javascript'], pattern: 'before', fix: 'after', message: 'm', safe: true };
  const text = '<script>before</script>{before}';
  const { edits } = using('a.svelte', text, JSON.stringify({ rules: [rule] }), (document) =>
    document.rewrite({ safeFixes: true }),
  );
  expect(applyEdits(text, edits)).toBe('<script>after</script>{before}');
});
