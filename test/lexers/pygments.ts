// One Python process that lexes every file.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { startAnswerer } from './answerer';

/** Pygments' names for our languages, where neither the id nor an alias finds the right lexer. `null`: it has none. */
const LEXERS = {
  assembler: 'gas',
  'assembler-att': 'gas',
  bazel: 'python',
  dockerfile: 'docker',
  'fortran-fixed': 'fortranfixed',
  gradle: 'groovy',
  jsonc: 'json',
  latex: 'tex',
  lisp: 'common-lisp',
  // Its ODIN is another language of that name, and its sqlite3 is a session at the prompt.
  odin: null,
  plsql: 'sql',
  processing: 'java',
  purescript: 'haskell',
  robot: 'robotframework',
  sqlite: 'sql',
  sweave: null,
  'tex-package': 'tex',
  vba: 'vb.net',
  vim9: null,
};

/** A Python that has Pygments: `PYTHON`, or else the one on the path. */
export const findPython = () =>
  [process.env.PYTHON, 'python3'].find((each) => each && spawnSync(each, ['-c', 'import pygments']).status === 0);

export function startPygments() {
  const python = findPython();
  if (!python) throw new Error('set PYTHON to a Python that has Pygments');
  const { ask, stop } = startAnswerer(python, join(__dirname, 'pygments_tokens.py'));
  const lexers = new Map();
  return {
    /** The name of the lexer for a language's declaration, or null. */
    async lexerFor({ id, linguist = [], aliases = [] }) {
      const names = id in LEXERS ? [LEXERS[id] ?? []].flat() : [id, ...linguist, ...aliases];
      if (!lexers.has(id)) lexers.set(id, await ask({ names }));
      return lexers.get(id);
    },
    /** Undefined if the lexer fails. */
    async tokensOf(lexer, text) {
      const runs = await ask({ names: [lexer], text });
      if (!runs) return undefined;
      const tokens = [];
      for (let index = 0, from = 0; index < runs.length; from += runs[index + 1], index += 2)
        tokens.push({ type: runs[index], from, to: from + runs[index + 1] });
      return tokens;
    },
    stop,
  };
}
