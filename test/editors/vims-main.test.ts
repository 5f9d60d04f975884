import { folderWith } from '../support/folders';
import { NEOVIM, open, testIn, VIM } from './vims-remote';

const FILES = { '.git/HEAD': '', 'a.py': 'x = f(1) # TODO one\ny = 2\nz = [\n  3,\n]\n', 'b.sh': '# TODO two\n' };

async function besideMain(setup) {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  await editor.run(setup.startMain);
  await editor.until('Runs("main") ? 1 : 0', 1);
  return editor;
}

/** Asks for the outline in the usual way, and gives the entries of every list that this made. */
async function outline(setup, editor) {
  const usesQuickfix = !(await editor.value('has("nvim-0.11")'));
  const get = (what) => (usesQuickfix ? `getqflist(${what})` : `getloclist(g:window, ${what})`);
  await editor.run(
    'let g:window = win_getid()',
    usesQuickfix ? 'call setqflist([], "f")' : 'call setloclist(0, [], "f")',
    setup === VIM ? 'LspDocumentSymbol' : 'lua vim.lsp.buf.document_symbol()',
  );
  await editor.until('&filetype', 'qf');
  // Once nestlight has answered a later request, it has answered this one too, if it was asked.
  await editor.rewrite(['wincmd p', 'NestlightRewrite absent() ==> x']);
  const lists = await editor.value(
    `map(range(1, ${get('{"nr": "$"}')}.nr), {_, nr -> ${get('{"nr": nr, "items": 1}')}.items})`,
  );
  await editor.run('cclose', 'call win_gotoid(g:window)', 'lclose');
  return lists.flat().map(({ text }) => text);
}

testIn([VIM, NEOVIM], "shows the main server's outline, and ours where there is no other", async (setup) => {
  const editor = await besideMain(setup);
  expect(await outline(setup, editor)).toEqual([expect.stringContaining('main: ')]);
  await editor.edit('b.sh');
  expect(await outline(setup, editor)).toEqual([expect.stringContaining('two')]);
  await editor.edit('a.py');
  expect(await outline(setup, editor)).toEqual([expect.stringContaining('main: ')]);
});

testIn([VIM], 'leaves inlay hints to the main server', async (setup) => {
  const editor = await besideMain(setup);
  const ASKED = 'filter(lsp#get_allowed_servers(), {_, name -> lsp#capabilities#has_inlay_hint_provider(name)})';
  expect(await editor.value(ASKED)).toEqual(['main']);
  await editor.edit('b.sh');
  expect(await editor.value(ASKED)).toEqual(['nestlight']);
});

testIn([NEOVIM], 'leaves selection ranges and folds to the main server', async (setup) => {
  const editor = await besideMain(setup);
  await editor.run(
    'lua vim.lsp.get_clients({ name = "nestlight" })[1].server_capabilities.selectionRangeProvider = true',
  );
  const ASKED = `luaeval('vim.tbl_map(function(client) return client.name end, vim.lsp.get_clients({ bufnr = 0, method = "textDocument/selectionRange" }))')`;
  expect(await editor.value(ASKED)).toEqual(['main']);
  await editor.run(
    'lua vim.lsp.buf_request_all(0, "textDocument/foldingRange", { textDocument = { uri = vim.uri_from_bufnr(0) } }, function(all) vim.g.folds = vim.tbl_map(function(each) return each.result end, vim.tbl_values(all)) end)',
  );
  await editor.until('flatten(get(g:, "folds", []))', [{ startLine: 0, endLine: 1 }]);
  await editor.run('NestlightFolds');
  await editor.until('foldlevel(4)', 1);
  await editor.edit('b.sh');
  expect(await editor.value(ASKED)).toEqual(['nestlight']);
});

testIn([VIM], 'places the action sign for the main server only', async (setup) => {
  const editor = await besideMain(setup);
  const SIGNS = 'map(sign_getplaced("", {"group": "*"})[0].signs, {_, sign -> sign.lnum})';
  await editor.run(
    'let g:answered = []',
    `call lsp#register_notifications('test', {name, data -> get(get(data, 'request', {}), 'method', '') ==# 'textDocument/codeAction' ? add(g:answered, name) : 0})`,
  );
  await editor.type('4l');
  await editor.until('g:answered', expect.arrayContaining(['nestlight']));
  expect(await editor.value(SIGNS)).toEqual([]);
  await editor.type('j');
  await editor.until(SIGNS, [2]);
});

testIn([VIM], 'keeps the main server in step with every change', async (setup) => {
  const editor = await besideMain(setup);
  // Without its delayed flush, vim-lsp is as it is while the user types on without a pause.
  await editor.run('set updatetime=1000000');
  for (const [line, tag] of [
    [2, 'Fixme'],
    [4, 'Note'],
  ]) {
    await editor.type(`${line}GA # ${tag.toUpperCase()}<Esc>`);
    await editor.paints(line, `Nestlight${tag}`);
  }
  await editor.until('mode()', 'n');
  expect(await outline(setup, editor)).toEqual([expect.stringContaining('y = 2 # FIXME|z = [|  3, # NOTE|')]);
});

testIn([NEOVIM], 'leaves swatches to the main server', async (setup) => {
  const editor = await open(setup, folderWith({ '.git/HEAD': '', 'a.py': 'x = "#ff8800"\n' }), 'a.py');
  const SWATCHES = 'len(filter(Painted(1), {_, group -> group =~# "ff8800"}))';
  await editor.until(SWATCHES, 1);
  await editor.run(setup.startMain);
  await editor.until('Runs("main") ? 1 : 0', 1);
  await editor.type('A # TODO<Esc>');
  await editor.until(SWATCHES, 0);
});
