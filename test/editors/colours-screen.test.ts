// Exact colours, swatches and cells past a line's end, as a terminal gets them from each editor.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, nestlight, testIf } from '../support/folders';
import { EDITORS, openInTerminal } from './terminal';
import { eventually } from './vims-remote';

const RULES = `rules:
  - { id: ink, words: [rust], style: '#c16e0d on#203040' }
  - { id: night, words: [night], style: '#101018' }
  - { id: ruler, lines: [1, 6], columns: [31, 33], virtual: true, style: 'on#405060' }
  - { id: edge, lines: [1, 1], columns: [36, 400], virtual: true, style: 'on#605040' }
`;
const LINES = [
  '/* é rust night */',
  'a { color: #ff8800; }',
  '',
  '\tb { top: 0; }',
  `/* ${'x'.repeat(26)}*/`,
  '/* 漢字 */',
  '/* last */',
];
const PADDING = 'p { margin: 0; }\n'.repeat(4000);

const vimKeys = {
  config: 'set termguicolors background=dark\n',
  openLine: ['ggO', 'Escape'],
  type: (text) => [`ggA${text}`, 'Escape'],
  deleteLine: ['ggdd'],
  recolour: ['2G0f#lR00ff', 'Escape'],
  light: [':set background=light | colorscheme morning', 'Enter'],
};
const KEYS = {
  Neovim: {
    ...vimKeys,
    config: 'vim.o.termguicolors = true\nvim.o.background = "dark"\nvim.o.signcolumn = "no"\n',
    off: [
      ':lua if vim.fn.has("nvim-0.12") == 1 then vim.lsp.semantic_tokens.enable(false) vim.lsp.document_color.enable(false) else vim.lsp.buf_detach_client(0, 1) end',
      'Enter',
    ],
    on: [
      ':lua if vim.fn.has("nvim-0.12") == 1 then vim.lsp.semantic_tokens.enable(true) vim.lsp.document_color.enable(true) else vim.lsp.buf_attach_client(0, 1) end',
      'Enter',
    ],
  },
  Vim: {
    ...vimKeys,
    config: `${vimKeys.config}set signcolumn=no\nlet &t_8f = "\\<Esc>[38;2;%lu;%lu;%lum"\nlet &t_8b = "\\<Esc>[48;2;%lu;%lu;%lum"\n`,
  },
  Emacs: {
    config:
      "(menu-bar-mode -1)\n(setq css-fontify-colors nil)\n(set-terminal-parameter nil 'background-mode 'dark)\n(frame-set-background-mode nil)\n",
    openLine: ['M-<', 'C-o'],
    type: (text) => ['M-<', 'C-e', text],
    deleteLine: ['M-<', 'C-k', 'C-k'],
    recolour: ['M-<', 'C-s', '#', 'Enter', 'C-d', 'C-d', 'C-d', 'C-d', '00ff'],
    light: ['M-:', "(load-theme 'tango t)", 'Enter'],
    off: ['M-:', '(nestlight-mode -1)', 'Enter'],
    on: ['M-:', '(nestlight-mode 1)', 'Enter'],
  },
};

const code = (plane, hex) =>
  `${plane};2;${[1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)).join(';')}`;
const textOf = (cells) => cells.map(({ character }) => character).join('');
const widthOf = (cells) => cells.length + (textOf(cells).match(/\p{Script=Han}/gu)?.length ?? 0);
/** The screen columns, from 1, that have this background. */
const columnsOn = (row, hex) =>
  row.flatMap(({ background }, at) => (background === code(48, hex) ? widthOf(row.slice(0, at)) + 1 : []));
const textOn = (rows, hex) => textOf(rows.flat().filter(({ background }) => background === code(48, hex)));
const textIn = (rows, hex) => textOf(rows.flat().filter(({ foreground }) => foreground === code(38, hex)));

function expectRuler(rows) {
  expect(rows.slice(0, 8).map((row) => columnsOn(row, '#405060'))).toEqual([...Array(6).fill([31, 32, 33]), [], []]);
}

function expectEdge(rows, width) {
  const columns = columnsOn(rows[0], '#605040');
  expect(columns[0]).toBe(36);
  expect(columns.length).toBeGreaterThanOrEqual(width - 37);
  expect(columnsOn(rows[1], '#605040')).toEqual([]);
}

function expectAll(rows, swatch = '#ff8800') {
  expect([textIn(rows, '#c16e0d'), textOn(rows, '#203040'), textIn(rows, '#101018')]).toEqual([
    'rust',
    'rust',
    'night',
  ]);
  expect(textOn(rows, swatch)).toBe(swatch);
  expectRuler(rows);
}

