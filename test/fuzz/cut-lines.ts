import assert from 'node:assert/strict';
import { Document } from '../../server/engine/document';
import { flatData, tokenData } from '../../server/lsp/token-data';
import { offsetAt, positionsIn } from '../../server/text/columns';
import { applyEdits } from '../../server/text/span';
import { ruleSetOf } from '../support/engine';
import { seeded } from '../support/random';

const FRAGMENTS = [
  ...',,,,,,,,[]{}""  1é\\:',
  '🙂',
  '/*',
  '*/',
  '*/',
  '//',
  'TODO',
  'todo:',
  ',]',
  ', }',
  'kelp',
  '/* nestlight-ignore */',
];
const RULES = 'rules: [{ id: k, words: [kelp], style: red, message: kelp }]';

function answers(document, encoding) {
  const { text } = document;
  const places = [...text.toString().matchAll(/,/g)].map(({ index }) => index + 1);
  const positions = places.map(positionsIn(text, encoding));
  return {
    // A token that crosses a cut is sent as two, so each character's colour is compared.
    colours: coloursOf(flatData(tokenData(text, 0, document.paint(0, text.chunks.length - 1), encoding))),
    diagnostics: document.diagnostics(),
    folds: document.folds(),
    outline: document.outline(),
    fixes: document.rewrite({ safeFixes: true }),
    found: document.search({ pattern: '^.*,1', regex: true }).map(({ from, to }) => [from, to]),
    positions,
    offsets: positions.map((position) => offsetAt(text, position, encoding)),
  };
}

function coloursOf(data) {
  const colours = [];
  for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
    [line, start] = [line + data[at], (data[at] ? 0 : start) + data[at + 1]];
    for (let unit = 0; unit < data[at + 2]; unit++)
      colours.push(`${line}:${start + unit} ${data[at + 3]} ${data[at + 4]}`);
  }
  return colours;
}

/** After any edits, JSON whose chunks end inside its lines gives the answers of a fresh text of whole lines. */
export function cutEqualsWhole(seed) {
  const random = seeded(seed);
  const soup = (count) =>
    Array.from({ length: count }, () => (random.below(60) ? random.pick(FRAGMENTS) : random.pick(['\n', '\r\n']))).join(
      '',
    );
  const options = { ruleSet: ruleSetOf(seed % 2 ? RULES : ''), path: '/project/a.json' };
  const encoding = random.pick(['utf-8', 'utf-16', 'utf-32']);
  let text = soup(200);
  const cut = new Document(text, { ...options, chunkLength: 2 + random.below(10) });
  assert.ok(cut.text.hasCuts);
  for (let step = 0; step < 10; step++) {
    const fresh = new Document(text, { ...options, wholeLines: true });
    assert.deepEqual(answers(cut, encoding), answers(fresh, encoding));
    const stops = [...text.matchAll(/\r\n|.|$/gsu)].map(({ index }) => index);
    const first = random.below(stops.length);
    const edit = {
      from: stops[first],
      to: stops[Math.min(stops.length - 1, first + random.pick([0, 1, 20]))],
      text: soup(random.pick([0, 1, 20])),
    };
    text = applyEdits(text, [edit]);
    cut.edit(edit);
  }
}
