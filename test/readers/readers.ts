// For each language, the tools that can show a file without its comments.
import { join } from 'node:path';

export interface Reader {
  readonly language: string;
  /** The programs that it needs. The first gives it its name. */
  readonly needs: readonly string[];
  /** The names of the files that it takes, if not all. */
  readonly files?: RegExp;
  /** A shell command that prints the view of the file `$1`, in its folder, and fails if it does not accept it. */
  readonly each?: string;
  /** For a tool that starts slowly: a command that writes FILE.view for each of its arguments that it accepts. */
  readonly all?: string;
  /** What to leave out of a view, such as positions. */
  readonly noise?: RegExp;
  /** A text with this in it could make the tool run something, and is not given to it. */
  readonly unsafe?: RegExp;
  /** The tool has no way to read without running, so it is given only our own samples. */
  readonly runs?: boolean;
}

const script = (name: string): string => `'${join(__dirname, 'scripts', name)}'`;

const WITHOUT_C_COMMENTS = "gcc -w -fpreprocessed -dD -E -P -x c out.c | grep -v '^#line' | tr -s ' \\t\\n' '\\n'";
const FORTRAN = 'gfortran -w -fsyntax-only -fdump-fortran-original -fdec -cpp';
const VERILOG = { needs: ['verilator'], each: `verilator -E -P "$1" >out && tr -s ' \\t\\n' '\\n' <out`, noise: /^\n/ };

