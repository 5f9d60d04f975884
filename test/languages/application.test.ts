import { expectRewrite, expectSkip, matches } from '../support/engine';

describe.each(['a.hs', 'a.ml', 'a.elm', 'a.fs', 'a.sml', 'a.purs'])('in %s', (file) => {
  test.each([
    ['List.length :[c]', 'size :[c]', 'List.length a + 1', 'size a + 1'],
    ['List.length :[c]', 'count 0 :[c] 1', 'List.length (g a) + 1', 'count 0 (g a) 1 + 1'],
    ['List.length :[c]', ':[c] - 1', '2 * List.length M.a * 3', '2 * (M.a - 1) * 3'],
    ['f :[a] :[b]', 'g :[b] :[a]', 'f a b c + 1', 'g b a c + 1'],
    ['f :[a]', ':[a] + 1', 'f a b', '(a + 1) b'],
    [':[a] <> b', 'h :[a]', 'g a <> b', 'h (g a)'],
    ['2 * :[a]', 'twice :[a]', '2 * g a + 1', 'twice (g a) + 1'],
    [':[a] + 1', 'succ :[a]', 'g a b + 1', 'succ (g a b)'],
  ])('%s to %s in %s', (pattern, template, before, after) =>
    expectRewrite(file, pattern, template, `let x = ${before}`, `let x = ${after}`),
  );

  test('an operator is no argument', () => {
    expect(matches(file, 'f :[a]', 'let x = (f - 1, f <> a)')).toEqual([]);
    expect(matches(file, 'f :[a] :[b]', 'let x = (f - a b, f a - b)')).toEqual([]);
  });

  test('two arguments are no application', () =>
    expectSkip(file, 'f :[a]', 'g :[a] 1', 'let x = map f a', /not a whole expression/));

  test('a definition may be renamed, but not inlined', () => {
    expectRewrite(file, 'f :[a]', 'g :[a]', 'let f a b = 1', 'let g a b = 1');
    expectSkip(file, 'f :[a]', ':[a] + 1', 'let f a b = 1', /being defined/);
  });
});

test.each([
  ['a.hs', 'f :[a]', 'x = f a . g', ['f a']],
  ['a.hs', 'f :[a]', 'x = f a `div` 2', ['f a']],
  ['a.hs', 'f :[a]', 'x = f r { a = 1 } b', ['f r { a = 1 }']],
  ['a.hs', 'f :[a]', 'f :: Int\nx = f $ a', []],
  ['a.hs', 'f :[a~.*]', 'x = f a + 1', ['f a + 1']],
  ['a.hs', '2 * :[a]', 'x = 2 * f a + 1', ['2 * f a']],
  ['a.hs', ':[a] + 1', 'x = do\n  g b\n  f a + 1', ['f a + 1']],
  ['a.hs', 'import A :[rest]', 'import A as B', ['import A as B']],
  ['a.purs', 'f :[a]', 'x = f r { a: 1 }', ['f r']],
  ['a.elm', 'f :[a]', 'x = f a .name', ['f a']],
  ['a.fs', 'f :[a]', 'let x = f a.B(1) |> g', ['f a.B(1)']],
  ['a.ml', 'f :[a]', 'let x = f !r + f o#m + f a.(0) + f `A land 1', ['f !r', 'f o#m', 'f a.(0)', 'f `A']],
  ['a.sml', 'f :[a]', 'val x = f o g', []],
  ['a.nix', ':[a] + 1', '{ x = f a + 1; }', ['f a + 1']],
])('%s: %s in %j', (file, pattern, text, found) => expect(matches(file, pattern, text)).toEqual(found));

test.each([
  ['a.hs', 'x = do\n  h b\n  f a\n  h c\n', 'x = do\n  h b\n  g a 1\n  h c\n'],
  ['a.hs', 'x = h . f a . k', 'x = h . g a 1 . k'],
  ['a.ml', 'let x = h b;\n  f a land f b', 'let x = h b;\n  g a 1 land g b 1'],
  ['a.fs', 'let x =\n    h b\n    f a\n', 'let x =\n    h b\n    g a 1\n'],
])('%s: an application stands alone in %j', (file, before, after) =>
  expectRewrite(file, 'f :[a]', 'g :[a] 1', before, after),
);

describe.each(['a.hs', 'a.ml', 'a.elm'])('in %s, an application', (file) => {
  test("gets parentheses in an argument's place", () =>
    expectRewrite(file, 'old', 'f y', 'x = g old + old', 'x = g (f y) + f y'));

  test('with an operator is skipped where it may be torn', () =>
    expectSkip(file, 'f :[c] + 1', 'h :[c]', 'x = f a + 1 * 2', /may bind tighter/));
});
