import { nearestTerminalColour } from '../../server/views/palette';
import { expectPainted, ruleSetOf, rules, using } from '../support/engine';
import { folderWith, nestlight } from '../support/folders';
import { serving } from '../support/servers';
import { expectExact } from './spelt';

const INK = rules("id: ink, words: [rust], style: '#C16E0D on#203080 bold'");

test('an exact colour is sent as its nearest name', () => {
  expectPainted('a.txt', '«orange onBlue bold|rust»', INK);
  for (const [hex, word] of [
    ['#e01010', 'red'],
    ['#f0e020', 'yellow'],
    ['#208020', 'green'],
    ['#20c0c0', 'cyan'],
    ['#c020c0', 'magenta'],
    ['#000000', 'gray'],
    ['#ffffff', 'gray'],
  ])
    expectPainted('a.txt', `«${word}|a»`, rules(`id: a, words: [a], style: '${hex}'`));
});

test('colour and background are settled apart, and a named one hides an exact one', () => {
  const yaml = rules(
    "id: all, match: '.+', style: '#110000 on#000011'",
    "id: b, words: [b], style: '#220000'",
    'id: c, words: [c], style: red',
    'id: d, words: [d], style: onBlue',
  );
  const rest = '#110000 on#000011';
  expectExact('a.txt', `«#220000 on#000011|b»«${rest}| »«red on#000011|c»«${rest}| »«#110000 onBlue|d»`, yaml);
});

test('two exact colours with one nearest name stay two tokens, and a bracket keeps its own', () => {
  expectExact(
    'a.c',
    '«#ff0000|a»«#ee0000|b»«depth1|()»',
    rules("id: a, match: '.+', style: '#ff0000', priority: -2", "id: b, match: b, style: '#ee0000'"),
  );
});

test('a capture gives its colour exactly, but for the eight names of the theme', () => {
  const yaml = rules("id: a, match: '(?<c>[^ ]+)', style: ':[c]'");
  expectExact('a.txt', '«#e01010|#e01010» «#ff6347|tomato» «blue|blue» «#ff8800|#f80» nothing', yaml);
});

test('embedded code keeps its exact colours', () => {
  expectExact(
    'a.md',
    '```py\n«#c16e0d|rust»\n```',
    rules("id: a, languages: [python], words: [rust], style: '#c16e0d'"),
  );
});

test.each([
  ["'#f00'", /six hexadecimal digits/],
  ["'on#12345g'", /as in on#c16e0d/],
  ["'red #ff0000'", /at most one colour/],
  ["'onRed on#ff0000'", /at most one background/],
  ['#ff0000', /put #rrggbb in quotes/],
])('the style %s is refused', (style, message) => {
  expect(() => ruleSetOf(`rules:\n  - id: a\n    words: [a]\n    style: ${style}\n`)).toThrow(message);
});

test('highlight shows the exact colours in each format', () => {
  const folder = folderWith({ '.nestlight.yaml': INK, 'a.txt': 'rust TODO\n' });
  const as = (format) => nestlight(folder, ['highlight', '--format', format, 'a.txt']).stdout;
  const [exact, named] = as('json').trim().split('\n').map(JSON.parse);
  expect(exact).toMatchObject({ style: 'orange onBlue bold', color: '#c16e0d', background: '#203080' });
  expect(Object.keys(named).filter((key) => /color|background/.test(key))).toEqual([]);
  expect(as('ansi')).toContain('\x1b[38;2;193;110;13;48;2;32;48;128;1mrust\x1b[0m');
  expect(as('html')).toContain('<span class="orange onBlue bold" style="color:#c16e0d;background:#203080">rust</span>');
});

test('only a client that asks gets the exact colours, in its own encoding', async () => {
  const client = await serving('a.txt', 'é rust\n', {
    initializationOptions: { rules: [{ id: 'ink', words: ['rust'], style: '#101018' }] },
    capabilities: { general: { positionEncodings: ['utf-8'] } },
  });
  expect(await client.tokens('a.txt')).toEqual(['0:3+4 gray']);
  expect(await client.ask('semanticTokens/full', 'a.txt')).not.toHaveProperty('extras');
  expect((await client.ask('semanticTokens/full', 'a.txt', { extras: {} })).extras).toEqual({
    looks: [{ color: '#101018', color256: 233, lostOn: 'dark' }],
    colors: [[0, 3, 7, 0]],
    swatches: [],
    cells: [],
  });
});

test("each of a terminal's fixed colours is its own nearest", () => {
  const levels = ['00', '5f', '87', 'af', 'd7', 'ff'];
  const cube = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => `#${red}${green}${blue}`)));
  const grays = Array.from({ length: 24 }, (_, at) => `#${(8 + 10 * at).toString(16).padStart(2, '0').repeat(3)}`);
  expect([...cube, ...grays].map(nearestTerminalColour)).toEqual(Array.from({ length: 240 }, (_, at) => 16 + at));
});

