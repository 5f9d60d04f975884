// What a large buffer has besides colours, though Vim and Neovim are spared work there.
import { spawnSync } from 'node:child_process';
import { folderWith } from '../support/folders';
import { NEOVIM, open, testIn, VIM } from './vims-remote';

const version = spawnSync('nvim', ['--version'], { env: process.env }).stdout?.toString();
const SWITCHABLE = {
  ...NEOVIM,
  needs: { 'nvim 0.12 or later': /^NVIM v(?:[1-9]|0\.(?:1[2-9]|[2-9]\d))/.test(version) },
};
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
