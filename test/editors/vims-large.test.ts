// What a large buffer has besides colours, though Vim and Neovim are spared work there.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, PROGRAM, read } from '../support/folders';
import { eventually, NEOVIM, open, testIn, VIM } from './vims-remote';

const version = spawnSync('nvim', ['--version'], { env: process.env }).stdout?.toString();
const SWITCHABLE = {
  ...NEOVIM,
  needs: { 'nvim 0.12 or later': /^NVIM v(?:[1-9]|0\.(?:1[2-9]|[2-9]\d))/.test(version) },
};
const NATIVE = {
  ...VIM,
  name: "Vim with vim-lsp's native client",
  config: (lines) => VIM.config(`let g:lsp_use_native_client = 1\n${lines}`),
};
const TAPPED = { ...VIM, config: (lines) => VIM.config(lines.replace(PROGRAM, join(__dirname, 'tap.mjs'))) };
const RULES =
  "rules:\n  - { id: tag, start: '<b>', end: '</b>', captures: { start: conceal, end: conceal, body: red bold nospell } }\n";
const LINE = 'total = f(total) # TODO é <b>teh</b>\n';
const project = (files) => folderWith({ '.git/HEAD': '', '.nestlight.yaml': RULES, ...files });
const errorsIn = (setup) =>
  setup === VIM ? 'lsp#get_buffer_diagnostics_counts().error' : "luaeval('#vim.diagnostic.get(0)')";

const LOOKS = {
  vim: 'sort(map(prop_list(1), {_, prop -> string([prop.col, prop.length, prop.type])}) + map(filter(getmatches(), {_, match -> match.pos1[0] == 1}), {_, match -> string(match.pos1)}))',
  nvim: `sort(map(nvim_buf_get_extmarks(0, -1, 0, [0, -1], {'details': v:true}), {_, mark -> string([mark[2], items(filter(mark[3], {key -> key !=# 'ns_id'}))->sort()])}))`,
};

testIn([VIM, NEOVIM], 'paints a line of a large file as it does in a small one', async (setup) => {
  const editor = await open(setup, project({ 'small.py': LINE, 'large.py': LINE.repeat(5000) }), 'small.py');
  await editor.paints(1, 'NestlightTodo');
  await editor.run('NestlightOccurrences');
  const small = await editor.value(LOOKS[setup.program]);
  await editor.edit('large.py');
  await editor.until(LOOKS[setup.program], small);
  await editor.until('&conceallevel', 2);
});

testIn([VIM, NEOVIM], "lights the word's occurrences as a large file scrolls", async (setup) => {
  const editor = await open(setup, project({ 'a.py': LINE.repeat(4000) }), 'a.py');
  await editor.type('l');
  await editor.paints(5, 'NestlightOccurrence');
  await editor.type('3000G');
  await editor.paints(3005, 'NestlightOccurrence');
  await editor.until('Painted(5)', expect.not.arrayContaining(['NestlightOccurrence']));
  await editor.type('ix<Esc>');
  await editor.until('Painted(3005)', expect.not.arrayContaining(['NestlightOccurrence']));
});

testIn([VIM, NEOVIM], 'hides occurrences in Insert mode in a large file only', async (setup) => {
  const editor = await open(setup, project({ 'small.py': LINE.repeat(5), 'large.py': LINE.repeat(4000) }), 'large.py');
  await editor.type('l');
  await editor.paints(5, 'NestlightOccurrence');
  // At the start of a line, the cursor does not move on the way in or out.
  for (const leave of ['<Esc>', '<C-C>']) {
    await editor.type('0i');
    await editor.until('Painted(5)', expect.not.arrayContaining(['NestlightOccurrence']));
    await editor.type(leave);
    await editor.paints(5, 'NestlightOccurrence');
  }
  await editor.edit('small.py');
  await editor.type('Ototal');
  await editor.paints(5, 'NestlightOccurrence');
});

