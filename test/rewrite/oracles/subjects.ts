// For each language: a grammar of random programs, and how its own compiler runs them.
// In a production, a name in capitals between ‹ and › is expanded. `keep` is the identity function.

const binary = (operators, left, right = left) =>
  operators.split(' ').map((operator) => `‹${left}› ${operator.replace(/(?<=\w)~/, ' ')} ‹${right}›`);
const times = (count, ...items) => Array(count).fill(items).flat();

const C_GRAMMAR = {
  LINE: [
    'r = ‹E›;',
    'r = 0; if (‹E›) r = ‹E›;',
    'r = 1; r += ‹E›;',
    'r = two(‹E›, ‹E›);',
    'r = t[(‹E›) & 3];',
    'r = a/keep(*q);',
    'r = keep(q + 1)[0];',
    'r = -keep(-a)-keep(-b)+keep(+c);',
    'r = keep(&s)->x + keep(*&s).x;',
    '\n#define M(p) keep(p) * 2\nr = M(a + b);\n#undef M\n',
  ],
  E: [
    ...times(8, '‹T›'),
    ...binary('+ - * & | ^ < > <= == != && ||', 'E'),
    '‹E› ? ‹E› : ‹E›',
    '‹A›-‹A›',
    '‹A›+‹A›',
    '‹A›&‹A›',
  ],
  T: [
    ...times(4, '‹A›'),
    '- ‹T›',
    '!‹T›',
    '~‹T›',
    '(unsigned char)‹T›',
    '(byte) ‹A›',
    '-‹A›',
    '(‹A› << 2)',
    '(‹A› % 7)',
  ],
  A: [
    'a',
    'b',
    'c',
    '3',
    '*q',
    's.x',
    ...times(7, 'keep(‹E›)'),
    '(‹E›)',
    'keep(/* why */ ‹E›)',
    'keep(\n‹E› // why\n)',
    'keep((‹E›, ‹E›))',
  ],
};
const C_HEAD =
  '#include <stdio.h>\ntypedef unsigned char byte; struct S { int x; } s = {9}; int a = 5, b = 3, c = 11, r, t[4] = {2, 4, 6, 8}, *q = t;\nint two(int x, int y) { return 3 * x + y; }\n';
const cMain = (lines) => `int main(void) {\n${lines.map((line) => `${line} printf("%d\\n", r);\n`).join('')}}\n`;

/** For languages that keep numbers and truth values apart. */
const typed = ({ line, arithmetic, comparisons, and, or, not, extra = [], atoms = [] }) => ({
  LINE: [line],
  E: [...times(4, '‹T›'), ...binary(arithmetic, 'E')],
  T: [...times(5, '‹A›'), ...extra],
  A: ['a', 'b', 'c', ...times(4, 'keep(‹E›)'), '(‹E›)', ...atoms],
  B: [...times(2, '‹C›'), ...binary(`${and} ${or}`, 'B')],
  C: [...binary(comparisons, 'E'), 'keep(‹B›)', 'keep(‹B›)', `${not}keep(‹B›)`],
});

