// The TextMate grammars that Shiki collects, run by VS Code's engine.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';
import { ROOT } from '../support/folders';

const FOLDER = join(ROOT, 'node_modules/tm-grammars/grammars');
const MILLISECONDS_A_LINE = 2000;

/** The grammars of our languages, where the id does not name one. */
const GRAMMARS = {
  assembler: 'asm',
  autohotkey: 'ahk',
  bash: 'shellscript',
  batch: 'bat',
  bazel: 'python',
  bigquery: 'sql',
  cnf: 'ini',
  coffeescript: 'coffee',
  cython: 'python',
  dockerfile: 'docker',
  duckdb: 'sql',
  fortran: 'fortran-free-form',
  'fortran-fixed': 'fortran-fixed-form',
  'git-config': 'ini',
  gradle: 'groovy',
  jinja: 'jinja-html',
  lisp: 'common-lisp',
  makefile: 'make',
  mathematica: 'wolfram',
  mysql: 'sql',
  postgresql: 'sql',
  processing: 'java',
  protobuf: 'proto',
  snowflake: 'sql',
  sqlite: 'sql',
  systemverilog: 'system-verilog',
  'tex-package': 'tex',
  tsql: 'sql',
  vba: 'vb',
  vbscript: 'vb',
  vim: 'viml',
  'visual-basic': 'vb',
  webassembly: 'wasm',
  zsh: 'shellscript',
};

/** Pygments' names for scopes. The innermost scope that has one decides. */
const SCOPES = [
  [/^invalid\.illegal/, 'Error'],
  [
    /^(?:meta\.(?:embedded|interpolation|template\.expression)|source\.|string\.interpolated\.(?:dollar|backtick)\.shell)/,
    'Text',
  ],
  [/^comment\.line\.(?:number-sign\.)?shebang/, 'Comment.Hashbang'],
  [/^comment\.block\.preprocessor/, 'Comment.Preproc'],
  [/^comment/, 'Comment'],
  [/^string\.quoted\.docstring/, 'Literal.String.Doc'],
  [/^string\.(?:other\.(?!quoted|literal)|unquoted\.(?!heredoc|nowdoc|block|verbatim))/, 'Literal'],
  [/^string/, 'Literal.String'],
];
/** Outside a comment or string, these may be strings. */
const LITERALS = /^(?:constant\.(?:character|other\.symbol)|punctuation\.definition\.string)/;

function typeOf(scopes) {
  for (const scope of scopes.slice(1).reverse()) {
    const type = SCOPES.find(([names]) => names.test(scope))?.[1];
    if (type && type !== 'Text') return type;
    if (type) break;
  }
  return scopes.some((scope) => LITERALS.test(scope)) ? 'Literal' : 'Text';
}

export function textmate() {
  const all = readdirSync(FOLDER).map((file) => JSON.parse(readFileSync(join(FOLDER, file), 'utf8')));
  const registry = new Registry({
    onigLib: loadWASM(readFileSync(join(ROOT, 'node_modules/vscode-oniguruma/release/onig.wasm'))).then(() => ({
      createOnigScanner,
      createOnigString,
    })),
    loadGrammar: async (scope) => all.find(({ scopeName }) => scopeName === scope),
  });
  const named = (wanted) => all.find(({ name }) => name === wanted);
  return {
    lexerFor: ({ id }) => named(GRAMMARS[id] ?? id)?.name ?? null,
    /** Undefined if a line takes too long. */
    async tokensOf(lexer, text) {
      const grammar = await registry.loadGrammar(named(lexer).scopeName);
      const tokens = [];
      let [state, start] = [INITIAL, 0];
      for (const line of text.split('\n')) {
        const read = grammar.tokenizeLine(line, state, MILLISECONDS_A_LINE);
        if (read.stoppedEarly) return undefined;
        for (const { startIndex, endIndex, scopes } of read.tokens) {
          const [type, to] = [
            typeOf(scopes),
            Math.min(text.length, start + endIndex + (endIndex === line.length ? 1 : 0)),
          ];
          if (type !== 'Text' && tokens.at(-1)?.type === type) tokens.at(-1).to = to;
          else tokens.push({ type, from: start + startIndex, to });
        }
        [state, start] = [read.ruleStack, start + line.length + 1];
      }
      return tokens;
    },
    stop: () => registry.dispose(),
  };
}
