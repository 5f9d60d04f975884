import fc from 'fast-check';
import { offsetAt, positionsIn } from '../../server/text/columns';
import { applyEdits } from '../../server/text/span';
import { Text } from '../../server/text/text';
import { cutEqualsWhole } from './cut-lines';
import { editedEqualsFresh, LANGUAGES, patternsAreSound, ruleFilesAreSound } from './properties';

/** One of each kind of scanner and structure. `npm run fuzz` goes as deep in all. */
const DEEP = 'bash c cpp fortran html javascript latex lua markdown perl php python ruby rust svelte tsx yaml'.split(
  ' ',
);

test.each(LANGUAGES)('in %s, an edited document equals a fresh one, and patterns give sound edits', (id) => {
  const isDeep = DEEP.includes(id);
  editedEqualsFresh(id, 1, isDeep ? 6 : 2);
  for (let seed = 0; seed < (isDeep ? 4 : 1); seed++) patternsAreSound(id, seed);
});

test('JSON that is cut inside its lines equals JSON that is not', () => {
  for (let seed = 0; seed < 30; seed++) cutEqualsWhole(seed);
});

test('a damaged rule file gives a clear error or sound rules', () => {
  for (let seed = 0; seed < 60; seed++) ruleFilesAreSound(seed);
});

test('faults that the fuzzer found stay fixed', () => {
  for (const [id, seed] of [
    ['objective-c', 34],
    ['ruby', 41],
    ['ocaml', 1253],
    ['css', 1979],
    ['rust', 2420],
  ])
    editedEqualsFresh(id, seed);
  for (const [id, seed] of [
    ['dart', 8],
    ['fortran', 1694],
  ])
    patternsAreSound(id, seed);
});

test('chunked text agrees with a string, and positions round-trip in each encoding', () => {
  const piece = fc
    .array(fc.constantFrom('a', 'é', '🙂', '\n', '\r', '\r\n'), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const property = fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(5), piece)), (edits) => {
    const text = new Text('', 4);
    let plain = '';
    for (const [start, length, inserted] of edits) {
      const stops = [...plain.matchAll(/\r\n|.|$/gsu)].map(({ index }) => index);
      const edit = {
        from: stops[start % stops.length],
        to: stops[Math.min(stops.length - 1, (start % stops.length) + length)],
        text: inserted,
      };
      text.replace(edit);
      plain = applyEdits(plain, [edit]);
    }
    expect([text.toString(), text.lineCount]).toEqual([plain, plain.split(/\r\n|\r|\n/).length]);
    for (const encoding of ['utf-8', 'utf-16', 'utf-32']) {
      const positionOf = positionsIn(text, encoding);
      for (const { index } of plain.matchAll(/\r\n|.|$/gsu))
        expect(offsetAt(text, positionOf(index), encoding)).toBe(index);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
