import { matches } from '../support/engine';

// On each of these lines, a regex that backtracks too much would never end.
test.each([
  ['a.awk', `x = /[${']['.repeat(200)}`],
  ['a.raku', `$a ~~ /${"'".repeat(200)}`],
  ['a.raku', `say qq :to (${' '.repeat(50_000)}`],
  ['a.raku', `say ${'qq :to:'.repeat(10_000)}`],
  ['a.aspx', `${'<script runat=a'.repeat(10_000)}\n>`],
])('%s is read past a long run of openers (%#)', (file, line) =>
  expect(matches(file, 'needle', `needle\n${line}\n`)).toEqual(['needle']),
);

test.each([
  ['a.awk', 'x = /[]k/]k[^]/]k[^k]/; k'],
  ['a.raku', `$a ~~ /'/' k <[/]> k/; k`],
  ['a.cue', 'a: ##"k"#k"##, b: k'],
  ['a.g4', `a: '\\'k' '\\\\' [\\]k] k;`],
])('%s still finds the end of each string in %s', (file, text) => expect(matches(file, 'k', text)).toEqual(['k']));
