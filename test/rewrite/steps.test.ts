import fc from 'fast-check';
import { composeEdits } from '../../server/text/compose';
import { applyEdits } from '../../server/text/span';
import { rewritten, using } from '../support/engine';

/** The text after the fixes of the last rule. */
function fixed(file, text, rules, options = {}) {
  const { edits, skips } = using(file, text, JSON.stringify({ rules }), (document) =>
    document.rewrite({ rules: [rules.at(-1).id] }, options),
  );
  expect(skips).toEqual([]);
  return applyEdits(text, edits);
}

describe('let', () => {
  const each = (keys, fix = ':[all]') => [{ id: 'r', pattern: 'f(:[xs])', let: { all: { each: 'xs', ...keys } }, fix }];

  test('each parts a list at its own commas', () =>
    expect(fixed('a.js', 'x = f(a, g(b, c), "d, e",);', each({ as: 'h(:[it])', join: ' + ' }))).toBe(
      'x = h(a) + h(g(b, c)) + h("d, e");',
    ));

  test('an item gets parentheses where it needs them, and so does the whole', () =>
    expect(fixed('a.js', 'x = 2 * f(a || b, c);', each({ as: '!:[it]', join: ' && ' }))).toBe(
      'x = 2 * (!(a || b) && !c);',
    ));

  test('lines are indented to where they land', () =>
    expect(fixed('a.py', 'if x:\n    f(a, b)\n', each({ as: 'g(:[it])', join: '\n' }))).toBe(
      'if x:\n    g(a)\n    g(b)\n',
    ));

  test('where keeps some items', () =>
    expect(fixed('a.py', 'f(a, None, b)', each({ where: { not: { is: 'None' } } }, 'g(:[all])'))).toBe('g(a, b)'));

  test('with no item left, the comma goes too', () =>
    expect(fixed('a.py', 'f()\nf(None)\n', each({ where: { not: { is: 'None' } } }, 'g(:[all], x=1)'))).toBe(
      'g(x=1)\ng(x=1)\n',
    ));

  test('a spread argument stays an argument, or the match is skipped', () => {
    const skips = (text, rules) =>
      using('a.py', text, JSON.stringify({ rules }), (document) => document.rewrite({ rules: ['r'] }).skips.length);
    expect(skips('a = f(*xs, 1)\nb = f(*xs)\n', each({ join: ' + ' }))).toBe(2);
    expect(skips('f(a, *xs)', each({ as: 'w(:[it])' }, 'g(:[all])'))).toBe(1);
    expect(fixed('a.py', 'f(a, *xs)', each({}, 'g(:[all])'))).toBe('g(a, *xs)');
  });

  test('map leaves a text that it lacks, whatever that is called', () =>
    expect(
      fixed('a.js', 'm.abs(1); m.constructor(2);', [
        { id: 'r', pattern: 'm.:[[f]](:[x])', let: { g: { of: 'f', map: { abs: 'fabs' } } }, fix: ':[g](:[x])' },
      ]),
    ).toBe('fabs(1); constructor(2);'));
});

describe('steps', () => {
  const step = (id, pattern, fix, keys = {}) => ({ id, pattern, fix, ...keys });
  const [first, second] = [step('first', 'a(:[x])', 'b(:[x], 0)'), step('second', 'b(:[x], :[y])', 'c(:[y], :[x])')];

  test('each sees the result of the last, in the order given', () => {
    const run = (...steps) => fixed('a.js', 'a(1); b(2, 3);', [first, second, { id: 'r', steps }]);
    expect([run('first', 'second'), run('second', 'first')]).toEqual(['c(0, 1); c(3, 2);', 'b(1, 0); c(3, 2);']);
  });

  test('a step may have steps', () =>
    expect(
      fixed('a.js', 'a(1)', [
        first,
        second,
        { id: 'inner', steps: ['first'] },
        { id: 'r', steps: ['inner', 'second'] },
      ]),
    ).toBe('c(0, 1)'));

  test('an import goes only once its last use has', () => {
    const rules = [
      step('use', 'old.read(:[x])', 'read(:[x])'),
      step('tidy', 'import old', '', { ifFile: { not: { has: 'old.:[[_]]' } } }),
      { id: 'r', steps: ['use', 'tidy'] },
    ];
    expect(fixed('a.py', 'import old\nold.read(1)\n', rules)).toBe('read(1)\n');
    expect(fixed('a.py', 'import old\nold.read(old.x)\n', rules)).toBe('import old\nread(old.x)\n');
  });

  test('a range holds for every step', () =>
    expect(
      fixed('a.js', 'a(1); a(2); b(3, 4);', [first, second, { id: 'r', steps: ['first', 'second'] }], {
        within: { from: 6, to: 10 },
      }),
    ).toBe('a(1); c(0, 2); b(3, 4);'));

  test('the scope of a rule of steps holds for them', () =>
    expect(fixed('a.js', 'a(1)', [first, { id: 'r', languages: ['python'], steps: ['first'] }])).toBe('a(1)'));
});

test('a rewrite finds what a search does, where comments and strings are only guessed', () => {
  const text = 'f(a) {\n  x = old(1); # old(2)\n  y = "old(3)";\n}\ng(b) {\n  z = 1;\n}\n';
  const found = using('a.unheard-of', text, '', (document) => document.search({ pattern: 'old(:[x])' }).length);
  const result = rewritten('a.unheard-of', text, { pattern: 'old(:[x])', template: 'new(:[x])' }).text;
  expect([found, result.match(/new/g).length]).toEqual([3, 3]);
});

test('composed edits do what the two lists do in turn', () => {
  const drafts = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.stringMatching(/^[A-Z]{0,3}$/)), { maxLength: 6 });
  const editsIn = (text, draft) => {
    let to = 0;
    return draft
      .map(([gap, length, inserted]) => {
        const from = to + gap;
        to = from + length;
        return { from, to, text: inserted };
      })
      .filter((edit) => edit.to <= text.length);
  };
  const property = fc.property(drafts, drafts, (one, two) => {
    const text = 'abcdefghijklmnop';
    const first = editsIn(text, one);
    const between = applyEdits(text, first);
    const second = editsIn(between, two);
    const composed = composeEdits(first, second, between);
    expect(applyEdits(text, composed)).toBe(applyEdits(between, second));
    expect(composed.every(({ from, to }, at) => from <= to && from >= (composed[at - 1]?.to ?? 0))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
