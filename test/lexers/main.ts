// npm run lexers -- [LANGUAGE...] FOLDER...
// From the environment: ORACLE (the judges, parted by commas), PYTHON (one with Pygments), MEGABYTES (a language), SEED,
// SHOW (how many of a language's worst files), PLACES (how many places in each) and CACHE (a folder for the judges'
// answers). With GRAMMARS=off the scanner alone reads each file.
import { existsSync } from 'node:fs';
import { startEngine } from '../../server/workspace/installation';
import { ruleSetOf } from '../support/engine';
import { compare } from './compare';
import { filesBelow, openFile, withoutGrammar } from './files';
import { startPanel } from './panel';

const {
  ORACLE = 'pygments,textmate,vim',
  MEGABYTES = 2,
  SEED = 1,
  SHOW = 0,
  PLACES = 2,
  GRAMMARS,
  CACHE,
} = process.env;

async function main(words) {
  const idOf = (word) => (word.includes('/') ? undefined : ruleSetOf().languages.named(word)?.id);
  const [ids, folders] = [words.flatMap((word) => idOf(word) ?? []), words.filter((word) => !idOf(word))];
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing) throw new Error(`"${missing}" is neither a language nor a folder`);
  if (!folders.length) throw new Error('usage: npm run lexers -- [LANGUAGE...] FOLDER...');
  await startEngine();
  const panel = startPanel(ORACLE.split(','), CACHE);
  const tallies = new Map();
  for (const path of filesBelow(folders, Number(SEED))) {
    const opened = openFile(path);
    if (!opened) continue;
    const document = GRAMMARS === 'off' ? withoutGrammar(opened, path) : opened;
    const { id, spec } = document.language;
    if (ids.length ? ids.includes(id) : !spec.prose && !spec.guessed) {
      if (!tallies.has(id)) tallies.set(id, { bench: await panel.benchFor(spec), bytes: 0, files: [] });
      const tally = tallies.get(id);
      if (tally.bytes < MEGABYTES * 1e6) await add(tally, path, document, panel);
    }
    document.dispose();
  }
  panel.stop();
  report(
    [...tallies].sort(([a], [b]) => a.localeCompare(b)),
    ids,
  );
}

async function add(tally, path, document, panel) {
  const text = document.text.toString();
  const opinions = await panel.opinionsOn(tally.bench, text);
  if (!opinions.length) return;
  const { characters, doubted, differences } = compare(document, text, opinions);
  // The first place is often the cause of the others.
  const largest = differences.slice(1).sort((a, b) => b.size - a.size);
  tally.bytes += text.length;
  tally.files.push({
    path,
    characters,
    doubted,
    outvoted: sum(differences, 'size'),
    places: [...differences.slice(0, 1), ...largest].slice(0, PLACES).map((each) => describe(text, each)),
  });
}

function describe(text, { from, to, size, ours, theirs }) {
  const before = text.slice(0, from).split('\n');
  const inside = to - from > 70 ? `${text.slice(from, from + 50)}…${text.slice(to - 20, to)}` : text.slice(from, to);
  const shown = `${before.at(-1).trimStart().slice(-50)}⟦${inside}⟧${text.slice(to, to + 20).split('\n')[0]}`;
  return `${before.length}: ${size} ${ours} to us, ${theirs}: ${shown.replace(/\s*\n\s*/g, '⏎')}`;
}

function report(tallies, ids) {
  const row = (name, judges, ...cells) =>
    console.log(name.padEnd(16) + judges.padEnd(24) + cells.map((cell) => `${cell}`.padStart(12)).join(''));
  const share = (files, key) => `${((100 * sum(files, key)) / (sum(files, 'characters') || 1)).toFixed(3)}%`;
  const summarize = (name, judges, files) =>
    row(name, judges, files.length, sum(files, 'characters'), share(files, 'doubted'), share(files, 'outvoted'));
  for (const [id, { files }] of tallies) {
    const worst = files.filter(({ outvoted }) => outvoted).sort((a, b) => b.outvoted - a.outvoted);
    for (const { path, outvoted, places } of worst.slice(0, Number(SHOW)))
      console.log([`${id} ${path}: ${outvoted}`, ...places].join('\n    '));
  }
  row('language', 'judges', 'files', 'characters', 'doubted', 'outvoted');
  for (const [id, { bench, files }] of tallies)
    if (bench.length) summarize(id, bench.map(({ judge }) => judge.name).join(), files);
  summarize(
    'all',
    '',
    tallies.flatMap(([, { files }]) => files),
  );
  console.log('"doubted": some judge differs from us. "outvoted": more judges are against us than with us.');
  const unseen = ids.filter((id) => !tallies.some(([each]) => each === id));
  if (unseen.length) console.log(`No file was found for: ${unseen.join(' ')}.`);
  const without = tallies.filter(([, { bench }]) => !bench.length).map(([id]) => id);
  if (without.length) console.log(`No judge knows: ${without.join(' ')}.`);
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(2);
});
