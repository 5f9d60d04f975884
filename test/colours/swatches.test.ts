import { applyEdits } from '../../server/text/span';
import { at } from '../support/client';
import { ruleSetOf, rules, using } from '../support/engine';
import { serving } from '../support/servers';

/** ⟦ and ⟧ are around each swatch. */
function expectSwatches(file, marked, yaml = '') {
  const text = marked.replace(/[⟦⟧]/g, '');
  const marks = using(file, text, yaml, (document) =>
    document.swatches().map((swatch) => ({ ...swatch, text: `⟦${document.text.of(swatch)}⟧` })),
  );
  expect(applyEdits(text, marks)).toBe(marked);
}

test.each([
  ['a.css', '#fab, a:hover #bed { color:⟦#f80⟧; border: 1px solid ⟦#123456⟧; --a: ⟦#abcd⟧ } /* #fff */'],
  ['a.css', 'a { b: url(#abc), linear-gradient(⟦#000⟧,⟦#11223344⟧); c: rgb(var(--d)); e: #12345; f: rgb(1, 2) }'],
  ['a.css', 'a[href="#fff"] { b: ⟦rgba(0,0,0,.5)⟧ } @media (c: 1) { #add { d: ⟦hsl(120deg 100% 50% / 50%)⟧ } }'],
  ['a.scss', '$a: ⟦#fff⟧; b { #fab { c: darken(⟦#f00⟧, 1%) } &:hover #bed { d: #{$a} } }'],
  ['a.sass', 'a\n  color: ⟦#fff⟧ // #000\n  fill: ⟦rgb(0 0 0 / 50%)⟧\n#fab\n  top: 0\n'],
  ['a.html', '<a href="#fab" style="color: ⟦#f00⟧">#fff</a><style>a{b:⟦#123⟧}</style><script>c="⟦#abc⟧"</script>'],
  ['a.js', 'f("⟦#fff⟧", `⟦rgb(1, 2, 3)⟧`, "1px solid ⟦#000⟧", "see #123", "&#123;", "a.html#fab"); $("#add"); // #fff'],
  ['a.yaml', 'a: "⟦#ff0000⟧"\nb: #ff0000'],
  ['a.md', '#fff\n```css\na { b: ⟦#fff⟧ }\n```'],
])('color-literal in %s: %s', (file, marked) => expectSwatches(file, marked));

test.each([
  ['#f80', [255, 136, 0, 1]],
  ['#FF880033', [255, 136, 0, 0.2]],
  ['rgb(100%, 0%, 20%)', [255, 0, 51, 1]],
  ['rgb(300 -1 0 / 25%)', [255, 0, 0, 0.25]],
  ['hsl(120, 100%, 25%)', [0, 128, 0, 1]],
  ['hsla(0.5turn, 100%, 50%, .5)', [0, 255, 255, 0.5]],
  ['hsl(-120 100% 50%)', [0, 0, 255, 1]],
])('%s is %j', (spelt, rgba) => {
  expect(using('a.css', `a { b: ${spelt} }`, '', (document) => document.swatches())).toMatchObject([{ rgba }]);
});

test('color takes a capture or the region, and passes over what is no colour', () => {
  const yaml = rules("id: hex, match: '0x(?<rgb>\\w+)', color: rgb", 'id: name, words: [teal, tea], color: true');
  expectSwatches('a.c', 'f(0x⟦ff8800⟧, 0x12, ⟦teal⟧, tea);', yaml);
  expect(() => ruleSetOf(rules('id: a, match: a, color: b'))).toThrow(/"b"/);
});

test('a colour that two rules find has one swatch', () => {
  expectSwatches('a.css', 'a { b: ⟦#fff⟧ }', rules("id: own, match: '#\\w+', color: true"));
});

test.each([
  'disable: [color-literal]',
  'features: { colors: false }',
  rules('id: color-literal, words: [b], style: red'),
])('there are none with %s', (yaml) => expectSwatches('a.css', 'a { b: #fff }', yaml));

test('they are document colours, and a picker keeps the form that is there', async () => {
  const client = await serving('a.css', '/* 🙂 */ a { b: #FF0000; c: hsl(0, 100%, 50%) }');
  expect(client.capabilities.colorProvider).toBe(true);
  const red = { red: 1, green: 0, blue: 0, alpha: 1 };
  const [hex, hsl] = [at(0, 16, 0, 23), at(0, 28, 0, 45)];
  expect(await client.ask('documentColor', 'a.css')).toEqual([
    { range: hex, color: red },
    { range: hsl, color: red },
  ]);
  const offered = async (range, alpha) =>
    (await client.ask('colorPresentation', 'a.css', { range, color: { red: 0, green: 0, blue: 1, alpha } })).map(
      ({ textEdit }) => textEdit.newText,
    );
  expect(await offered(hex, 1)).toEqual(['#0000FF', 'rgb(0, 0, 255)', 'hsl(240, 100%, 50%)']);
  expect(await offered(hsl, 0.2)).toEqual(['hsla(240, 100%, 50%, 0.2)', '#0000ff33', 'rgba(0, 0, 255, 0.2)']);
});
