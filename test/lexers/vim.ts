// Vim's syntax files. It needs a `vim` of version 9 on the path.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MILLISECONDS_A_FILE = 5000;

/** The syntaxes of our languages, where the id does not name one. */
const SYNTAXES = {
  antlr: 'antlr4',
  aspx: 'aspvbs',
  assembler: 'asm',
  'assembler-att': 'asm',
  bash: 'sh',
  batch: 'dosbatch',
  bazel: 'bzl',
  bibtex: 'bib',
  bigquery: 'mysql',
  cnf: 'dosini',
  csharp: 'cs',
  cython: 'pyrex',
  dotenv: 'env',
  duckdb: 'sql',
  'emacs-lisp': 'lisp',
  erb: 'eruby',
  'fortran-fixed': 'fortran-fixed',
  gherkin: 'cucumber',
  'git-config': 'gitconfig',
  gradle: 'groovy',
  ini: 'dosini',
  'inno-setup': 'iss',
  jinja: 'htmldjango',
  latex: 'tex',
  makefile: 'make',
  mathematica: 'mma',
  'objective-c': 'objc',
  postgresql: 'sql',
  powershell: 'ps1',
  processing: 'java',
  protobuf: 'proto',
  purescript: 'haskell',
  smalltalk: 'st',
  snowflake: 'sql',
  sqlite: 'sql',
  sweave: 'rnoweb',
  'tex-package': 'plaintex',
  tsql: 'sqlanywhere',
  tsx: 'typescriptreact',
  vba: 'vb',
  vbscript: 'vb',
  vim9: 'vim',
  'visual-basic': 'vb',
  webassembly: 'wat',
};

export function vim() {
  const folder = mkdtempSync(join(tmpdir(), 'nestlight-vim-'));
  const [input, output] = [join(folder, 'text'), join(folder, 'tokens')];
  /** What the commands wrote to $TOKENS. */
  const run = (commands, SYNTAX) => {
    rmSync(output, { force: true });
    const { error } = spawnSync(
      'vim',
      [
        '-Nes',
        '-u',
        'NONE',
        '-i',
        'NONE',
        '--cmd',
        'set encoding=utf-8 nomodeline noswapfile',
        ...commands,
        '+qa!',
        input,
      ],
      { env: { ...process.env, SYNTAX, TOKENS: output }, timeout: MILLISECONDS_A_FILE, killSignal: 'SIGKILL' },
    );
    if (error?.code === 'ENOENT') throw new Error('vim is not on the path');
    return existsSync(output) ? readFileSync(output, 'utf8') : undefined;
  };
  const known = run(['+call writefile(getcompletion("", "syntax"), $TOKENS)']).split('\n');
  return {
    lexerFor: ({ id }) => SYNTAXES[id] ?? (known.includes(id) ? id : null),
    /** Undefined if Vim takes too long. */
    tokensOf(lexer, text) {
      const bytes = Buffer.from(text);
      writeFileSync(input, bytes);
      const runs = JSON.parse(run(['-S', join(__dirname, 'vim_tokens.vim')], lexer) ?? '[]');
      const tokens = [];
      for (let index = 0, byte = 0, from = 0; index < runs.length; byte += runs[index + 1], index += 2) {
        const to = from + bytes.toString('utf8', byte, byte + runs[index + 1]).length;
        tokens.push({ type: runs[index], from, to });
        from = to;
      }
      return tokens.at(-1)?.to === text.length ? tokens : undefined;
    },
    stop: () => rmSync(folder, { recursive: true }),
  };
}
