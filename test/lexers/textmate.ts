// The TextMate grammars with which GitHub paints code, run by VS Code's engine.
import { readFileSync } from 'node:fs';
import { all } from '@wooorm/starry-night';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';

const MILLISECONDS_A_LINE = 2000;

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

/** Undefined if it takes too long, or meets a regex that only GitHub's own engine compiles. */
function readLine(grammar, line, state) {
  try {
    const read = grammar.tokenizeLine(line, state, MILLISECONDS_A_LINE);
    return read.stoppedEarly ? undefined : read;
  } catch {
    return undefined;
  }
}

export function textmate() {
  const registry = new Registry({
    onigLib: loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
      createOnigScanner,
      createOnigString,
    })),
    loadGrammar: async (scope) => all.find(({ scopeName }) => scopeName === scope),
  });
  const named = (name) => all.find(({ names }) => names.includes(name.toLowerCase().replaceAll(' ', '-')));
  return {
    lexerFor: ({ id, linguist = [], extends: base = [] }) =>
      [id, ...linguist].concat(base).map(named).find(Boolean)?.scopeName,
    async tokensOf(lexer, text) {
      const grammar = await registry.loadGrammar(lexer);
      const tokens = [];
      let [state, start] = [INITIAL, 0];
      for (const line of text.split('\n')) {
        const read = readLine(grammar, line, state);
        if (!read) return undefined;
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