describe('virtual cells', () => {
  const cells = (text, ...items) =>
    using('a.c', text, rules(...items), (document) =>
      document.virtualCells().map(({ line, from, to, exact }) => `${line}:${from}-${to}${exact?.background ?? ''}`),
    );
  const BOX = 'id: box, columns: [3, 4], style: onRed';

  test('are on every line of the rectangle, empty ones too, but not after the last line ending', () => {
    expect(cells('a\r\n\r\nlonger\r\n', `${BOX}, virtual: true`)).toEqual(['0:2-4', '1:2-4', '2:2-4']);
    expect(cells('a\n\nb\n', `${BOX}, virtual: true, lines: [2, 2]`)).toEqual(['1:2-4']);
    expect(cells('a\nb\nc', `${BOX}, virtual: true, lines: [2]`)).toEqual(['1:2-4', '2:2-4']);
    expect(cells('a\n', BOX)).toEqual([]);
  });

  test('keep to the scope, and settle overlaps', () => {
    expect(cells('a\n/*\n\n*/ b\n', `${BOX}, virtual: true, inside: comment`)).toEqual(['1:2-4', '2:2-4']);
    expect(cells('a', `${BOX}, virtual: true`, "id: wide, columns: [1, 6], style: 'on#101010', virtual: true")).toEqual(
      ['0:0-2#101010', '0:2-4', '0:4-6#101010'],
    );
  });

  test('add no token, and need a rectangle', () => {
    expectPainted('a.txt', 'a\nab«onRed|c»', rules(`${BOX}, virtual: true`));
    expect(() => ruleSetOf(rules('id: a, lines: [1], virtual: true'))).toThrow(/"virtual" needs "columns"/);
    expect(() => ruleSetOf(rules(`${BOX}, match: a, virtual: true`))).toThrow(/is for a rectangle/);
  });
});

describe('indent-levels', () => {
  const ON = 'enable: [indent-levels]';

  test.each([
    ['two spaces', 'a\n«onYellow|  »b\n«onYellow|  »«onGreen|  »c\n'],
    ['three', 'a\r\n«onYellow|   »b\r\n«onYellow|   »«onGreen|   »c\r\n'],
    ['four, with a continuation', 'a\n«onYellow|    »b\n«onYellow|    »«onGreen|    »c\nd\n«onYellow|  »e\n'],
    ['eight', 'a\n«onYellow|        »b\n«onYellow|        »«onGreen|        »c\n'],
    ['tabs', 'a\n«onYellow|\t»«onGreen|\t»«onMagenta|  »b\n'],
    [
      'two beside block comments',
      '/*\n«onYellow| »* a\n«onYellow| »*/\nb\n«onYellow|  »c\n«onYellow|  »«onGreen|  »d\n',
    ],
  ])('follows %s', (_, marked) => expectPainted('a.txt', marked, ON));

  test('takes other styles for its levels', () => {
    expectPainted('a.txt', 'a\n  b\n  «onRed|  »c', `${ON}\n${rules('id: indent-levels, captures: { b: onRed }')}`);
  });
});
