// npm run readers -- [LANGUAGE...] FOLDER...
// From the environment: MEGABYTES and FILES (the most that a tool is given), SEED, and SHOW (how many faults a tool).
import { existsSync } from 'node:fs';
import { startEngine } from '../../server/workspace/installation';
import { filesBelow, openFile } from '../lexers/files';
import { isInstalled } from '../support/folders';
import { judge, type Source, takes } from './judge';
import { READERS, type Reader } from './readers';

const { MEGABYTES = 1, FILES = 300, SEED = 1, SHOW = 5 } = process.env;

const sizeOf = (sources: readonly Source[]): number => sources.reduce((size, { text }) => size + text.length, 0);

const row = (language: string, tool: string, ...cells: (string | number)[]): void =>
  console.log(language.padEnd(15) + tool.padEnd(11) + cells.map((cell) => `${cell}`.padStart(11)).join(''));

async function main(words: readonly string[]): Promise<void> {
  const isLanguage = (word: string): boolean => READERS.some(({ language }) => language === word);
  const [ids, folders] = [words.filter(isLanguage), words.filter((word) => !isLanguage(word))];
  const missing = folders.find((folder) => !existsSync(folder));
  if (missing) throw new Error(`"${missing}" is neither a language with a reader nor a folder`);
  if (!folders.length) throw new Error('usage: npm run readers -- [LANGUAGE...] FOLDER...');
  await startEngine();
  const readers = READERS.filter(({ language }) => !ids.length || ids.includes(language));
  row('language', 'tool', 'given', 'accepted', 'characters', 'removed', 'refusals', 'differ', 'alarms');
  for (const [reader, sources] of sourcesFor(readers, folders)) report(reader, sources);
}

function sourcesFor(readers: readonly Reader[], folders: readonly string[]): Map<Reader, Source[]> {
  const chosen = new Map(readers.map((reader): [Reader, Source[]] => [reader, []]));
  for (const path of filesBelow(folders, Number(SEED))) {
    const document = openFile(path);
    if (!document) continue;
    const source = { path, text: document.text.toString() };
    for (const [reader, sources] of chosen) {
      if (reader.language !== document.language.id || !takes(reader, source)) continue;
      if (sources.length < Number(FILES) && sizeOf(sources) < Number(MEGABYTES) * 1e6) sources.push(source);
    }
    document.dispose();
  }
  return chosen;
}

function report(reader: Reader, sources: readonly Source[]): void {
  const { language, needs } = reader;
  const absent = needs.find((tool) => !isInstalled(tool));
  const verdicts = absent ? [] : judge(reader, sources);
  if (!verdicts.length) {
    const reason = reader.runs ? 'it would run the files' : `it accepted none of ${sources.length}`;
    row(language, needs[0], `skipped: ${absent ? `${absent} is missing` : reason}`);
    return;
  }
  row(
    language,
    needs[0],
    sources.length,
    verdicts.length,
    sizeOf(verdicts),
    verdicts.reduce((size, { text, bare }) => size + text.length - bare.length, 0),
    verdicts.reduce((count, { refusals }) => count + refusals, 0),
    verdicts.filter(({ difference }) => difference).length,
    verdicts.filter(({ alarm }) => alarm).length,
  );
  const faulty = verdicts.filter(({ difference, alarm }) => difference ?? alarm);
  for (const { path, difference, alarm } of faulty.slice(0, Number(SHOW)))
    console.log(`    ${path}: ${[difference, alarm].filter(Boolean).join('; ')}`);
  if (faulty.length) process.exitCode = 1;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(2);
});
