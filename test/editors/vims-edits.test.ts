import { chmodSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, read } from '../support/folders';
import { ENABLE, LSPCONFIG, NEOVIM, open, testIn, VIM } from './vims-remote';

const BOTH = [VIM, NEOVIM];
const ALL = [VIM, NEOVIM, ENABLE, LSPCONFIG];
const LINE = 'x = f(1) + g(2)';
const G_TO_H = 'NestlightRewrite! g(:[x]) ==> h(:[x])';
const REWRITTEN = 'x = f(1) + h(2)';
const project = (files = {}) => folderWith({ '.git/HEAD': '', 'a.py': `${LINE}\n`, 'b.py': `${LINE}\n`, ...files });
const HITS = 'map(getqflist(), {_, item -> fnamemodify(bufname(item.bufnr), ":t") .. ":" .. item.col})';

/** Picks an action from the editor's usual menu. */
const action = (setup, kind) =>
  setup === VIM
    ? `LspCodeAction ${kind}$`
    : `lua vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.kind == "${kind}" end })`;

testIn(BOTH, 'rewrites and searches the hidden buffers that an earlier rewrite changed', async (setup) => {
  const folder = project();
  const editor = await open(setup, folder, 'a.py');
  await editor.rewrite('NestlightRewrite! f(:[x]) ==> longer_name(:[x])');
  await editor.rewrite(G_TO_H);
  expect(await editor.lines('b.py')).toEqual(['x = longer_name(1) + h(2)']);
  expect(read(folder, 'b.py')).toBe(`${LINE}\n`);
  await editor.run('NestlightSearch! h(:[x])');
  await editor.until(HITS, ['a.py:22', 'b.py:22']);
  await editor.run('cclose', 'buffer b.py', 'undo');
  expect(await editor.lines('b.py')).toEqual(['x = longer_name(1) + g(2)']);
});

testIn(ALL, 'rewrites the unsaved text of a buffer in a nested repository', async (setup) => {
  const editor = await open(setup, project({ 'sub/.git/HEAD': '', 'sub/c.py': `${LINE}\n` }), 'sub/c.py');
  await editor.run('normal! Izz = ');
  await editor.edit('a.py');
  await editor.rewrite(G_TO_H);
  expect(await editor.lines('sub/c.py')).toEqual([`zz = ${REWRITTEN}`]);
});

testIn(ALL, "takes ! to mean the current buffer's repository", async (setup) => {
  const folder = folderWith({ 'P/.git/HEAD': '', 'P/a.py': `${LINE}\n`, 'Q/.git/HEAD': '', 'Q/b.py': `${LINE}\n` });
  const editor = await open(setup, join(folder, 'P'), 'a.py');
  await editor.edit('../Q/b.py');
  await editor.rewrite(G_TO_H);
  expect(await editor.value('Modified()')).toEqual(['b.py']);
  await editor.run('NestlightSearch! f(:[x])');
  await editor.until(HITS, ['b.py:5']);
});

testIn(BOTH, "takes a workspace action to mean the current buffer's repository and buffers", async (setup) => {
  const files = { 'P/.git/HEAD': '', 'P/a.py': 'g(0)\n', 'Q/.git/HEAD': '', 'Q/b.py': 'g(1)\n', 'Q/c.py': 'g(2)\n' };
  const editor = await open(setup, join(folderWith(files), 'P'), 'a.py');
  await editor.edit('../Q/b.py');
  await editor.run('noautocmd call bufload(bufadd("../Q/c.py"))', 'call setbufline("c.py", 1, "y = g(2)")');
  const kind = 'refactor.rewrite.unwrap-call.workspace';
  await editor.rewrite(setup === VIM ? `NestlightAction ${kind}` : action(setup, kind));
  expect(await editor.value('Modified()')).toEqual(['b.py', 'c.py']);
  expect(await editor.lines('../Q/c.py')).toEqual(['y = 2']);
});

testIn(BOTH, 'refuses ! for a file that is in no project', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.edit(join(folderWith({ 'c.py': `${LINE}\n` }), 'c.py'));
  await editor.rewrite(G_TO_H, /this file is in no project/);
  expect(await editor.value('Modified()')).toEqual([]);
});

testIn(BOTH, 'changes nothing if a buffer changes during the run', async (setup) => {
  const editor = await open(setup, project({ 'c.py': `${LINE}\n` }), 'b.py');
  await editor.rewrite([G_TO_H, 'normal! Izz = '], /nothing was changed: "?b.py"? has changed.*run the command again/s);
  expect(await editor.lines('b.py')).toEqual([`zz = ${LINE}`]);
  expect(await editor.value('Modified()')).toEqual(['b.py']);
  expect(await editor.value('bufexists("c.py") ? 1 : 0')).toBe(0);
});

