import { spellStyle } from '../../server/rules/styles';
import { applyEdits } from '../../server/text/span';
import { unmarked, using } from '../support/engine';

/** As `expectPainted`, with exact colours in place of their nearest names. */
export function expectExact(file, marked, yaml = '') {
  const text = unmarked(marked);
  const marks = using(file, text, yaml, (document) =>
    document.tokens().map((token) => ({ ...token, text: `«${spellStyle(token)}|${document.text.of(token)}»` })),
  );
  expect(applyEdits(text, marks)).toBe(marked);
}
