import { nestingsOf } from '../../server/structure/pairs/pairs';
import { applyEdits } from '../../server/text/span';
import { builtIns } from '../../server/workspace/installation';
import { rewritten, using } from '../support/engine';
import { MORE_TRAPS } from './more-traps';

const unmarked = (marked) => marked.replace(/[‹›«»⟦⟧¡]/g, '');

/** The text with its strings, comments and paired block words marked. */
function reading({ root, text }) {
  const { skeleton } = root.layers;
  const marks = [];
  const enclose = ({ from, to }, [open, close]) => marks.push({ from, to, text: open + text.slice(from, to) + close });
  for (let at = 0; at < text.length; ) {
    const lexeme = skeleton.lexemeAt(at);
    if (lexeme) enclose({ from: at, to: lexeme.to }, lexeme.kind === 'string' ? '‹›' : '«»');
    at = lexeme?.to ?? at + 1;
  }
  const words = nestingsOf(skeleton).get('words');
  for (const { opener, middles, closer } of words?.pairs() ?? [])
    for (const word of [opener, ...middles, closer]) enclose(word, '⟦⟧');
  for (const word of words?.lone() ?? []) enclose(word, ['⟦lone ', '⟧']);
  return applyEdits(
    text.toString(),
    marks.sort((a, b) => a.from - b.from),
  );
}

test('there are at least 150 languages', () => expect(builtIns().languages.length).toBeGreaterThanOrEqual(150));

describe.each(Object.entries(MORE_TRAPS))('%s', (id, [file, marked]) => {
  const text = unmarked(marked);

  test('has its comments, strings and block words', () => {
    using(file, text, '', (document) => {
      expect(document.language.id).toBe(id);
      expect(reading(document)).toBe(marked.replaceAll('¡', ''));
      expect(document.diagnostics()).toEqual([]);
    });
  });

  test('loses its comments, and keeps its directives and all else', () => {
    const squeezed = (code) => code.replace(/\s/g, '');
    const { text: bare } = rewritten(file, text, { rules: ['remove-comments'] });
    expect(squeezed(bare)).toBe(squeezed(unmarked(marked.replace(/«(?!¡)[^»]*»/g, ''))));
  });
});