testIn(BOTH, "goes by a buffer's text when its file has changed on disk", async (setup) => {
  const folder = project();
  const editor = await open(setup, folder, 'a.py');
  await editor.run('set noautoread', 'noautocmd call bufload(bufadd("b.py"))');
  writeFileSync(join(folder, 'b.py'), `longer = 1; ${LINE}\n`);
  await editor.rewrite(G_TO_H);
  expect(await editor.lines('b.py')).toEqual([REWRITTEN]);
});

testIn(BOTH, 'forgets the changes of a buffer that was unloaded', async (setup) => {
  const editor = await open(setup, project(), 'b.py');
  await editor.rewrite('NestlightRewrite f(:[x]) ==> longer_name(:[x])');
  await editor.rewrite('NestlightRewrite absent(:[x]) ==> :[x]');
  await editor.edit('a.py');
  await editor.rewrite(['bunload! b.py', G_TO_H]);
  expect(await editor.lines('b.py')).toEqual([REWRITTEN]);
});

testIn(BOTH, 'changes nothing if one buffer is not modifiable', async (setup) => {
  const editor = await open(setup, project(), 'b.py');
  await editor.run('setlocal nomodifiable');
  await editor.edit('a.py');
  await editor.rewrite(G_TO_H, /nothing was changed: "?b.py"? is not modifiable/);
  expect(await editor.value('Modified()')).toEqual([]);
});

testIn(BOTH, 'changes nothing if one of several files is read-only', async (setup) => {
  const folder = project();
  chmodSync(join(folder, 'b.py'), 0o444);
  const editor = await open(setup, folder, 'a.py');
  await editor.rewrite(G_TO_H, /nothing was changed: "?b.py"? is read-only/);
  expect(await editor.value('Modified()')).toEqual([]);
  chmodSync(join(folder, 'b.py'), 0o644);
  await editor.rewrite(G_TO_H, /2 rewritten/);
  await editor.rewrite(['setlocal readonly', 'NestlightRewrite f(:[x]) ==> k(:[x])'], /1 rewritten/);
});

testIn(BOTH, 'changes nothing while another session has one of the files open', async (setup) => {
  const folder = project();
  const SWAP = 'setglobal swapfile directory=. updatecount=200';
  const other = await open(setup, folder, 'a.py');
  await other.run(SWAP, 'edit b.py');
  expect(existsSync(join(folder, '.b.py.swp'))).toBe(true);
  const editor = await open(setup, folder, 'a.py');
  await editor.run(SWAP);
  for (const _ of ['first', 'second']) await editor.rewrite(G_TO_H, /nothing was changed: "?b.py"? has a swap file/);
  expect(await editor.value('Modified()')).toEqual([]);
  await other.run('enew', 'bwipeout b.py');
  await editor.rewrite(G_TO_H, /2 rewritten/);
});

