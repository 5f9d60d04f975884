// npx tsx test/colours/log-levels.ts FOLDER
// Holds the levels that `log-level` paints against those of Loghub (https://github.com/logpai/loghub), or of any folder
// that has a NAME.log_structured.csv beside each NAME.log, with a row for each line. SHOW is how many lines of each kind
// of disagreement to print.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { startEngine } from '../../server/workspace/installation';
import { levelsOf } from './levels';

const SUFFIX = '_structured.csv';
const NAMES = {
  fatal: 'fatal critical crit panic emerg alert f a',
  error: 'error severe err e',
  warning: 'warning warn w',
  info: 'info information notice i',
  debug: 'debug trace verbose fine finer finest d v',
};

const levelNamed = (name = '') =>
  Object.keys(NAMES).find((level) => NAMES[level].split(' ').includes(name.toLowerCase()));

function rowsOf(csv) {
  const rows = [[]];
  for (const [, quoted, bare, end] of csv.trimEnd().matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) break;
    if (end !== ',') rows.push([]);
  }
  return rows;
}

function compare(log) {
  const text = readFileSync(log, 'utf8');
  const lines = text.trimEnd().split(/\r\n|\r|\n/);
  const [head, ...rows] = rowsOf(readFileSync(log + SUFFIX, 'utf8'));
  if (rows.length !== lines.length) throw new Error(`${log} has ${lines.length} lines for ${rows.length} rows`);
  const ours = levelsOf(text);
  const kinds = { agree: [], missed: [], wrong: [], unlabelled: [] };
  for (const [index, row] of rows.entries()) {
    const theirs = levelNamed(row[head.indexOf('Level')]);
    if (!theirs && !ours[index]) continue;
    const kind = theirs === ours[index] ? 'agree' : !theirs ? 'unlabelled' : ours[index] ? 'wrong' : 'missed';
    kinds[kind].push(`${index + 1}: ${ours[index] ?? 'none'} for ${theirs ?? 'none'}: ${lines[index].slice(0, 200)}`);
  }
  return { lines: lines.length, kinds };
}

async function main(folder) {
  if (!folder) throw new Error('usage: npx tsx test/colours/log-levels.ts FOLDER');
  const tables = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(`.log${SUFFIX}`));
  if (!tables.length) throw new Error(`there is no *.log${SUFFIX} in ${folder}`);
  await startEngine();
  const report = {};
  for (const log of tables.sort().map((name) => join(folder, name.slice(0, -SUFFIX.length)))) {
    const { lines, kinds } = compare(log);
    report[basename(log)] = {
      lines,
      ...Object.fromEntries(Object.entries(kinds).map(([kind, all]) => [kind, all.length])),
    };
    for (const kind of ['missed', 'wrong', 'unlabelled'])
      for (const line of kinds[kind].slice(0, Number(process.env.SHOW ?? 0))) console.log(`${basename(log)}:${line}`);
  }
  console.table(report);
  if (Object.values(report).some(({ missed, wrong }) => missed + wrong)) process.exitCode = 1;
}

main(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