export const SUBJECTS = {
  javascript: {
    file: 'main.js',
    tool: 'node',
    run: 'node main.js',
    grammar: {
      LINE: [
        ...times(3, 'r = ‹E›;'),
        'r = (() => ‹A›)();',
        'r = (() => keep({ x: ‹E› }).x)();',
        'r = (function () { return keep(\n// why\n‹E›); })();',
        'keep(function () { r = ‹E›; })();',
        'keep({ x: 1 }).x; r = keep(class { static x = 2; }).x;',
        'r = 1\nkeep([‹E›]).forEach((x) => { r = x })',
        'r = 2\nkeep(a + b).toString()',
        'r = `${‹E›}`;',
        'r = keep(o.self)() === o;',
        'r = keep(none?.x).y;',
        'r = keep(new Number).valueOf() + keep(1).toFixed(1);',
        'for (r = keep("x" in o); false; );',
        'r = [...keep(a ? [1] : [2])][0];',
        'r = keep(x => ‹E›)(1);',
        'let n = 1; r = keep(n++).toFixed() + keep(n = 4) * 2;',
        'r = [...(function* () { yield keep(yield ‹E›) + 1; })()].join();',
      ],
      E: [
        ...times(12, '‹T›'),
        ...binary('+ - * / % ** << >> >>> & | ^ < >= == !== && || ??', 'E'),
        '‹E› ? ‹E› : ‹E›',
        '‹A›-‹A›',
        '‹A›+‹A›',
      ],
      T: [...times(5, '‹A›'), '-‹A›', '+‹A›', '!‹T›', '~‹T›', 'typeof ‹T›', 'keep(‹E›).length', 'keep(‹E›)?.[0]'],
      A: [
        'a',
        'b',
        'c',
        '0',
        'null',
        '"s"',
        'o.x',
        ...times(8, 'keep(‹E›)'),
        '(‹E›)',
        'keep(‹E›,)',
        'keep(\n‹E› // why\n)',
        'keep((‹E›, ‹E›))',
      ],
    },
    // Random operators do not always mix.
    isValid: (line) => {
      try {
        return Boolean(new Function(line));
      } catch {
        return false;
      }
    },
    program: (lines) =>
      `const keep = (x) => x, a = 5, b = 3, c = 2, none = null, o = { x: 7, self() { return this; } }; let r;\n${lines.map((line) => `try {\n${line}\nconsole.log(r); } catch (error) { console.log(error.name); }\n`).join('')}`,
  },

  python: {
    file: 'main.py',
    tool: 'python3',
    // The oracle is Python's own syntax tree, with the calls to keep taken out of it.
    run: `python3 -W ignore -c "
import ast
class Drop(ast.NodeTransformer):
    def visit_Call(self, node):
        self.generic_visit(node)
        return node.args[0] if getattr(node.func, 'id', '') == 'keep' else node
for line in Drop().visit(ast.parse(open('main.py').read())).body: print(ast.dump(line))"`,
    grammar: {
      LINE: [
        'r = ‹X›',
        'r += ‹X›',
        '‹A›',
        'if ‹X›: pass',
        'assert ‹X›, ‹X›',
        'r = [‹X› for x in ‹E› if ‹E›]',
        'r = {‹X›: ‹X›}',
        'r = a[‹E›:‹E›]',
        'f(*‹A›, k=‹X›, **‹A›)',
        'r = ‹E›, ‹E›',
        'with ‹E› as x: pass',
        'for x in ‹E›: pass',
        'def f(x=‹X›): return ‹X›',
        'async def f(): await keep(await ‹A›)',
        'def f(): r = keep((yield)) + keep(x for x in ‹E›)',
        'r = f"{keep({1: 2})} {keep(lambda: 1)} {keep(a if b else c):>3} {keep(x := 1)}"',
        'r = keep(a)if b else keep(1).real',
        'r = a + \\\n  ‹A›',
        'while keep(x := ‹E›): pass',
      ],
      X: [...times(4, '‹E›'), '‹E› if ‹E› else ‹X›', 'lambda x, y: ‹X›'],
      E: [...times(3, '‹C›'), ...binary('and or', 'E'), 'not ‹C›'],
      C: [...times(16, '‹T›'), ...binary('+ - * / // % @ ** << >> & | ^ < == != in not~in is~not', 'C')],
      T: [...times(5, '‹A›'), '-‹T›', '~‹T›', 'keep(‹X›).y', 'keep(‹X›)[0]', 'keep(‹X›)(1)'],
      A: [
        'a',
        'b',
        '1',
        '"s"',
        ...times(7, 'keep(‹X›)'),
        '(‹X›)',
        'keep(‹X›,)',
        'keep(‹C› +\n ‹C›)',
        'keep(  # why\n ‹X›\n)',
        'keep(‹X›  # why\n)',
        'keep(x := ‹E›)',
      ],
    },
    program: (lines) => `${lines.join('\n')}\n`,
  },

  c: {
    file: 'main.c',
    tool: 'gcc',
    run: 'gcc -w -fwrapv main.c -o main && ./main',
    grammar: C_GRAMMAR,
    program: (lines) => `${C_HEAD}#define keep(...) (__VA_ARGS__)\n${cMain(lines)}`,
  },

  cpp: {
    file: 'main.cpp',
    tool: 'g++',
    run: 'g++ -w -fwrapv main.cpp -o main && ./main',
    grammar: {
      ...C_GRAMMAR,
      LINE: [
        ...C_GRAMMAR.LINE,
        'r = pick<1, keep(3 > 2)>() + pick<keep(8 >> 1), 2>();',
        'r = keep(pick<1, 2>()) * keep([] { return ‹E›; })();',
        'r = keep(new S{4})->x + static_cast<int>(‹E›);',
      ],
    },
    program: (lines) =>
      `${C_HEAD}template <class T> constexpr T keep(T x) { return x; }\ntemplate <int X, int Y> int pick() { return 5 * X + Y; }\n${cMain(lines)}`,
  },

  rust: {
    file: 'main.rs',
    tool: 'rustc',
    run: 'rustc -A warnings -A arithmetic_overflow -C overflow-checks=off main.rs -o main && ./main',
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - * & | ^',
        comparisons: '== != >= <=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['-‹A›', '!‹A›', 'keep(‹E›).wrapping_abs()', '*keep(&‹A›)'],
        atoms: ['keep(if ‹B› { ‹E› } else { ‹E› })', 'keep(‹A› as i8 as i64)'],
      }),
      LINE: [
        ...times(4, 'let r = (‹E›, ‹B›);'),
        'let r = { keep(if ‹B› { 1 } else { 2 }) + ‹E› };',
        'let r = if keep(S { x: ‹E› }).x > 0 { 1 } else { 2 };',
        'let r = keep(a as i8) < 3;',
        'let r = keep(0..3).count();',
        'let r = keep(F { f: i64::abs }.f)(-2);',
        'let r = if let true = keep(a > 9 || b > 1) { 1 } else { 2 };',
      ],
    },
    program: (lines) =>
      `fn keep<T>(x: T) -> T { x }\nstruct S { x: i64 }\nstruct F { f: fn(i64) -> i64 }\nfn main() {\nlet (a, b, c) = (5i64, 3i64, 11i64);\n${lines.map((line) => `${line} println!("{:?}", r);\n`).join('')}}\n`,
  },

  go: {
    file: 'main.go',
    tool: 'go',
    run: 'go run main.go',
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - * & | ^ &^',
        comparisons: '== != < >=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['-‹A›', '^‹A›', '*keep(&a)'],
        atoms: ['keep(‹E› +\n‹E›)'],
      }),
      LINE: [
        ...times(4, 'fmt.Println(‹E›, ‹B›)'),
        'if keep(S{‹E›}) == s {\nfmt.Println(1)\n}',
        'fmt.Println([]int{keep(‹E›)}, keep(&s).x)',
      ],
    },
    program: (lines) =>
      `package main\nimport "fmt"\ntype S struct{ x int }\nvar a, b, c, s = 5, 3, 11, S{5}\nfunc keep[T any](x T) T { return x }\nfunc main() {\n${lines.join('\n')}\n}\n`,
  },

  java: {
    file: 'Main.java',
    tool: 'javac',
    run: 'java Main.java',
    grammar: typed({
      line: 'System.out.println((‹E›) + " " + (‹B›) + keep("a" + a).length() + (Integer) keep(-a));',
      arithmetic: '+ - * << >>',
      comparisons: '== != < >=',
      and: '&&',
      or: '||',
      not: '!',
      extra: ['-‹A›', '~‹A›', '(byte) ‹A›'],
      atoms: ['keep(‹B› ? ‹E› : ‹E›)', 'keep(‹A› & ‹A› | ‹A› ^ ‹A›)'],
    }),
    program: (lines) =>
      `class Main { static int a = 5, b = 3, c = 11; static int keep(int x) { return x; } static <T> T keep(T x) { return x; } static boolean keep(boolean x) { return x; }\npublic static void main(String[] args) {\n${lines.map((_, index) => `f${index}();`).join('')}}\n${lines.map((line, index) => `static void f${index}() { ${line} }\n`).join('')}}\n`,
  },

  fortran: {
    file: 'main.f90',
    tool: 'gfortran',
    run: 'gfortran -std=f2008 -ffree-line-length-none -fwrapv main.f90 -o main && ./main',
    grammar: typed({
      line: 'print *, ‹E›, ‹B›',
      arithmetic: '+ - *',
      comparisons: '== /= .lt. >=',
      and: '.and. .eqv.',
      or: '.or.',
      not: '.not. ',
      extra: ['‹A› ** 2', '(‹A› / 2)'],
      atoms: ['keep(-‹E›)', 'keep(‹E› + &\n ‹E›)'],
    }),
    program: (lines) =>
      `module m\ninterface keep\nmodule procedure ki, kl\nend interface\ncontains\ninteger function ki(x)\ninteger :: x\nki = x\nend function\nlogical function kl(x)\nlogical :: x\nkl = x\nend function\nend module\nprogram p\nuse m\ninteger :: a = 5, b = 3, c = 11\n${lines.join('\n')}\nend program\n`,
  },

  php: {
    file: 'main.php',
    tool: 'php',
    run: 'php -d error_reporting=0 main.php',
    grammar: {
      LINE: ['$r = ‹E›;'],
      E: [...times(8, '‹T›'), ...binary('+ - * . & | ^ && || ??', 'E')],
      T: [...times(5, '‹A›'), '-‹A›', '!‹A›', '(int) ‹A›', '‹A› ** 2'],
      A: [
        '$a',
        '$b',
        '2',
        ...times(4, 'keep(‹E›)'),
        'keep(‹A› < ‹A›)',
        'keep(‹A› == ‹A›)',
        'keep(‹E› ? ‹E› : ‹E›)',
        'keep(‹E› and ‹E›)',
        'keep($c = ‹E›)',
      ],
    },
    program: (lines) =>
      `<?php\nfunction keep($x) { return $x; }\n$a = 5; $b = 3;\n${lines.map((line) => `try { ${line} var_dump($r); } catch (Error $e) { echo "error\\n"; }\n`).join('')}`,
  },

  lua: {
    file: 'main.lua',
    tool: 'lua5.4',
    run: 'lua5.4 main.lua',
    grammar: typed({
      line: 'print(‹E›, ‹B›, keep("s"):upper(), keep({1})[1])',
      arithmetic: '+ - * /',
      comparisons: '== ~= < >=',
      and: 'and',
      or: 'or',
      not: 'not ',
      extra: ['-‹A›', '‹A› ^ 2'],
    }),
    program: (lines) => `local function keep(x) return x end\nlocal a, b, c = 5, 3, 11\n${lines.join('\n')}\n`,
  },

  ruby: {
    file: 'main.rb',
    tool: 'ruby',
    run: 'ruby -W0 main.rb',
    grammar: typed({
      line: 'p ‹E›, ‹B›',
      arithmetic: '+ - *',
      comparisons: '== != < >=',
      and: '&&',
      or: '||',
      not: '!',
      extra: ['-‹A›', '‹A› ** 2', 'keep(‹E›).abs'],
      atoms: ['keep(‹B› ? ‹E› : ‹E›)'],
    }),
    program: (lines) => `def keep(x) = x\na, b, c = 5, 3, 11\n${lines.join('\n')}\n`,
  },

  awk: {
    file: 'main.awk',
    tool: 'awk',
    run: 'awk -f main.awk',
    grammar: {
      LINE: [
        ...times(3, 'r = ‹E›; print r'),
        'print ‹A›, keep(‹A› > ‹A›)',
        'r = "s" ‹A› ‹K›; print r',
        'r = keep(a b) + keep(a " " b) keep(-c); print r',
        'print $keep(a - b) keep($1) keep($b)',
        'print keep(‹A› in t), t[‹E›], keep(r = ‹E›) + 1',
        'if (‹E›) print 1; else print keep(a ~ /5/)',
      ],
      E: [...times(6, '‹T›'), ...binary('+ - * && ||', 'E'), '‹A› ? ‹E› : ‹E›'],
      T: [...times(5, '‹A›'), '- ‹A›', '!‹A›', '‹A› ^ 2', '(‹A› % 7)'],
      A: ['a', 'b', 'c', ...times(4, '‹K›'), '(‹E›)'],
      K: [...times(4, 'keep(‹E›)'), 'keep(‹A› < ‹A›)', 'keep(‹A› == ‹A›)'],
    },
    program: (lines) =>
      `function keep(x) { return x }\nBEGIN {\na = 5; b = 3; c = 11; t[5] = 1; $0 = "6 7 8 9"\n${lines.join('\n')}\n}\n`,
  },

  cython: {
    file: 'main.pyx',
    tool: 'cython',
    // Its first line names its Python.
    run: `python=$(sed -n '1s/^#!//p' "$(command -v cython)") && cython -3 main.pyx &&
      gcc -w -shared -fPIC -fwrapv -I"$($python -c 'import sysconfig; print(sysconfig.get_path("include"))')" main.c -o main.so &&
      $python -c 'import main'`,
    grammar: typed({
      line: 'print(‹E›, <bint>(‹B›))',
      arithmetic: '+ - * & | ^',
      comparisons: '== != < >=',
      and: 'and',
      or: 'or',
      not: 'not ',
      extra: ['-‹A›', '~‹A›', '<signed char>‹A›'],
      atoms: ['keep(‹E› if ‹B› else ‹E›)', 'keep(<short>‹A›)', 'keep(‹E› +\n ‹E›)'],
    }),
    program: (lines) => `cdef long keep(long x): return x\ncdef long a = 5, b = 3, c = 11\n${lines.join('\n')}\n`,
  },

  groovy: {
    file: 'main.groovy',
    tool: 'groovy',
    // Debian's groovy looks for a Java that may not be installed.
    run: 'JAVA_HOME=$(dirname "$(dirname "$(readlink -f "$(command -v java)")")") groovy main.groovy',
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - *',
        comparisons: '== != < >=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['-‹A›', '~‹A›', 'keep(‹E›).abs()', '((byte) ‹A›)'],
        atoms: [
          'keep(‹B› ? ‹E› : ‹E›)',
          'keep(‹E› ?: ‹E›)',
          'keep(‹A› as int)',
          'keep(‹A› & ‹A› | ‹A› ^ ‹A›)',
          'keep(‹A› <=> ‹A›)',
          'keep(‹E› +\n‹E›)',
        ],
      }),
      LINE: [
        ...times(4, 'println([‹E›, ‹B›])'),
        'println keep(‹E›)',
        'println "${‹A›}"',
        'println(keep(a..c).size() + keep(-b) ** 2 + keep(b ** 2))',
        'println([(keep(a)): keep([1, 2])[0], k: keep({ it + 1 })(2)])',
        'def r = 1\nkeep([‹E›]).each { r = it }\nprintln r',
        'def r = a\nkeep(-b).toString()\nprintln r',
        'def r = a\nkeep(‹E›).toString()\nprintln r',
      ],
    },
    isValid: (line) => !/"\$\{[^"]*\n/.test(line),
    program: (lines) =>
      `def keep(x) { x }\na = 5; b = 3; c = 11\n${lines.map((line, index) => `def f${index}() {\n${line}\n}\nf${index}()\n`).join('')}`,
  },

  hcl: {
    file: 'main.tf',
    tool: 'tofu',
    // HCL has no functions of one's own, and try(x) is x.
    run: `sed -i 's/keep(/try(/g' main.tf && echo local.r | CHECKPOINT_DISABLE=1 tofu console -no-color`,
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - *',
        comparisons: '< >= <=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['-‹A›', '(‹A› % 7)', 'keep([‹E›])[0]', 'keep({ x = ‹E› }).x'],
        atoms: ['keep(‹B› ? ‹E› : ‹E›)', 'keep(‹E› +\n‹E›)', 'keep(\n# why\n‹E›)'],
      }),
      LINE: [
        ...times(3, '‹E›'),
        '‹B›',
        'keep(‹B›) == keep(‹B›)',
        '"${‹A›}s"',
        'keep(local.a)-keep(local.b)',
        'jsonencode({ keep(local.a) = ‹E›\nkeep(local.b) = ‹E› })',
        'jsonencode([for x in keep([1, 2]) : { keep(x) = ‹E› } if ‹B›])',
        'jsonencode(keep([{ x = [1, 2] }, { x = [3, 4] }][*].x)[0])',
      ],
    },
    program: (lines) =>
      `locals {\na = 5\nb = 3\nc = 11\nr = [${lines.map((_, index) => `local.r${index}`)}]\n${lines.map((line, index) => `r${index} = ${line.replace(/(?<![\w.])[abc]\b/g, 'local.$&')}\n`).join('')}}\n`,
  },

  nix: {
    file: 'main.nix',
    tool: 'nix-instantiate',
    run: `nix-instantiate --store dummy:// --eval --strict --json main.nix > out && tr , '\\n' < out`,
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - *',
        comparisons: '== != < >=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['- ‹A›', '(‹A› / 2)', 'keep(x: x + 1) ‹N›', 'keep(builtins.add a) ‹N›'],
        atoms: ['keep(if ‹B› then ‹E› else ‹E›)', 'keep(let a = 2; in ‹E›)', 'keep(s.y or 4)', 'keep(with s; x)'],
      }),
      N: ['a', '(‹E›)'],
      LINE: [
        ...times(3, '‹E›'),
        '‹B›',
        'keep(a)-keep(b)',
        'keep(c)/ keep(b)',
        'keep(s ? x) && ‹B›',
        'keep([ 1 ] ++ [ 2 ]) ++ keep([ (‹E›) ])',
        'keep(s // { y = ‹E›; }) // keep({ z = 1; })',
        'keep(‹B› -> ‹B›) -> keep(‹B›)',
      ],
    },
    program: (lines) =>
      `let keep = x: x; a = 5; b = 3; c = 11; s = { x = 7; }; in [\n${lines.map((line) => `(${line})\n`).join('')}]\n`,
  },

  powershell: {
    file: 'main.ps1',
    tool: 'pwsh',
    run: 'POWERSHELL_TELEMETRY_OPTOUT=1 pwsh -NoProfile -NonInteractive -File main.ps1',
    callee: '$k.keep',
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - *',
        comparisons: '-eq -ne -lt -ge',
        and: '-and',
        or: '-or',
        not: '-not ',
        extra: ['- ‹A›', '[long]‹A›', '(‹A› % 7)'],
        atoms: ['keep(‹A› -band ‹A›)', 'keep((Twice ‹V›))', 'keep($(‹E›))'],
      }),
      V: ['a', '(‹E›)'],
      LINE: [
        ...times(3, '$r = ‹E›'),
        '$r = ‹B›',
        '$r = ‹A›, ‹A›',
        '$r = Twice keep(‹E›)',
        '$r = Twice -x keep(-1)',
        '$r = [Math]::Max([long]‹A›, [long]‹A›)',
        '$r = keep(‹E›).ToString() + keep(5).ToString()',
        '$r = keep(1..3)[1] + keep((1, 2)).Count',
        '$r = keep("{0}" -f a) + "$(‹E›)"',
        '$r = keep([int]"12").GetType().Name',
        '$r = keep(‹E›) | ForEach-Object { $_ + 1 }',
      ],
    },
    program: (lines) =>
      `$ErrorActionPreference = 'Stop'\nclass K { [object] keep($x) { return $x } }\nfunction Twice($x) { 2 * $x }\n$k = [K]::new(); $a = 5; $b = 3; $c = 11\n${lines.map((line) => `${line.replace(/(?<![\w$-])[abc]\b/g, '$$$&').replaceAll('keep(', '$k.keep(')}; "$r"\n`).join('')}`,
  },

  solidity: {
    file: 'main.sol',
    tool: 'solcjs',
    // The oracle is the bytecode, without the hash of the source at its end.
    run: `sed -i 's/keep(/(/g' main.sol && solcjs --bin main.sol > log && sed 's/a2646970667358.*//' main_sol_A.bin`,
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - * / % & | ^',
        comparisons: '== != < >=',
        and: '&&',
        or: '||',
        not: '!',
        extra: ['~‹A›', '(‹A› ** ‹A›)', '(‹A› << ‹A›)'],
        atoms: ['keep(‹B› ? ‹E› : ‹E›)', 'keep(‹A› ** ‹A›)', 'keep(‹A› >> ‹A›)', 'keep(r = ‹E›)', 'keep(r++)'],
      }),
      LINE: ['r = ‹E›;', 'if (‹B›) r += ‹E›;'],
    },
    program: (lines) =>
      `// SPDX-License-Identifier: MIT\npragma solidity >=0.8;\ncontract A {\nuint a; uint b; uint c; uint r;\n${lines.map((line, index) => `function f${index}() public { ${line} }\n`).join('')}}\n`,
  },

  glsl: shader('main.glsl', '', '#version 450\nlayout(binding = 0) buffer B { int r; };', 'void main', '^^'),
  hlsl: shader('main.hlsl', '-D -e main', 'static int r;', '[numthreads(1, 1, 1)] void main', '&&'),
};

/** The oracle is the compiler's own tree, without its places. */
function shader(file, flags, head, main, and) {
  return {
    file,
    tool: 'glslangValidator',
    run: `glslangValidator -V -i -S comp ${flags} ${file} > out && sed 's/^0:[0-9?]*//' out`,
    grammar: {
      ...typed({
        line: '',
        arithmetic: '+ - * << >>',
        comparisons: '== != < >=',
        and: `&& ${and}`,
        or: '||',
        not: '!',
        extra: ['-‹A›', '~‹A›'],
        atoms: ['keep(‹B› ? ‹E› : ‹E›)', 'keep(‹A› & ‹A› | ‹A› ^ ‹A›)', 'keep(r = ‹E›)', 'keep(r++)'],
      }),
      LINE: ['r = ‹E›;', 'if (‹B›) r += ‹E›;'],
    },
    program: (lines) => `${head}\n#define keep(x) (x)\n${main}() {\nint a = r, b = r, c = r;\n${lines.join('\n')}\n}\n`,
  };
}
