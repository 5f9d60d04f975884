import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/folders';
import { SUBJECTS } from './oracle/subjects';
import { filesOf, tally } from './oracle/tally';

const SAMPLES = join(__dirname, 'samples');
/** Real code that every checkout has. */
const AT_HAND = ['server', 'client-examples', 'grammars', 'node_modules/yaml', 'node_modules/commander'].map((name) =>
  join(ROOT, name),
);

describe.each(SUBJECTS)('the structure of $language is that of its grammar', (subject) => {
  test('in the samples, which hold its traps', () => {
    const { clean, unparsed, wrong, counts } = tally(subject, filesOf(subject, [SAMPLES]), Infinity);
    expect({ unparsed, wrong }).toEqual({ unparsed: 0, wrong: [] });
    expect(clean * counts.pairs.agreed).toBeGreaterThan(0);
  });

  const files = filesOf(
    subject,
    AT_HAND.filter((folder) => existsSync(folder)),
  );
  if (files.length)
    test('in a seeded choice of real files', () => expect(tally(subject, files, 100_000).wrong).toEqual([]));
});