export const READERS: readonly Reader[] = [
  {
    language: 'scheme',
    needs: ['guile'],
    files: /(?<!\.rkt.?)$/,
    all: `guile --no-auto-compile ${script('datums.scm')}`,
  },
  { language: 'scheme', needs: ['racket'], files: /\.rkt.?$/, all: `racket ${script('datums.rkt')}` },
  { language: 'lisp', needs: ['sbcl'], all: `sbcl --script ${script('datums.lisp')}` },
  { language: 'emacs-lisp', needs: ['emacs'], all: `emacs -Q --batch -l ${script('datums.el')}` },
  { language: 'clojure', needs: ['clojure'], all: `clojure ${script('datums.clj')}` },
  { language: 'fortran', needs: ['gfortran'], each: `${FORTRAN} -ffree-form -ffree-line-length-none "$1"` },
  { language: 'fortran-fixed', needs: ['gfortran'], each: `${FORTRAN} -ffixed-form "$1"` },
  {
    language: 'assembler-att',
    needs: ['as', 'gcc', 'objdump'],
    files: /\.s$/i,
    each: '{ gcc -c -o out "$1" || gcc -m32 -c -o out "$1"; } && objdump -srt out',
  },
  {
    language: 'assembler',
    needs: ['nasm'],
    files: /\.n?asm$/i,
    each: 'for form in elf64 elf32 bin; do nasm -f $form -o out "$1" && exec od -x out; done; false',
  },
  {
    language: 'awk',
    needs: ['gawk'],
    each: '{ echo dump; echo quit; } | gawk -D -f "$1"',
    noise: /^(?:\[ *\d+:| +)|0x[\da-f]+/gm,
  },
  { language: 'sed', needs: ['sed'], each: 'sed --sandbox --debug -f "$1" || sed -E --sandbox --debug -f "$1"' },
  {
    language: 'makefile',
    needs: ['make'],
    each: 'env -i make -pqrR --eval "none-such:;" -f - none-such <"$1" >out; [ $? -lt 2 ] && cat out',
    noise: /^(?:#|MAKEFILE_LIST|CURDIR|\/tmp\/Gm).*\n|^\n/gm,
    unsafe: /[({](?:shell|file|guile|eval|call)\s|!=|^\s*[-s]?(?:include|load)\s|^\S*%\s*:|\.DEFAULT\b/m,
  },
  { language: 'm4', needs: ['m4'], each: 'm4 "$1"', noise: /^# gone.*\n/gm, runs: true },
  {
    language: 'lex',
    needs: ['flex', 'gcc'],
    each: `flex -L -t "$1" >out.c && ${WITHOUT_C_COMMENTS}`,
    noise: /\n(?=[,;)\]])|(?<=[([])\n/g,
    // These write files, or hold the numbers of lines.
    unsafe: /m4_|%option.*(?:file|debug)/,
  },
  {
    language: 'yacc',
    needs: ['bison', 'gcc'],
    each: `bison -l -o out.c "$1" && ${WITHOUT_C_COMMENTS}`,
    noise: /\S+\n\S*yyrline_?\[\][^}]*\}|\n(?=[,;)\]])|(?<=[([])\n/g,
    unsafe: /%(?:output|skeleton|file-prefix|defines|header)\s*=?\s*"[^"]*\//,
  },
  { language: 'cmake', needs: ['cmake'], each: 'cmake -P "$1" 2>&1', noise: /(?<=\.cmake):\d+/g, runs: true },
  { language: 'tcl', needs: ['tclsh'], all: `tclsh ${script('bytecode.tcl')}` },
  { language: 'prolog', needs: ['swipl'], all: `swipl ${script('terms.pl')} --` },
  { language: 'erlang', needs: ['escript'], all: `escript ${script('tokens.escript')}` },
  { language: 'elixir', needs: ['elixir'], all: `elixir ${script('tree.exs')}` },
  { language: 'ocaml', needs: ['ocaml'], all: `ocaml ${script('tree.ml')}` },
  { language: 'sml', needs: ['poly'], each: 'poly --script "$1"', runs: true },
  {
    language: 'haskell',
    needs: ['ghc'],
    // With no package in sight it stops at the imports, before any splice could run.
    each: 'ghc -c -hide-all-packages -ddump-parsed "$1" | grep .',
    unsafe: /\{-#\s*OPTIONS[^#]*(?:-F|-pgm|-opt|plugin|-package)/i,
  },
  { language: 'r', needs: ['Rscript'], all: `Rscript --vanilla ${script('tree.R')}` },
  { language: 'julia', needs: ['julia'], all: `julia --startup-file=no ${script('tree.jl')}` },
  {
    language: 'fish',
    needs: ['fish', 'fish_indent'],
    each: 'fish --no-config --no-execute "$1" && fish_indent --dump-parse-tree <"$1" 2>&1 >/dev/null',
    // An empty line is a token too.
    noise: /^[! ]*(?:<;>|comment.*)\n/gm,
  },
  { language: 'zsh', needs: ['zsh'], each: `zsh -fc 'functions[view]=$(<$1) && functions view' zsh "$1"` },
  { language: 'verilog', ...VERILOG },
  { language: 'systemverilog', ...VERILOG },
  { language: 'vhdl', needs: ['ghdl'], each: '{ ghdl reprint --std=08 --no-sem "$1" || ghdl reprint --no-sem "$1"; }' },
  { language: 'ada', needs: ['gnatmake', 'gcc'], each: 'gcc -c -gnats -gnat2022 -gnatdo "$1" 2>&1' },
  { language: 'pascal', needs: ['fpc'], all: `sh -c 'fpc -FE. "$0" && exec ./tokens "$@"' ${script('tokens.pas')}` },
  { language: 'd', needs: ['ldc2'], each: 'ldc2 -o- -unittest --Hkeep-all-bodies -Hf=out "$1"; cat out' },
  {
    language: 'nim',
    needs: ['nim', 'gcc'],
    all: `nim r --hints:off --gcc.exe:gcc --gcc.linkerexe:gcc ${script('tree.nim')}`,
  },
  { language: 'forth', needs: ['gforth'], each: 'gforth "$1" -e bye', runs: true },
  { language: 'raku', needs: ['raku'], each: 'raku "$1"', runs: true },
  {
    language: 'coffeescript',
    needs: ['coffee'],
    all: `env COFFEE="$(command -v coffee)" coffee ${script('tokens.coffee')}`,
  },
  { language: 'gnuplot', needs: ['gnuplot'], each: 'gnuplot "$1" 2>&1', runs: true },
  { language: 'matlab', needs: ['octave-cli'], each: 'octave-cli -qf "$1"', runs: true },
];
