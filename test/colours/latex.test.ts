import { spawnSync } from 'node:child_process';
import { parseHex } from '../../server/rules/colours';
import { expectPainted, rules, using } from '../support/engine';
import { testIf } from '../support/folders';
import { expectExact } from './spelt';
import { askXcolor, colourCases } from './xcolor-cases';

const raw = String.raw;

test.each([
  ['[rgb]{1, .5, 0}', '#ff8000', 'orange'],
  [' [RGB] {0,0,200}', '#0000c8', 'blue'],
  ['[HTML]{00A000}', '#00a000', 'green'],
  ['[gray]{0.2}', '#333333', 'gray'],
  ['[Gray]{3}', '#333333', 'gray'],
  ['[cmyk]{0,1,1,0}', '#ff0000', 'red'],
  ['{red!50}', '#ff8080', 'red'],
  ['{red!5}', '#fff2f2', 'red'],
  ['{red!50!blue}', '#800080', 'magenta'],
  ['{-red}', '#00ffff', 'cyan'],
  ['{teal}', '#008080', 'cyan'],
  ['{blue}', 'blue', 'blue'],
  ['{ForestGreen!50}', 'green', 'green'],
])('\\textcolor%s is %s, or %s', (colour, exact, word) => {
  expectExact('a.tex', raw`\textcolor${colour}{«${exact}|a»}`, 'disable: [brackets]');
  expectPainted('a.tex', raw`«${word}|{\color${colour} a}»`, 'disable: [brackets]');
});

test.each(['{unknown}', '[rgb]{2,0,0}', '[rgb]{1,0}', '[HTML]{red}', '[wave]{500}', '{constructor}'])(
  '\\textcolor%s has no colour',
  (colour) => expectExact('a.tex', raw`\textcolor${colour}{a}`, 'disable: [brackets]'),
);

test("the document's definitions count, outside comments", () => {
  const marked = raw`\definecolor{brand}{HTML}{C16E0D} \colorlet{pale}{brand!50} \providecolor{brand}{gray}{0}
\definecolor{red}{rgb}{0,0,1} 5\% \definecolor{ink}{gray}{0} % \definecolor{brand}{gray}{1}
\textcolor{brand}{«#c16e0d|a»} \textcolor{pale}{«#e0b786|b»} \textcolor{red}{«#0000ff|c»} \textcolor{ink}{«#000000|d»}`;
  expectExact('a.tex', marked, 'disable: [brackets]');
});

test('a style that a user gives the rule holds', () => {
  expectExact('a.tex', raw`«green|{\color[rgb]{1,0,0} a}»`, rules('id: latex-color, style: green'));
});

const hasXcolor = spawnSync('kpsewhich', ['xcolor.sty']).status === 0;

testIf({ 'latex with xcolor': hasXcolor })('models, mixes and definitions agree with xcolor', () => {
  const { preamble, cases } = colourCases(1, 300);
  const theirs = askXcolor({ preamble, cases });
  const text = preamble + cases.map((each) => raw`\textcolor${each}{x}`).join('\n');
  const ours = using('a.tex', text, '', (document) => document.tokens().flatMap(({ exact }) => exact?.color ?? []));
  expect([ours.length, theirs.length]).toEqual([cases.length, cases.length]);
  // TeX counts in fixed point, so a channel may round the other way.
  const isNear = (one, other) => parseHex(one).every((value, at) => Math.abs(value - parseHex(other)[at]) <= 1);
  expect(cases.filter((_, at) => !isNear(ours[at], theirs[at]))).toEqual([]);
});

test.each([
  raw`{\small«red|\color{red} a {b} \} c»} d`,
  raw`{\bfseries«blue|\color{blue}c»}`,
  '{%\n«red|\\color{red} a»} b',
  raw`\begin{a}«red|\color{red} b \begin{a} c & \end{a} d »\end{a} e`,
  raw`\begin{a}«red|\color{red} b \begin{c}»«blue|\color{blue} d»«red|\end{c} e»\end{a}`,
  raw`«red|\color{red} a »«blue|\color{blue} b »\color{black} c`,
  raw`«red|\color{red} a {\it»«blue|\color{blue} b»«red|} »«green|{\color{green} c}»«red| d »\normalcolor e`,
  raw`a $b «red|\color{red} c»$ d \[«blue|\color{blue} e»\] f`,
  raw`{\it«red|\color{red} a $b$ \$ \(c\) d»} e`,
  raw`a & «red|\color{red} b \& c »& d`,
  raw`\def\a{\it«red|\color{red}\begin{b}»} c`,
  raw`\begingroup«red|\color{red} a»\endgroup b`,
  raw`\item[\color{red} a] \b[c=\small\color{red}] d`,
])('a colour lasts to the end of its group: %s', (marked) =>
  expectPainted('a.tex', marked, 'disable: [brackets, block-words, tag-pairs]'),
);

test('many colours in a row do not nest', () => {
  const text = '\\color{red} a\n\\color{blue} b\n'.repeat(1000);
  expect(using('a.tex', text, 'disable: [brackets]', (document) => document.tokens().length)).toBe(2000);
});