function expectNothing(rows) {
  expect(['#203040', '#405060', '#605040', '#ff8800', '#00ff00'].map((hex) => textOn(rows, hex)).join('')).toBe('');
  expect(textIn(rows, '#c16e0d')).toBe('');
}

for (const editor of EDITORS) {
  for (const [size, padding] of [
    ['small', ''],
    ['large', PADDING],
  ]) {
    testIf(editor.needs)(
      `${editor.name} draws exact colours, swatches and cells in a ${size} file`,
      async () => {
        const keys = KEYS[editor.name];
        const folder = folderWith({
          '.git/HEAD': '',
          '.nestlight.yaml': RULES,
          'a.css': `${LINES.join('\n')}\n${padding}`,
        });
        const lines = editor.prelude + nestlight(folder, ['setup', editor.setup]).stdout + keys.config;
        const terminal = openInTerminal(editor, lines, folder, 'a.css', { COLORTERM: 'truecolor' });
        const after = async (pressed, check) => {
          if (pressed.length) terminal.press(...pressed);
          await eventually(() => check(terminal.rows())).catch((error) => {
            error.message += `\nafter ${pressed.join(' ')}\n${terminal
              .rows()
              .map((row) => textOf(row).trimEnd())
              .join('\n')}`;
            throw error;
          });
        };
        try {
          await after([], (rows) => {
            expectAll(rows);
            expectEdge(rows, 120);
            // Emacs writes #000000 as the terminal's own black.
            const inBlack = rows.flat().filter(({ foreground }) => [code(38, '#000000'), '30'].includes(foreground));
            expect(textOf(inBlack)).toContain('#ff8800');
            expect(textOn(rows, '#d0d0d0')).toBe('night');
          });
          await after(keys.openLine, (rows) => {
            expect(textOf(rows[1])).toContain('rust');
            expectAll(rows);
            expectEdge(rows, 120);
          });
          for (const [text, length] of [
            ['abc', 3],
            ['d'.repeat(28), 31],
            ['efg', 34],
          ])
            await after(keys.type(text), (rows) => {
              expect(textOf(rows[0]).trimEnd()).toHaveLength(length);
              expectAll(rows);
              expectEdge(rows, 120);
            });
          await after(keys.deleteLine, (rows) => {
            expect(textOf(rows[0])).toContain('rust');
            expectAll(rows);
          });
          await after(keys.recolour, (rows) => {
            expectAll(rows, '#00ff00');
            expect(textOn(rows, '#ff8800')).toBe('');
          });
          for (const width of [140, 70]) {
            terminal.resize(width, 40);
            await after([], (rows) => {
              expectAll(rows, '#00ff00');
              expectEdge(rows, width);
            });
          }
          await after(keys.light, (rows) => {
            expectAll(rows, '#00ff00');
            expectEdge(rows, 70);
            expect(textOn(rows, '#d0d0d0')).toBe('');
          });
          if (keys.off) {
            await after(keys.off, expectNothing);
            await after(keys.on, (rows) => {
              expectAll(rows, '#00ff00');
            });
          }
          writeFileSync(join(folder, '.nestlight.yaml'), 'features: { colors: false }\n');
          await after([], expectNothing);
        } finally {
          terminal.close();
        }
      },
      300_000,
    );
  }
}

const NUMBERED = {
  Neovim: 'vim.cmd("set notermguicolors number list listchars=eol:$")\n',
  Vim: 'set notermguicolors number list listchars=eol:$\n',
  Emacs: '(menu-bar-mode -1)\n(global-display-line-numbers-mode 1)\n',
};

for (const editor of EDITORS) {
  testIf(editor.needs)(`${editor.name} draws the nearest of 256 colours, beside line numbers`, async () => {
    const folder = folderWith({ '.git/HEAD': '', '.nestlight.yaml': RULES, 'a.py': 'rust = "#ff8800"\n' });
    const lines = editor.prelude + nestlight(folder, ['setup', editor.setup]).stdout + NUMBERED[editor.name];
    const terminal = openInTerminal(editor, lines, folder, 'a.py', { COLORTERM: undefined });
    try {
      await eventually(() => {
        const [row, next] = terminal.rows();
        const start = textOf(row).indexOf(editor.name === 'Emacs' ? 'rust = "#ff8800"' : 'rust = "#ff8800"$');
        expect([row[start]?.foreground, row[start + 8]?.background]).toEqual(['38;5;130', '48;5;208']);
        const isPainted = (cell) => Boolean(cell?.background) && cell.background !== row[start + 6].background;
        expect(row.slice(start + 29, start + 34).map(isPainted)).toEqual([false, true, true, true, false]);
        expect(next.slice(start).filter(isPainted)).toEqual([]);
      });
    } finally {
      terminal.close();
    }
  });
}
