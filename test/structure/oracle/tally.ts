import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../../support/random';
import { ASPECTS, compare } from './compare';

const LONGEST_FILE = 300_000;

/** The subject's files below some folders, in an order that depends only on the seed. */
export function filesOf({ extensions }, folders, seed = 1) {
  const random = seeded(seed);
  const names = folders.flatMap((folder) => (statSync(folder).isFile() ? folder : filesBelow(folder).sort()));
  return names
    .filter((name) => extensions.split(' ').some((extension) => name.endsWith(`.${extension}`)))
    .map((name) => [random.below(1 << 30), name])
    .sort((a, b) => a[0] - b[0])
    .map(([, name]) => name);
}

/** Links to folders are not followed, as they may run in a circle. */
const filesBelow = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((item) =>
    item.isDirectory() ? filesBelow(join(folder, item.name)) : join(folder, item.name),
  );

/** Compares files until `bytes` of them have parsed cleanly. */
export function tally(subject, files, bytes) {
  const counts = Object.fromEntries(ASPECTS.map((aspect) => [aspect, { agreed: 0, unsure: 0, wrong: 0 }]));
  const result = { counts, clean: 0, unparsed: 0, wrong: [], unsure: [] };
  let done = 0;
  for (const file of files) {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (done > bytes) break;
    if (!stats?.isFile() || stats.size > LONGEST_FILE) continue;
    const source = readFileSync(file, 'utf8').replace(/^\ufeff/, '');
    const isClean = compare(subject, source, (aspect, outcome, offset, detail) => {
      counts[aspect][outcome]++;
      if (!result[outcome] || result[outcome].length > 5000) return;
      const line = source.slice(0, offset).split('\n').length;
      result[outcome].push(
        `${aspect} ${file}:${line}: ${detail} | ${source.slice(offset, offset + 60).split('\n')[0]}`,
      );
    });
    result[isClean ? 'clean' : 'unparsed']++;
    if (isClean) done += source.length;
  }
  return result;
}