testIn(BOTH, 'takes its edits back if a later buffer fails', async (setup) => {
  const editor = await open(setup, project({ 'a.py': 'g(1,\n  2)\ng(3)\n' }), 'b.py');
  await editor.edit('a.py');
  // Stands for another plugin that locks b.py as soon as a.py changes.
  const lock =
    setup === VIM
      ? `call listener_add({-> setbufvar('b.py', '&modifiable', 0)})`
      : `lua vim.api.nvim_buf_attach(0, false, { on_lines = function() vim.bo[vim.fn.bufnr("b.py")].modifiable = false end })`;
  await editor.rewrite([lock, 'NestlightRewrite! g(:[x]) ==> h()'], /nothing was changed: "?b.py/);
  expect(await editor.lines('a.py')).toEqual(['g(1,', '  2)', 'g(3)']);
  expect(await editor.value('Modified()')).toEqual([]);
});

testIn(BOTH, 'does not apply an action to text that changed while the menu was open', async (setup) => {
  const editor = await open(setup, project({ 'c.py': 'keep(1)\n' }), 'c.py');
  if (setup === VIM) await editor.run('LspCodeAction --ui=float');
  else
    await editor.run(
      'lua vim.ui.select = function(items, _, choose) Choose = function() choose(items[1]) end end',
      'lua vim.lsp.buf.code_action()',
    );
  await editor.until(setup === VIM ? 'len(popup_list())' : 'luaeval("Choose and 1 or 0")', 1);
  await editor.run('call setline(1, "zz = keep(1)")');
  await (setup === VIM ? editor.type('<CR>') : editor.run('lua Choose()'));
  await editor.says(/nothing was changed: "?c.py"? has changed/);
  expect(await editor.lines('c.py')).toEqual(['zz = keep(1)']);
});

testIn(BOTH, 'keeps a lone CR', async (setup) => {
  const folder = project({ 'c.py': 'keep("a\rb")\ny = g("c\rd", 1)\n' });
  const editor = await open(setup, folder, 'c.py');
  await editor.run(action(setup, 'refactor.rewrite.unwrap-call'));
  await editor.until('&modified ? 1 : 0', 1);
  await editor.rewrite('NestlightRewrite g(:[x]) ==> longer(:[x], 2)');
  await editor.run('write');
  expect(read(folder, 'c.py')).toBe('"a\rb"\ny = longer("c\rd", 1, 2)\n');
});

testIn(BOTH, 'keeps BOMs, line endings and wide characters in the files that it loads', async (setup) => {
  const files = {
    'bom.py': '\uFEFFg(1)\n',
    'dos.py': 'g(1,\r\n 2)\r\n\r\n',
    'mixed.py': 'g(1)\r\ng(2)\n',
    'wide.py': '"🙂e\u0301", g(1)\n',
  };
  const folder = project(files);
  const editor = await open(setup, folder, 'a.py');
  await editor.rewrite(G_TO_H);
  await editor.run('silent wall');
  for (const [name, text] of Object.entries(files)) expect(read(folder, name)).toBe(text.replaceAll('g(', 'h('));
});

testIn(BOTH, 'tells files with odd names apart', async (setup) => {
  const names = ['a b.py', 'a%20b.py', 'a#b.py', 'é🙂.py', '[ab].py', 'a.py.py', '$HOME.py', 'a,b?.py'];
  const files = Object.fromEntries(
    names.map((name, index) => [`50% #é,/${name}`, `${'x'.repeat(index + 1)} = g(1)\n`]),
  );
  const folder = join(folderWith({ ...files, '50% #é,/.git/HEAD': '' }), '50% #é,');
  const editor = await open(setup, folder, 'a b.py');
  await editor.edit('a%20b.py');
  await editor.rewrite(G_TO_H, /8 rewritten/);
  await editor.rewrite('NestlightRewrite! h(:[x]) ==> longer(:[x])', /8 rewritten/);
  await editor.run('NestlightSearch! longer(:[x])');
  await editor.until(HITS, expect.arrayContaining(names.map((name, index) => `${name}:${index + 5}`)));
  await editor.run('silent wall');
  expect(names.map((name) => read(folder, name))).toEqual(
    names.map((_, index) => `${'x'.repeat(index + 1)} = longer(1)\n`),
  );
});

testIn(BOTH, 'edits a file once, by whichever link it was opened', async (setup) => {
  const folder = project({ 'sub/c.py': `${LINE}\n` });
  const outside = folderWith();
  symlinkSync(join(folder, 'sub'), join(outside, 'folder'));
  symlinkSync(join(folder, 'b.py'), join(outside, 'file.py'));
  const editor = await open(setup, outside, 'file.py');
  await editor.run('normal! Izz = ');
  await editor.edit(join(outside, 'folder', 'c.py'));
  await editor.rewrite(['normal! Iy = ', G_TO_H], /3 rewritten/);
  await editor.run('silent wall');
  expect(['a.py', 'b.py', 'sub/c.py'].map((name) => read(folder, name))).toEqual(
    ['', 'zz = ', 'y = '].map((start) => `${start}${REWRITTEN}\n`),
  );
});

testIn(BOTH, 'leaves the cursor, the view and the jumps, and makes one undo step', async (setup) => {
  const editor = await open(setup, project({ 'long.py': `${LINE}\n`.repeat(200) }), 'long.py');
  const VIEW = '[winsaveview(), getjumplist(), bufnr("#"), winnr("$")]';
  await editor.run('normal! 100Gzt5j2l', 'call setline(1, "first")', 'redraw');
  const before = await editor.value(VIEW);
  await editor.rewrite(G_TO_H);
  expect(await editor.value(VIEW)).toEqual(before);
  await editor.run('call setline(1, "second")', 'undo');
  expect(await editor.value('getline(1, 2)')).toEqual(['first', REWRITTEN]);
  await editor.run('undo');
  expect(await editor.value('uniq(getline(1, "$"))')).toEqual(['first', LINE]);
});

testIn(BOTH, 'deletes the last line of a file', async (setup) => {
  const editor = await open(setup, project({ 'c.js': 'let a;\nconsole.log(a);\n' }), 'c.js');
  const argument = `{'pattern': 'console.*\\n', 'regex': v:true, 'template': '', 'uri': 'file://' .. expand('%:p')}`;
  const params = `{'command': 'nestlight.rewrite', 'arguments': [${argument}]}`;
  await editor.run(
    setup === VIM
      ? `call lsp#send_request('nestlight', {'method': 'workspace/executeCommand', 'params': ${params}})`
      : `call luaeval('vim.lsp.buf_request(0, "workspace/executeCommand", _A, function() end) and 0', ${params})`,
  );
  await editor.until('getline(1, "$")', ['let a;']);
});

testIn(ALL, 'serves a new file, an unnamed buffer and a renamed one', async (setup) => {
  const editor = await open(setup, project(), 'new.py');
  await editor.run('call setline(1, "# TODO")', 'doautocmd TextChanged');
  await editor.paints(1, 'NestlightTodo');
  for (const name of ['first', 'second']) {
    await editor.run('enew', `call setline(1, "${name} = g(1) # FIXME")`, 'set filetype=python');
    await editor.paints(1, 'NestlightFixme');
    await editor.rewrite('NestlightRewrite g(:[x]) ==> h(:[x])');
    expect(await editor.value('getline(1, "$")')).toEqual([`${name} = h(1) # FIXME`]);
  }
  await editor.run('NestlightTodos');
  await editor.until('map(getqflist(), {_, item -> getbufline(item.bufnr, item.lnum)[0]})', ['second = h(1) # FIXME']);
  await editor.run('cclose');
  for (const [rename, from, to] of [
    ['file c.py', 'h', 'i'],
    ['saveas d.py', 'i', 'j'],
  ]) {
    await editor.run(rename);
    await editor.until('Runs("nestlight") ? 1 : 0', 1);
    await editor.rewrite(`NestlightRewrite! ${from}(:[x]) ==> ${to}(:[x])`);
    expect(await editor.value('getline(1, "$")')).toEqual([`second = ${to}(1) # FIXME`]);
  }
  await editor.run('call setline(1, "# NOTE")', 'doautocmd TextChanged');
  await editor.paints(1, 'NestlightNote');
  expect(await editor.value('bufloaded("c.py") ? 1 : 0')).toBe(0);
});

testIn([NEOVIM], 'shows the diagnostics of an unnamed buffer in that buffer', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.run('enew', 'call setline(1, "[1,]")', 'set filetype=json');
  await editor.until('map(luaeval("vim.diagnostic.get(0)"), {_, found -> [found.code, found.col]})', [
    ['trailing-comma', 2],
  ]);
  expect(await editor.value('bufnr("$") - bufnr()')).toBe(0);
});

