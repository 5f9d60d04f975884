import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleSetOf } from '../support/engine';
import { ROOT } from '../support/folders';
import { seeded } from '../support/random';
import { compareDelimiters } from './oracle/delimiters';
import { randomScript } from './oracle/scripts';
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

describe('delimiters that have no doubt read what the grammar does', () => {
  const languageOf = (id) => ruleSetOf().languages.named(id);

  test.each([
    ['javascript', 'same', 'if (!/[(]/.test(b)) x = a / b / c, y = (a) / 2; // it\'s\n/re"/g.exec(s)'],
    ['javascript', 'same', "x = <a b='\\' {...c} /* ' */>\n  it's &amp; {d ? <b/> : `${<>\"</>}`}\n  </a>;"],
    ['javascript', 'same', '#!/usr/bin/env node\nx = a < b, y = c++ / 2, z = d\n  / e;'],
    ['tsx', 'same', "f = <T,>(a: T) => <A<B> c={a / 2}>'</A>; let g: <T>(a: T) => T;"],
    ['typescript', 'same', "x = <T>y / 2 + '/';"],
    ['javascript', 'in doubt', "if (a) /'/.flags;"],
    ['javascript', 'same', 'x = leído / 2; // a\nx = leído / f(1) / 2 + o. in / 2; // b'],
    ['javascript', 'in doubt', 'x = o.\n  default / 2; // a'],
    ['typescript', 'in doubt', 'x = a as B<C> / 2; // a'],
    ['typescript', 'in doubt', 'x = `a`! / f(1) / 2;'],
    ['javascript', 'in doubt', 'function f() { return / a/, b; }'],
    ['javascript', 'in doubt', 'x = < p>f(0)</ p>;'],
    ['javascript', 'same', 'x = (a)/2 + b[0]/g.test(c);'],
    ['javascript', 'in doubt', 'if (a) <a>b</a>;'],
  ])('%s, %s: %s', (id, verdict, code) => {
    for (const chunkLength of [1, 2048]) expect(compareDelimiters(languageOf(id), code, chunkLength)).toBe(verdict);
  });

  test.each(['javascript', 'typescript', 'tsx'])('in random %s', (id) => {
    const random = seeded(1);
    const scripts = Array.from({ length: 400 }, () => randomScript(id, random));
    const verdicts = scripts.map((code) => [code, compareDelimiters(languageOf(id), code)]);
    expect(verdicts.filter(([, verdict]) => typeof verdict === 'number')).toEqual([]);
    expect(verdicts.filter(([, verdict]) => verdict === 'same').length).toBeGreaterThan(100);
  });

  test.each([
    ['javascript', 'js'],
    ['typescript', 'ts'],
  ])('in real %s', (id, extensions) => {
    const files = filesOf({ extensions }, AT_HAND).slice(0, 60);
    const verdicts = files.map((file) => [file, compareDelimiters(languageOf(id), readFileSync(file, 'utf8'))]);
    expect(verdicts.filter(([, verdict]) => typeof verdict === 'number')).toEqual([]);
    expect(verdicts.filter(([, verdict]) => verdict === 'same').length).toBeGreaterThan(50);
  });
});
