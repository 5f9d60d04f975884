import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../support/folders';
import { seeded } from '../support/random';

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map((item) => join(item.parentPath ?? item.path, item.name))
    .sort();

const CPP = '/usr/include/c++';
const NODE = join(dirname(process.execPath), '..', 'include', 'node');

/** The system's C++ headers and Node's, named .hpp: ast-grep takes .h for C, and passes over files with no extension. */
export function headers() {
  if (!existsSync(CPP)) throw new Error(`the benchmark needs the C++ headers in ${CPP}`);
  const paths = [CPP, NODE].filter(existsSync).flatMap(filesBelow);
  return Object.fromEntries(paths.map((path) => [`${path.replace(/.*?\/include\//, '')}.hpp`, readFileSync(path)]));
}

/** Whole headers, one after another, up to about so many lines. */
export function cppOf(lines) {
  const paths = filesBelow(CPP).filter((path) => /\/bits\/\w+\.h$/.test(path));
  let [text, count] = ['', 0];
  for (const path of [
    ...paths.filter((each) => each.includes('/stl_')),
    ...paths.filter((each) => !each.includes('/stl_')),
  ]) {
    const content = readFileSync(path, 'utf8');
    const more = content.split('\n').length - 1;
    if (count + more <= lines * 1.01) [text, count] = [text + content, count + more];
  }
  return text;
}

export const typescript = () => readFileSync(join(ROOT, 'node_modules/typescript/lib/typescript.d.ts'), 'utf8');

export function logOf(bytes) {
  const random = seeded(1);
  const line = () =>
    `2024-05-${10 + random.below(9)} 12:00:${10 + random.below(49)} ${random.pick(['INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'])} [worker-${random.below(9)}] request ${random.below(1e6)} took ${random.below(900)} ms\n`;
  const block = Array.from({ length: 5000 }, line).join('');
  return block.repeat(Math.round(bytes / block.length));
}

/** Ten rules of each kind. */
export function userRules() {
  const words = 'iterator value_type pointer size_type allocator first last begin swap insert'.split(' ');
  return words.flatMap((word, index) => [
    { id: `words-${index}`, words: [word], style: 'cyan' },
    { id: `comment-${index}`, words: [word], inside: 'comment', style: 'bold' },
    { id: `match-${index}`, match: `\\b_M_${word}\\w*`, inside: 'code', style: 'magenta' },
    { id: `span-${index}`, start: `@brief.*${word}`, end: '\\*/', style: 'italic' },
    { id: `pattern-${index}`, pattern: `${word}(:[x])`, style: 'onGray' },
  ]);
}
