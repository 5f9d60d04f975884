import { folderWith } from '../support/folders';
import { has } from './drive';
import { DEFAULT_COLOURS, eventually, NEOVIM, openOnScreen, testIn, VIM } from './vims-remote';

const BOTH = [VIM, { ...NEOVIM, needs: { ...NEOVIM.needs, ...has('vim') } }];
const TAGS = ['TODO', 'FIXME', 'NOTE'];
const LINES = [`# ${TAGS.join(' x ')} x`, 'total = total + 1'];
const STATUS_ROW = 9;
const TERMINALS = { dark: { fg: '#ffffff', bg: '#000000' }, light: { fg: '#000000', bg: '#ffffff' } };
/** There are over a hundred looks to draw. */
const TIMEOUT_MS = 900_000;

function luminance(hex) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

const contrast = ({ fg, bg }) => Math.max(luminance(fg) / luminance(bg), luminance(bg) / luminance(fg));

/** The colours of a cell, in a terminal whose own suit the editor's 'background'. */
function coloursOf(cell, background) {
  const [fg, bg] = ['fg', 'bg'].map((key) =>
    cell[key] === DEFAULT_COLOURS[key] ? TERMINALS[background][key] : cell[key],
  );
  return cell.reverse ? { fg: bg, bg: fg } : { fg, bg };
}

/** Shows each scheme that the editor ships, dark and light, with and without 'termguicolors'. Gathers the faults. */
async function inEveryLook(editor, faultsOf) {
  const schemes = await editor.value('getcompletion("", "color")');
  expect(schemes).toEqual(expect.arrayContaining(['default', 'desert']));
  const textOf = (cells) => cells.map(({ chars }) => chars).join('');
  const faults = [];
  for (const colours of ['termguicolors', 'notermguicolors']) {
    for (const background of ['dark', 'light']) {
      for (const scheme of schemes) {
        const look = `${scheme} ${background} ${colours}:`;
        await editor.run(
          'unlet! g:colors_name',
          `noautocmd set ${colours} background=${background}`,
          `colorscheme ${scheme}`,
          `let g:look = "${look}"`,
          'redraw!',
        );
        const actual = await editor.value('&background');
        const rows = await eventually(async () => {
          // The status line is drawn after the text.
          expect(textOf(await editor.cells(STATUS_ROW))).toContain(look);
          const drawn = [await editor.cells(1), await editor.cells(2)];
          expect(drawn.map((cells) => textOf(cells).trimEnd())).toEqual(LINES);
          return drawn.map((cells) => cells.map((cell) => ({ ...cell, ...coloursOf(cell, actual) })));
        });
        faults.push(...faultsOf(rows).map((fault) => `${look} ${fault}`));
      }
    }
  }
  return faults;
}

async function start(setup) {
  const editor = await openOnScreen(setup, folderWith({ '.git/HEAD': '', 'a.py': `${LINES.join('\n')}\n` }), 'a.py');
  await editor.run('let g:look = ""', 'set laststatus=2 statusline=%{g:look} noshowmode');
  await editor.paints(1, 'NestlightTodo');
  await editor.type('j');
  await editor.paints(2, 'NestlightOccurrence');
  return editor;
}

const lookOf = ({ fg, bg, underline }) => `${fg} on ${bg}${underline ? ', underlined' : ''}`;

testIn(
  BOTH,
  'draws legible tags and a visible selection in every scheme',
  async (setup) => {
    const editor = await start(setup);
    await editor.type('vll');
    await editor.until('mode()', 'v');
    const faults = await inEveryLook(editor, ([comment, code]) => [
      ...TAGS.map((tag) => [tag, comment[LINES[0].indexOf(tag)]])
        .filter(([, cell]) => contrast(cell) < 4.5)
        .map(([tag, cell]) => `${tag} is ${lookOf(cell)}`),
      ...[4, 8]
        .filter((column) => lookOf(code[column]) === lookOf(code[0]))
        .map((column) => `${column} looks selected`),
    ]);
    expect(faults).toEqual([]);
  },
  TIMEOUT_MS,
);

testIn(BOTH, 'hides occurrences while there is a selection, and they do not look like one', async (setup) => {
  const editor = await start(setup);
  const lookAt = async (column) => lookOf((await editor.cells(2))[column]);
  await eventually(async () => expect(await lookAt(8)).not.toBe(await lookAt(7)));
  const occurrence = await lookAt(8);
  for (const keys of ['vll', 'V', '<C-V>ll', 'gh']) {
    await editor.type(`0${keys}`);
    await editor.until('Painted(2)', expect.not.arrayContaining(['NestlightOccurrence']));
    if (keys === 'vll')
      await eventually(async () => expect([occurrence, await lookAt(7)]).not.toContain(await lookAt(0)));
    await editor.type('<Esc>');
    await editor.paints(2, 'NestlightOccurrence');
  }
});

testIn(BOTH, "shows a marked word's background on a tag that has one of its own", async (setup) => {
  const editor = await start(setup);
  await editor.run('set termguicolors', 'colorscheme desert', 'NestlightMark TODO');
  const marked = await editor.value('synIDattr(hlID("NestlightOnRed"), "bg#")');
  await eventually(async () => expect((await editor.cells(1))[2].bg).toBe(marked));
});

testIn([VIM], 'keeps the whole of a long message on screen until the next key', async (setup) => {
  const folder = folderWith({ '.git/HEAD': '', 'a.py': 'g(1)\n', 'b.py': 'g(2)\n' });
  const editor = await openOnScreen(setup, folder, 'b.py');
  await editor.run('setlocal nomodifiable');
  await editor.edit('a.py');
  async function screen() {
    let text = '';
    for (let row = 1; row <= 10; row++) text += `${(await editor.cells(row)).map(({ chars }) => chars).join('')} `;
    return text.replace(/\s+/g, ' ');
  }
  for (const [command, message] of [
    ['NestlightRewrite! g(:[x]) ==> h(:[x])', /nothing was changed: "b.py" is not modifiable/],
    ['NestlightRewrite g(:[x] ==> h', /bad pattern/],
    ['NestlightRewrite g(:[x]) ==> h(:[x]', /1 skipped a.py:1: the template leaves/],
    ['NestlightExplain', /language: python.*style: /],
  ] as const) {
    await editor.type(`:${command}<CR>`);
    await eventually(async () => expect(await screen()).toMatch(message));
  }
  await editor.type('rk');
  await editor.until('[getline(1), popup_list()]', ['k(1)', []]);
});
