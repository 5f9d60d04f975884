// The jobs of ast-grep's rule catalog, each done by a rule of our own. The comment above a rule names its entry.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runExample } from '../../server/engine/examples';
import { ruleSetOf } from '../support/engine';

const files = readdirSync(__dirname)
  .filter((name) => name.endsWith('.nestlight.yaml'))
  .map((name) => readFileSync(join(__dirname, name), 'utf8'));
const entries = files.flatMap((yaml) =>
  [...yaml.matchAll(/^ {2}# (\w+\/[\w-]+)\n((?: {2}[^#\n].*\n|\n)+)/gm)].map(({ 1: entry, 2: body }) => ({
    entry,
    yaml,
    ids: [...body.matchAll(/^ {2}- id: (.*)/gm)].map((found) => found[1]),
  })),
);

test('each of the 51 entries is here once', () => {
  expect(new Set(entries.map(({ entry }) => entry)).size).toBe(51);
  expect(entries).toHaveLength(51);
});

test.each(entries)('$entry', ({ yaml, ids }) => {
  const ruleSet = ruleSetOf(yaml);
  const rules = [...ruleSet.rules.values()].filter(({ id }) => ids.includes(id));
  expect(rules.flatMap(({ examples }) => examples)).not.toEqual([]);
  expect(rules.flatMap(({ variants }) => variants.flatMap(({ spec }) => spec.query ?? []))).toEqual([]);
  expect(rules.flatMap((rule) => rule.examples.flatMap((example) => runExample(ruleSet, rule, example)))).toEqual([]);
});
