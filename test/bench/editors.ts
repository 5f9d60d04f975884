// What a key costs the editor's own process, with our plugin, with its LSP client alone, and with neither.
import { join } from 'node:path';
import { EDITORS, openInTerminal } from '../editors/terminal';
import { folderWith, nestlight } from '../support/folders';
import { costOf } from './cpu';
import { cppOf } from './inputs';
import { relative, row, timed } from './measure';

const ROUNDS = 5;
const WARM_UPS = 2;
const IDLE_SERVER = [process.execPath, join(__dirname, 'editors-idle-server.mjs')]
  .map((word) => JSON.stringify(word))
  .join(', ');
/** The lines that attach an editor to a server that does nothing. */
const FLOORS = {
  Neovim: `vim.api.nvim_create_autocmd("FileType", { callback = function() vim.lsp.start({ name = "idle", cmd = { ${IDLE_SERVER} } }) end })\n`,
  Vim: `autocmd User lsp_setup call lsp#register_server({'name': 'idle', 'cmd': [${IDLE_SERVER}], 'allowlist': ['*']})\n`,
};

export async function editors() {
  const json = oneLineJson(700_000);
  const cpp = cppOf(100_000);
  // Each place is in a common word, so that every second key has thousands of occurrences.
  const inputs = [
    { work: 'at the start of a 700 KB line of JSON', file: 'a.json', text: json, word: 'name', from: 0 },
    { work: 'in the middle of that line', file: 'a.json', text: json, word: 'name', from: json.length / 2 },
    { work: 'in 100,000 lines of C++', file: 'a.cpp', text: cpp, word: '__first, ', from: cpp.length / 2 },
  ];
  for (const editor of EDITORS) {
    const missing = Object.keys(editor.needs).find((name) => !editor.needs[name]);
    for (const input of inputs) {
      const work = `${editor.name}'s own CPU for a key ${input.work}, against no plugin`;
      if (missing) {
        row(work, `skipped, for want of ${missing}`, '', '');
        continue;
      }
      const [ours, bare, floor] = await compare(editor, input);
      relative(work, ours, bare);
      if (floor) relative('The same, with a server that does nothing in place of nestlight', floor, bare);
    }
  }
}

/** Types a letter and takes it back, by turns. Each key is left alone until all is at rest, so none shares its cost. */
async function compare(editor, { file, text, word, from }) {
  const place = text.indexOf(word, from) + 3;
  const approach = editor.name === 'Emacs' ? ['M-g', 'c', `${place}`, 'Enter'] : [`:goto ${place}`, 'Enter', 'zzi'];
  const terminals = [];
  const plugins = [editor.prelude + nestlight(folderWith(), ['setup', editor.setup]).stdout, ''];
  if (FLOORS[editor.name]) plugins.push(editor.prelude + FLOORS[editor.name]);
  try {
    for (const plugin of plugins) {
      terminals.push(openInTerminal(editor, plugin, folderWith({ '.git/HEAD': '', [file]: text }), file));
      await costOf(terminals.at(-1));
      await costOf(terminals.at(-1), ...approach);
    }
    const works = terminals.map((terminal) => (round) => costOf(terminal, round % 2 ? 'BSpace' : 'q'));
    return await timed(ROUNDS, WARM_UPS, ...works);
  } finally {
    for (const terminal of terminals) terminal.close();
  }
}

function oneLineJson(bytes) {
  const items = [];
  for (let size = 0; size < bytes; size += items.at(-1).length + 1) {
    const id = items.length;
    items.push(JSON.stringify({ id, name: `item ${id}`, tags: ['a', 'b'], at: { x: id % 97, y: [id % 7, 2] } }));
  }
  return `[${items.join(',')}]\n`;
}
