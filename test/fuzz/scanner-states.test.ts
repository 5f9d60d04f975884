// The scanner hands its state from chunk to chunk. These texts are spliced from each language's hardest strings.
import { Document } from '../../server/engine/document';
import { Language } from '../../server/language/language';
import { codeOf, offsetOf } from '../../server/skeleton/scan';
import { initialState } from '../../server/skeleton/scan-state';
import { scanChunk } from '../../server/skeleton/scanner';
import { applyEdits } from '../../server/text/span';
import { HARD_TEXTS, RUBY } from '../languages/hard-texts';
import { ruleSetOf, using } from '../support/engine';
import { seeded } from '../support/random';

const { SCANNER_ROUNDS = 12 } = process.env;
const TEXTS = [...HARD_TEXTS, ...RUBY.map((text) => ['a.rb', text])];

const scannerOf = (file) =>
  new Language({ ...using(file, '', '', ({ language }) => language.spec), grammar: undefined }, false);

/** What each character is, and the brackets. */
function readingOf({ root, text }) {
  root.update();
  const [kinds, marks] = [new Array(text.length).fill('.'), []];
  for (const index of text.chunks.keys()) {
    const [start, end] = [text.starts[index], text.starts[index + 1]];
    const scan = root.skeleton.scanOf(index);
    for (const { from, to, kind } of scan.lexemes)
      kinds.fill(kind[0], start + Math.max(0, from), Math.min(end, start + to));
    for (const mark of scan.marks) marks.push(`${start + offsetOf(mark)}:${codeOf(mark)}`);
  }
  return { text: text.toString(), kinds: kinds.join(''), marks: marks.join() };
}

test.each([...new Set(TEXTS.map(([file]) => file))])('%s, edited in small chunks, is read as in one', (file) => {
  const [language, ruleSet] = [scannerOf(file), ruleSetOf()];
  const samples = TEXTS.filter(([name]) => name === file).map(([, marked]) => marked);
  const pieces = [
    ...samples.map((marked) => `${marked.replace(/[‹›«»]/g, '')}\n`),
    ...samples.flatMap((marked) => marked.split(/[‹›«»]|(?=\n)/)),
    ...samples.flatMap((marked) => marked.match(/\w+|[^\w‹›«»]{1,2}/g)),
  ];
  for (let seed = 0; seed < SCANNER_ROUNDS; seed++) {
    const { below, pick } = seeded(seed);
    const soup = (count) => Array.from({ length: count }, () => pick(pieces) + pick(['', '', '\n', '\r\n'])).join('');
    let text = soup(30);
    const edited = new Document(text, { ruleSet, language, chunkLength: 1 + below(20) });
    const boundary = (at) => (text.slice(at - 1, at + 1) === '\r\n' ? at - 1 : at);
    for (let step = 0; step < 10; step++) {
      const whole = new Document(text, { ruleSet, language, chunkLength: 1e6 });
      expect(readingOf(edited)).toEqual(readingOf(whole));
      whole.dispose();
      const from = boundary(below(text.length + 1));
      const edit = { from, to: boundary(Math.min(text.length, from + pick([0, 1, 5]))), text: soup(below(3)) };
      text = applyEdits(text, [edit]);
      edited.edit(edit);
    }
    edited.dispose();
  }
});

test.each([
  ['a.sh', '"$(\n'],
  ['a.kt', '"""${\n'],
  ['a.jsx', '(<a>{\n'],
])('in %s, the state does not grow without end', (file, line) => {
  const language = scannerOf(file);
  const first = scanChunk(language, line.repeat(2000), initialState(language, false));
  const before = first.exit.frames.map((frame) => ({ ...frame }));
  const { exit, raw } = scanChunk(language, `((${line.repeat(100)}`, first.exit);
  expect([exit.frames.length, raw.doubtful]).toEqual([1000, true]);
  expect(exit.frames[0]).toBe(first.exit.frames[100]);
  expect(first.exit.frames).toEqual(before);
});
