import { readFileSync } from 'node:fs';
import { LANGUAGES_PAGE, languageTable } from '../../server/build/language-table';
import { builtIns } from '../../server/workspace/installation';

test("the manual's list of languages is current", () =>
  expect(readFileSync(LANGUAGES_PAGE, 'utf8')).toContain(languageTable(builtIns())));

test('it says what a language has', () => {
  const rowOf = (id) => languageTable(builtIns()).match(new RegExp(`^\\| \`${id}\` .*`, 'm'))[0];
  expect(rowOf('python')).toMatch(/`\*\.py`.*\| grammar, operators, indentation, checked brackets \|$/);
  expect(rowOf('tsv')).toMatch(/`\*\.tsv`.*\| prose \|$/);
});
