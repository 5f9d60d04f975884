// npm run lexers -- [LANGUAGE...] FOLDER...
// From the environment: PYTHON (one with Pygments), MEGABYTES (a language), SEED, SHOW (how many of a language's worst
// files) and PLACES (how many places in each). ORACLE names a second opinion to take the place of Pygments. With
// GRAMMARS=off the scanner alone reads each file.
import { existsSync } from 'node:fs';
import { startEngine } from '../../server/workspace/installation';
import { ruleSetOf } from '../support/engine';
import { compare } from './compare';
import { filesBelow, openFile, withoutGrammar } from './files';
import { startPygments } from './pygments';
import { SECOND_OPINIONS } from './second-opinions';

const { ORACLE = 'pygments', MEGABYTES = 2, SEED = 1, SHOW = 0, PLACES = 2, GRAMMARS = 'on' } = process.env;

async function main(words) {
  const idOf = (word) => (word.includes('/') ? undefined : ruleSetOf().languages.named(word)?.id);
  const [ids, folders] = [words.flatMap((word) => idOf(word) ?? []), words.filter((word) => !idOf(word))];
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing) throw new Error(`"${missing}" is neither a language nor a folder`);
  if (!folders.length) throw new Error('usage: npm run lexers -- [LANGUAGE...] FOLDER...');
  const start = { pygments: startPygments, ...SECOND_OPINIONS }[ORACLE];
  if (!start) throw new Error(`ORACLE is pygments, ${Object.keys(SECOND_OPINIONS).join(', ')} or not set`);
  await startEngine();
  const oracle = start();
  const tallies = new Map();
  for (const path of filesBelow(folders, Number(SEED))) {
    const opened = openFile(path);
    if (!opened) continue;
    const document = GRAMMARS === 'off' ? withoutGrammar(opened, path) : opened;
    const { id, spec } = document.language;
    if (ids.length ? ids.includes(id) : !spec.prose) {
      if (!tallies.has(id)) tallies.set(id, { lexer: await oracle.lexerFor(spec), bytes: 0, files: [] });
      const tally = tallies.get(id);
      if (tally.lexer && tally.bytes < MEGABYTES * 1e6) await add(tally, path, document, oracle);
    }
    document.dispose();
  }
  oracle.stop();
  report(
    [...tallies].sort(([a], [b]) => a.localeCompare(b)),
    ids,
  );
}

async function add(tally, path, document, oracle) {
  const text = document.text.toString();
  const tokens = await oracle.tokensOf(tally.lexer, text);
  if (!tokens) return;
  const { characters, aside, differences } = compare(document, text, tokens, tally.lexer);
  // The first place is often the cause of the others.
  const largest = differences.slice(1).sort((a, b) => b.size - a.size);
  tally.bytes += text.length;
  tally.files.push({
    path,
    characters,
    aside,
    differing: sum(differences, 'size'),
    hasErrors: tokens.some(({ type }) => type === 'Error'),
    places: [...differences.slice(0, 1), ...largest].slice(0, PLACES).map((each) => describe(text, each)),
  });
}

function describe(text, { from, to, size, ours, theirs }) {
  const before = text.slice(0, from).split('\n');
  const inside = to - from > 70 ? `${text.slice(from, from + 50)}…${text.slice(to - 20, to)}` : text.slice(from, to);
  const shown = `${before.at(-1).trimStart().slice(-50)}⟦${inside}⟧${text.slice(to, to + 20).split('\n')[0]}`;
  return `${before.length}: ${size} ${ours} to us, ${theirs} to it: ${shown.replace(/\s*\n\s*/g, '⏎')}`;
}

function report(tallies, ids) {
  const row = (name, ...cells) => console.log(name.padEnd(34) + cells.map((cell) => `${cell}`.padStart(12)).join(''));
  const share = (files, key) => `${((100 * sum(files, key)) / (sum(files, 'characters') || 1)).toFixed(3)}%`;
  const summarize = (name, files) => {
    const clean = files.filter(({ hasErrors }) => !hasErrors);
    const shares = [share(files, 'aside'), share(files, 'differing'), share(clean, 'differing')];
    row(name, files.length, sum(files, 'characters'), ...shares);
  };
  for (const [id, { files }] of tallies) {
    const worst = files.filter(({ differing }) => differing).sort((a, b) => b.differing - a.differing);
    for (const { path, differing, hasErrors, places } of worst.slice(0, Number(SHOW)))
      console.log([`${id} ${path}: ${differing}${hasErrors ? ', with errors' : ''}`, ...places].join('\n    '));
  }
  row('language (lexer)', 'files', 'characters', 'set aside', 'differ', 'if clean');
  for (const [id, { lexer, files }] of tallies) if (lexer) summarize(`${id} (${lexer})`.slice(0, 34), files);
  summarize(
    'all',
    tallies.flatMap(([, { files }]) => files),
  );
  console.log('"if clean" counts only the files in which the lexer reports no error.');
  const unseen = ids.filter((id) => !tallies.some(([each]) => each === id));
  if (unseen.length) console.log(`No file was found for: ${unseen.join(' ')}.`);
  const without = tallies.filter(([, { lexer }]) => !lexer).map(([id]) => id);
  if (without.length && ORACLE === 'pygments')
    console.log(`No lexer was found for: ${without.join(' ')}. See LEXERS in test/lexers/pygments.ts.`);
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(2);
});