testIn([VIM, NATIVE, NEOVIM], 'paints what is typed in a large file', async (setup) => {
  const editor = await open(setup, project({ 'a.py': `x = 1\n${LINE.repeat(4000)}` }), 'a.py');
  await editor.paints(2, 'NestlightTodo');
  await editor.type('A # NOT');
  await editor.until('getline(1)', 'x = 1 # NOT');
  await editor.type('E');
  await editor.paints(1, 'NestlightNote');
  await editor.type('S');
  await editor.until('Painted(1)', expect.not.arrayContaining(['NestlightNote']));
  expect(await editor.value('v:errmsg')).toBe('');
});

testIn([TAPPED], 'opens a document again that vim-lsp closed or renamed between keys', async (setup) => {
  const editor = await open(setup, project({ 'a.py': LINE, 'sub/b.py': '' }), 'a.py');
  const home = await editor.value('$HOME');
  await editor.run('enew', 'call setline(1, "x # ATODO")', 'setfiletype python');
  await editor.type('04lx');
  await editor.paints(1, 'NestlightTodo');
  for (const command of ['set nobuflisted', 'cd sub']) {
    await editor.type('rx');
    await editor.until('Painted(1)', expect.not.arrayContaining(['NestlightTodo']));
    const openings = () => read(home, 'said').split('textDocument/didOpen').length;
    const before = openings();
    await editor.run(command);
    await editor.type('rT');
    await editor.paints(1, 'NestlightTodo');
    await eventually(() => expect(openings()).toBe(before + 1));
  }
});

testIn([VIM], "pauses vim-lsp's signature help only while no server could give any", async (setup) => {
  const editor = await open(setup, project({ 'a.py': LINE.repeat(4000) }), 'a.py');
  const STATE = '[mode(), exists("#_lsp_signature_help_#CursorMovedI")]';
  await editor.type('i');
  await editor.until(STATE, ['i', 0]);
  await editor.type('<Esc>');
  await editor.until(STATE, ['n', 1]);
  await editor.type('i');
  await editor.until(STATE, ['i', 0]);
  await editor.run(setup.startMain);
  await editor.until(STATE, ['i', 1]);
});

testIn([VIM, NEOVIM], 'shows and withdraws a diagnostic in a large file', async (setup) => {
  const editor = await open(setup, project({ 'a.json': `[1,\n${'"some text",\n'.repeat(5000)}2]\n` }), 'a.json');
  await editor.paints(1, 'NestlightDepth1');
  await editor.type('G$i,');
  await editor.until('getline("$")', '2,]');
  await editor.type('<Esc>');
  await editor.until(errorsIn(setup), 1);
  await editor.type('x');
  await editor.until(errorsIn(setup), 0);
});

testIn([VIM, NEOVIM], 'paints a large file that is read again or renamed', async (setup) => {
  const editor = await open(setup, project({ 'a.py': LINE.repeat(5000) }), 'a.py');
  await editor.paints(1, 'NestlightTodo');
  await editor.run(`call writefile(['# NOTE'] + getline(1, '$'), 'a.py')`, 'edit!');
  await editor.paints(1, 'NestlightNote');
  await editor.run('saveas b.py');
  await editor.type('ggcc# FIXME<Esc>');
  await editor.paints(1, 'NestlightFixme');
});

testIn([SWITCHABLE], 'follows vim.lsp.semantic_tokens.enable in a large file', async (setup) => {
  const editor = await open(setup, project({ 'a.py': LINE.repeat(5000) }), 'a.py');
  await editor.paints(1, 'NestlightTodo');
  await editor.run('lua vim.lsp.semantic_tokens.enable(false)', 'redraw!');
  await editor.until('Painted(1)', expect.not.arrayContaining(['NestlightTodo']));
  await editor.run('lua vim.lsp.semantic_tokens.enable(true)', 'redraw!');
  await editor.paints(1, 'NestlightTodo');
});
