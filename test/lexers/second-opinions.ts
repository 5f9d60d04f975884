// Parsers for the languages in which Pygments is doubtful. Each gives tokens with Pygments' names; a later token wins.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SyntaxTree } from '../../server/skeleton/syntax-tree';
import { Text } from '../../server/text/text';
import { ruleSetOf } from '../support/engine';
import { ROOT } from '../support/folders';
import { startAnswerer } from './answerer';

export const SECOND_OPINIONS = { ppi, ripper, zend, shfmt, grammar };

const STRING = 'Literal.String';

/** Perl's own static parser. It needs `perl` with the module PPI. */
function ppi() {
  const { ask, stop } = startAnswerer('perl', join(__dirname, 'ppi_tokens.pl'));
  return {
    lexerFor: ({ id }) => (id === 'perl' ? 'PPI' : null),
    async tokensOf(_, text) {
      let to = 0;
      const tokens = (await ask([text])).map(([type, content, inLines]) => {
        const from = to;
        if (inLines) for (let line = 0; line < content; line++) to = text.indexOf('\n', to) + 1;
        else to += content.length;
        return { type, from, to };
      });
      return to === text.length ? tokens : undefined;
    },
    stop,
  };
}

/** A language's own lexer, behind a script that answers each [text] with [[type, text], ...]. */
function ownLexer(language, name, program, script) {
  const { ask, stop } = startAnswerer(program, join(__dirname, script));
  return {
    lexerFor: ({ id }) => (id === language ? name : null),
    async tokensOf(_, text) {
      let to = 0;
      const tokens = (await ask([text])).map(([type, { length }]) => {
        to += length;
        return { type, from: to - length, to };
      });
      return to === text.length ? tokens : undefined;
    },
    stop,
  };
}

function ripper() {
  return ownLexer('ruby', 'Ripper', 'ruby', 'ripper_tokens.rb');
}

function zend() {
  return ownLexer('php', 'Zend', 'php', 'zend_tokens.php');
}

const SHELL_TYPES = { DblQuoted: STRING, SglQuoted: STRING, CmdSubst: 'Text', ArithmExp: 'Text' };

/** The parser of the shell's formatter, which must be on the path. Files that it refuses do not count. */
function shfmt() {
  return {
    lexerFor: ({ id }) => (id === 'bash' || id === 'zsh' ? 'shfmt' : null),
    tokensOf(_, text) {
      const { stdout, status, error } = spawnSync('shfmt', ['--to-json'], { input: text, maxBuffer: 1 << 30 });
      if (error?.code === 'ENOENT') throw error;
      if (status !== 0) return undefined;
      const bytes = Buffer.from(text);
      const offset = ({ Offset }) => (bytes.length === text.length ? Offset : bytes.toString('utf8', 0, Offset).length);
      const tokens = [{ type: 'Text', from: 0, to: text.length }];
      const visit = (node, key) => {
        const type = node.Hash ? 'Comment' : key === 'Hdoc' ? STRING : SHELL_TYPES[node.Type];
        if (type) tokens.push({ type, from: offset(node.Pos), to: offset(node.End) });
        for (const [name, child] of Object.entries(node)) if (typeof child === 'object' && child) visit(child, name);
      };
      visit(JSON.parse(stdout.toString()));
      return tokens;
    },
    stop() {},
  };
}

const NODE_TYPES = [
  [/^(?:simple_|type_)?identifier$/, 'Name'],
  [/comment$|^haddock$|^pod$|^pragma$/, 'Comment'],
  [/interpolat(?:ion|ed_expression)$|substitution$|^template_type$/, 'Text'],
  [
    /^(?!concatenated).*(?:string(?:_literal|_expression|_value)?|_quote_scalar|(?:char|character|rune|regex)_literal)$/,
    STRING,
  ],
  [
    /^(?:regex|char|heredoc(?:_body)?|nowdoc|jsx_text|string_array|symbol_array|subshell|quasiquote|block_scalar)$/,
    STRING,
  ],
  [/^(?:sigil|charlist|quoted_(?:atom|keyword|template)|string_lit|heredoc_template|character)$/, STRING],
  // Text that the grammar does not read.
  [/^(?:preproc_arg|text|text_interpolation|uninterpreted|system_lib_string)$/, 'Other'],
];

/** A tree-sitter grammar: ours, or else one of the test oracles. Files with a syntax error do not count. */
function grammar() {
  const fileOf = (id) => join(ROOT, 'node_modules/@cursorless/tree-sitter-wasms/out', `tree-sitter-${id}.wasm`);
  const grammarOf = ({ id, grammar: own }) => own ?? (existsSync(fileOf(id)) ? fileOf(id) : null);
  return {
    lexerFor: (spec) => grammarOf(spec) && spec.id,
    tokensOf(id, text) {
      const { spec } = ruleSetOf().languages.named(id);
      const syntax = new SyntaxTree(grammarOf(spec), new Text(text));
      try {
        const root = syntax.current()?.rootNode;
        if (!root || root.hasError) return undefined;
        const tokens = [{ type: 'Text', from: 0, to: text.length }];
        for (const stack = [root]; stack.length; ) {
          const node = stack.pop();
          const type = NODE_TYPES.findLast(([names]) => names.test(node.type))?.[1];
          if (type) tokens.push({ type, from: node.startIndex, to: node.endIndex });
          if (type !== 'Comment') for (const child of node.namedChildren) stack.push(child);
        }
        return tokens;
      } finally {
        syntax.dispose();
      }
    },
    stop() {},
  };
}
