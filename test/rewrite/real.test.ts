import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { filesOf } from '../structure/oracle/tally';
import { isInstalled, ROOT, testIf } from '../support/folders';
import { CHANGES } from './real/changes';
import { SUBJECTS } from './real/subjects';
import { tryRewrites } from './real/trials';

const printed = (command) => execSync(command, { encoding: 'utf8' }).trim();

/** Real code that comes with the checkout, or with the language's own tools. */
const FOLDERS = {
  python: () => printed(`python3 -c 'import email; print(email.__path__[0])'`),
  javascript: () => join(ROOT, 'node_modules', 'commander', 'lib'),
  typescript: () => join(ROOT, 'server', 'text'),
  go: () => join(printed('go env GOROOT'), 'src', 'text', 'template', 'parse'),
  ruby: () => join(printed(`ruby -e 'puts RbConfig::CONFIG["rubylibdir"]'`), 'uri'),
};

const subjectOf = (language) => SUBJECTS.find((subject) => subject.language === language);
const resultsFor = (language, options = {}) =>
  tryRewrites(subjectOf(language), filesOf(subjectOf(language), [FOLDERS[language]()]), {
    wanted: 60,
    seed: 1,
    ...options,
  });

for (const language of Object.keys(FOLDERS)) {
  const { tool } = subjectOf(language);
  testIf({ [tool]: isInstalled(tool) })(`patterns cut from real ${language} rewrite it as its own tree would`, () => {
    const { found, made, peer, ...exact } = resultsFor(language);
    expect(Object.values(exact).flatMap(({ faults }) => faults)).toEqual([]);
    for (const { count, faults } of [found, made, peer]) expect(faults.length / count).toBeLessThan(0.05);
    for (const { count } of [exact.captures, exact.renames, exact.trees]) expect(count).toBeGreaterThan(5);
  });
}

test('the oracle notices a change that was not made', () => {
  const idle = (change) => (file, root, random) => {
    const real = change(file, root, random);
    return real && { ...real, template: (pieces) => pieces };
  };
  const { trees, renames } = resultsFor('javascript', {
    usesPeer: false,
    changes: { add: idle(CHANGES.add), rename: idle(CHANGES.rename) },
  });
  expect(trees.faults).toHaveLength(trees.count);
  for (const { count, faults } of [trees, renames]) expect(faults.length / count).toBeGreaterThan(0.5);
});
