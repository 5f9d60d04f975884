import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { builtIns } from '../../server/workspace/installation';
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
      path: target[0] === '.' ? `${join(dirname(file), target)}.ts` : undefined,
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

test('no file imports itself, however far round', () => {
  const done = new Set();
  const circleFrom = (file, chain) => {
    if (chain.includes(file)) return [...chain.slice(chain.indexOf(file)), file];
    if (done.has(file)) return undefined;
    done.add(file);
    const paths = imports.filter((each) => each.file === file && each.path);
    return paths.map(({ path }) => circleFrom(path, [...chain, file])).find(Boolean);
  };
  expect(imports.flatMap(({ file }) => circleFrom(file, []) ?? [])).toEqual([]);
});

const ENGINE = ORDER.slice(0, ORDER.indexOf('workspace'));
const codeOf = (file) => readFileSync(join(SERVER, file), 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '');
const engineFiles = [...new Set(imports.filter(({ folder }) => ENGINE.includes(folder)).map(({ file }) => file))];

test("the engine uses none of Node's modules or globals", () => {
  expect(engineFiles.filter((file) => /'node:|\bBuffer\b|\bprocess\b(?!\|)/.test(codeOf(file)))).toEqual([]);
});

test('the engine names no language outside dialects/', () => {
  const ids = builtIns()
    .languages.map(({ id }) => id)
    // An id of one letter is also a regex flag.
    .filter((id) => id !== 'text' && id.length > 1);
  const named = new RegExp(`(?<!from )'(?:${ids.join('|')})'`);
  expect(engineFiles.filter((file) => !/^dialects|traits/.test(file) && named.test(codeOf(file)))).toEqual([]);
});

test('the front ends see nothing of the engine but a document and its plain data', () => {
  const inner = /^engine.(?:part|parts|embeds|sites|rewrite|search|views|explain)\.ts$/;
  expect(imports.filter(({ folder, path }) => !ENGINE.includes(folder) && inner.test(path))).toEqual([]);
});

// One other character makes Node decode all of a file slowly, at each start. Write it as \uXXXX in a regex.
test.each(['program.js', 'server.js', 'worker.js', 'built-ins.json'])('dist/%s is ASCII', (name) =>
  expect(readFileSync(join(ROOT, 'dist', name), 'utf8').match(/\P{ASCII}.{0,20}/gu)).toBeNull(),
);
