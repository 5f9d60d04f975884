import { join } from 'node:path';
import { filesOf } from '../structure/oracle/tally';
import { ruleSetOf } from '../support/engine';
import { ROOT } from '../support/folders';
import { tryExcerpts } from './excerpts';

const AT_HAND = ['server', 'client-examples', 'test', 'node_modules/commander'].map((name) => join(ROOT, name));

test.each([
  ['typescript', 'ts'],
  ['javascript', 'js'],
  ['python', 'py'],
  ['lua', 'lua'],
  ['go', 'go'],
])('in %s, an excerpt hides no error that a whole parse shows', (id, extensions) => {
  const files = filesOf({ extensions }, AT_HAND).slice(0, 8);
  const { passed, broken, hidden } = tryExcerpts(ruleSetOf().languages.named(id), files, 40);
  expect(hidden).toEqual([]);
  expect(Math.min(passed, broken)).toBeGreaterThan(5);
});
