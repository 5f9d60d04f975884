import { folderWith, nestlight, testIf } from '../support/folders';
import { EDITORS, openInTerminal } from './terminal';

const EMACS = EDITORS.find(({ name }) => name === 'Emacs');
const KEYS = `(keymap-global-set "<f5>" 'nestlight-command-map)\n(add-to-list 'mode-line-misc-info 'nestlight-mode-line-tags t)\n`;

testIf(EMACS.needs)('Emacs previews a rewrite as it is typed, and leaves nothing after C-g', async () => {
  const folder = folderWith({ 'a.py': '# TODO\nx = g(1) + 2\n' });
  const terminal = openInTerminal(EMACS, nestlight(folder, ['setup', 'emacs']).stdout + KEYS, folder, 'a.py');
  const textOf = (cells) => cells.map(({ character }) => character).join('');
  const isLit = (cells) => cells[textOf(cells).indexOf('g(1)')].background !== '';
  async function until(holds) {
    const end = Date.now() + 60_000;
    for (let cells = terminal.cells(); !holds(textOf(cells), cells); cells = terminal.cells()) {
      if (Date.now() > end) throw new Error(`never ${holds}:\n${textOf(cells)}`);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
  try {
    await until((text) => text.includes('TODO:1'));
    terminal.press('F5', 'r', 'g(:[x])');
    await until((_, cells) => isLit(cells));
    terminal.press('BSpace', 'BSpace');
    await until((_, cells) => !isLit(cells));
    expect(textOf(terminal.cells()).trimEnd()).toMatch(/Pattern: g\(:\[x$/);
    terminal.press('])', 'Enter', 'h(:[x])');
    await until((text) => text.includes('g(1)h(1) + 2'));
    terminal.press('C-g');
    await until((text, cells) => text.includes('x = g(1) + 2') && !isLit(cells));
  } finally {
    terminal.close();
  }
});