testIn([VIM], 'does not take the quickfix list for a file of the project', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.run('NestlightSearch! g(:[x])');
  await editor.until('&filetype', 'qf');
  await editor.rewrite(['wincmd p', G_TO_H], /2 rewritten in 2 file/);
});

testIn([VIM], 'passes over the name that an unnamed buffer had before :cd', async (setup) => {
  const editor = await open(setup, project({ 'sub/c.py': '' }), 'a.py');
  await editor.run('enew', 'call setline(1, "g(1)")', 'set filetype=python', 'cd sub');
  await editor.edit('c.py');
  await editor.rewrite(G_TO_H);
  expect(await editor.lines('../b.py')).toEqual([REWRITTEN]);
});

testIn([VIM], 'refuses a buffer whose NUL would shift the lines', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.run('call setline(1, ["# a\\nb", "g(1)", "other"])');
  await editor.rewrite('NestlightRewrite g(:[x]) ==> h(:[x])', /nothing was changed: "a.py" holds a NUL/);
  expect(await editor.value('getline(2, 3)')).toEqual(['g(1)', 'other']);
});

testIn(BOTH, 'follows an unnamed buffer that is written under a name', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.run('enew', 'call setline(1, "g(1) # TODO")', 'set filetype=python');
  await editor.paints(1, 'NestlightTodo');
  await editor.run('write c.py');
  await editor.until('Runs("nestlight") ? 1 : 0', 1);
  await editor.rewrite(G_TO_H, /3 rewritten/);
  await editor.run('call setline(1, "# NOTE")', 'doautocmd TextChanged');
  await editor.paints(1, 'NestlightNote');
});
