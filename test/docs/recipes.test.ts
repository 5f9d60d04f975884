import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runExample } from '../../server/engine/examples';
import { TRAITS } from '../../server/language/traits';
import { STYLE_WORDS } from '../../server/rules/styles';
import { expectPainted, ruleSetOf, unmarked, using } from '../support/engine';
import { environment, folderWith, PROGRAM, ROOT } from '../support/folders';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocks = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm)].map(({ 1: kind, 2: file, 3: body, index }) => ({
    name: `${page}:${textOf(page).slice(0, index).split('\n').length}`,
    kind,
    file,
    body,
  })),
);

// A `yaml` block is a rule file. A `text NAME` block after it shows a file under those rules.
describe.each(
  blocks.flatMap((block, index) =>
    block.kind === 'yaml' && !block.file ? [{ ...block, next: blocks[index + 1] }] : [],
  ),
)('the rules at $name', ({ body, next }) => {
  test('load, and their examples pass', () => {
    const ruleSet = ruleSetOf(body);
    const own = [...ruleSet.rules.values()].filter(({ variants }) => variants[0].custom);
    expect(own.flatMap((rule) => rule.examples.flatMap((example) => runExample(ruleSet, rule, example)))).toEqual([]);
  });

  if (next?.kind === 'text' && next.file) {
    test('do what the page shows', () => {
      if (!next.body.includes('‸')) return expectPainted(next.file, next.body, body);
      const lit = using(next.file, unmarked(next.body), body, (document) =>
        document.occurrences(unmarked(next.body.split('‸')[0]).length).map((span) => document.text.of(span)),
      );
      expect(lit).toEqual([...next.body.matchAll(/«lit\|(.*?)»/g)].map((found) => found[1]));
    });
  }
});

function expectPrinted(folder, body) {
  const bin = folderWith({ nestlight: `#!/bin/sh\nexec '${process.execPath}' '${PROGRAM}' "$@"\n` });
  chmodSync(join(bin, 'nestlight'), 0o755);
  const run = (command) =>
    spawnSync('sh', ['-c', `exec 2>&1; ${command}`], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...environment(folder), PATH: `${bin}:${process.env.PATH}` },
    }).stdout;
  expect([...body.matchAll(/^\$ (.*)$/gm)].map(([line, command]) => `${line}\n${run(command)}`).join('')).toBe(body);
}

test.each(blocks.filter(({ kind, file }) => kind === 'console' && !file))(
  'the commands at $name print what the page shows',
  ({ body }) => expectPrinted(folderWith(), body),
);

test('the tour, followed in one folder, prints what it shows', () => {
  const folder = folderWith();
  const steps = blocks.filter(({ name, file }) => name.startsWith('docs/tour.md') && file);
  expect(steps).not.toEqual([]);
  for (const { kind, file, body } of steps) {
    if (kind === 'console') expectPrinted(folder, body);
    else writeFileSync(join(folder, file), body);
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [
    ...textOf(page)
      .replace(/`[^`]*`/g, '')
      .matchAll(/\]\((?!https:)([^)#]+)/g),
  ].map((link) => link[1]);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the manual names every key, style word, built-in rule and trait', () => {
  const keysOf = (schema) =>
    schema && typeof schema === 'object'
      ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(keysOf)]
      : [];
  const keys = keysOf(JSON.parse(textOf('dist/nestlight.schema.json')));
  const words = new Set(
    PAGES.map(textOf)
      .join()
      .match(/[\w-]+/g),
  );
  expect([...keys, ...STYLE_WORDS, ...ruleSetOf().rules.keys(), ...TRAITS].filter((name) => !words.has(name))).toEqual(
    [],
  );
});
