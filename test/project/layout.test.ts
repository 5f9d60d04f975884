import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ROOT } from '../support/folders';

const SERVER = join(ROOT, 'server');
/** The order is the one that docs/architecture.md lists. */
const ORDER = [...readFileSync(join(ROOT, 'docs', 'architecture.md'), 'utf8').matchAll(/^\| `(\w+)\/`/gm)].map(
  (row) => row[1],
);

const imports = readdirSync(SERVER, { recursive: true })
  .filter((file) => file.endsWith('.ts') && file.includes(sep))
  .flatMap((file) =>
    [...readFileSync(join(SERVER, file), 'utf8').matchAll(/(?:from |require\()'([^']+)'/g)].map(([, target]) => ({
      file,
      folder: file.split(sep)[0],
      target: target[0] === '.' ? relative(SERVER, join(SERVER, dirname(file), target)).split(sep)[0] : target,
    })),
  );

test('the architecture page lists every folder', () => {
  expect(ORDER.toSorted()).toEqual([...new Set(imports.map(({ folder }) => folder))].sort());
});

test('a folder imports only from those above it, and the two front ends never meet', () => {
  expect(
    imports.filter(
      ({ folder, target }) => ORDER.indexOf(target) > ORDER.indexOf(folder) || (folder === 'cli' && target === 'lsp'),
    ),
  ).toEqual([]);
});

test('the front ends reach regions and rewrites through the engine', () => {
  expect(
    imports.filter(
      (each) =>
        /^(?:lsp|cli)$/.test(each.folder) &&
        /^(?:skeleton|structure|dialects|pattern|regions|rewrite)$/.test(each.target),
    ),
  ).toEqual([]);
});

test('only lsp knows the protocol, and nothing below workspace touches files', () => {
  expect(imports.filter(({ folder, target }) => target.startsWith('vscode-') && folder !== 'lsp')).toEqual([]);
  expect(
    imports.filter(
      ({ folder, target }) =>
        /^node:(?:fs|child_process|net)/.test(target) && ORDER.indexOf(folder) < ORDER.indexOf('workspace'),
    ),
  ).toEqual([]);
});
