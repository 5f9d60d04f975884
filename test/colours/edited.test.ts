// The colours that depend on far text, in chunks so short that nearly every line has its own.
import { applyEdits } from '../../server/text/span';
import { open, rules } from '../support/engine';
import { seeded } from '../support/random';

const raw = String.raw;
const RULES = `enable: [indent-levels]\n${rules(
  "id: box, lines: [3, 9], columns: [4, 9], virtual: true, style: 'on#102030'",
  'id: margin, columns: [7], inside: [comment, string], virtual: true, style: onRed',
  "id: tint, start: '<(?<c>#\\w+)>', end: '</>', style: ':[c]'",
)}`;
const COMMON = ['\n', '\n', '\r\n', '\n  ', '\n    ', '\n   ', '\n\t', ' ', 'x', '<#123456>', '<#f00>', '</>'];
const FRAGMENTS = {
  'a.tex': [
    raw`\definecolor{a}{rgb}{1,0,0}`,
    raw`\definecolor{a}{HTML}{00FF00}`,
    raw`\colorlet{b}{a!50}`,
    raw`{\color{a} `,
    raw`{\color{b!20!blue} `,
    raw`{\color[gray]{.5} `,
    raw`\textcolor{b}{`,
    ...'}}%',
  ],
  'a.py': ['"""', '"""', '\n"""', 'TODO', 'HACK', 'def f():', 'a =', '"#abc"', ...'()(),#\\'],
  'a.css': ['a {', '}', 'b:', ';', '#fab', ' #123456', 'rgb(1, 2, 3)', '/*', '*/', ...'()"'],
  'a.rs': ['todo!', 'todo!', '//', '/*', '*/', 'PERF', ...'()"'],
  'a.log': ['{', '}', '"level":', '"warn"', '50', '10:00:00 ', 'error', 'INF', 'FATAL', ':', 'WARN'],
};

const answersOf = (document) => JSON.stringify([document.tokens(), document.swatches(), document.virtualCells()]);

test.each(Object.keys(FRAGMENTS))('an edited %s has the colours of a fresh one', (file) => {
  for (let seed = 0; seed < Number(process.env.SEEDS ?? 5); seed++) {
    const { below, pick } = seeded(seed);
    const soup = (count) => Array.from({ length: count }, () => pick(pick([COMMON, FRAGMENTS[file]]))).join('');
    let text = soup(80);
    const edited = open(file, text, RULES, 12);
    for (let step = 0; step < 12; step++) {
      const fresh = open(file, text, RULES);
      expect([seed, text, answersOf(edited)]).toEqual([seed, text, answersOf(fresh)]);
      fresh.dispose();
      const stops = [...text.matchAll(/\r\n|.|$/gs)].map(({ index }) => index);
      const first = below(stops.length);
      const edit = {
        from: stops[first],
        to: stops[Math.min(stops.length - 1, first + pick([0, 1, 30]))],
        text: soup(below(4)),
      };
      edited.edit(edit);
      text = applyEdits(text, [edit]);
    }
    edited.dispose();
  }
});
