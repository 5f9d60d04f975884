import { folderWith } from '../support/folders';
import { ENABLE, LSPCONFIG, NEOVIM, open, testIn, VIM } from './vims-remote';

const BOTH = [VIM, NEOVIM];
const FILES = {
  '.git/HEAD': '',
  'a.py': 'one = f("é🙂", [one, two]) # TODO a\n# FIXME b\ntwo = one # TODO c\n',
  'b.sh': 'one=1\necho $one\n',
  '.nestlight.yaml': 'rules:\n  - id: mine\n    words: [zzz]\n    style: bold\n',
};
const plug = (name) => `<Plug>(nestlight-${name})`;
const AT = '[line("."), charcol(".")]';

testIn(BOTH, 'goes to tags, occurrences, marks and partners', async (setup) => {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  for (const [keys, place] of [
    [`2${plug('next-tag')}`, [2, 3]],
    ['<C-O>', [1, 1]],
    [':NestlightPreviousTag<CR>', [3, 13]],
    [`gg0${plug('next-occurrence')}${plug('next-occurrence')}`, [3, 7]],
    [':2NestlightPreviousOccurrence<CR>', [1, 1]],
    [`f(${plug('partner')}`, [1, 25]],
    [`:NestlightMark two<CR>${plug('next-mark')}`, [3, 1]],
    [plug('previous-mark'), [1, 21]],
  ]) {
    await editor.type(keys);
    await editor.until(AT, place);
  }
  await editor.type(`0d${plug('next-occurrence')}`);
  await editor.until('@"', 'one = f("é🙂", [');
});

testIn(BOTH, 'grows and shrinks the selection', async (setup) => {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  const [grow, shrink] = [plug('grow'), plug('shrink')];
  for (const [keys, selected] of [
    [`fw${grow}`, 'two'],
    [`fw3${grow}`, '[one, two]'],
    [`fw${grow.repeat(4)}3${shrink}`, 'two'],
    ['fwviw:NestlightGrow 2<CR>', '[one, two]'],
  ]) {
    await editor.type(`0${keys}y`);
    await editor.until('@"', selected);
  }
});

testIn(BOTH, 'runs an action by its id, and has it done before the next key', async (setup) => {
  const editor = await open(setup, folderWith({ 'a.py': 'f(one, two)\n' }), 'a.py');
  await editor.type(`fn${plug('swap-items')}A # done<Esc>`);
  await editor.until('getline(1)', 'f(two, one) # done');
  await editor.run('normal! 0fw', 'NestlightAction split-list');
  await editor.until('getline(1, "$")', ['f(', '    two,', '    one,', ') # done']);
  expect(await editor.value('getcompletion("NestlightAction s", "cmdline")')).toEqual(['split-list', 'swap-items']);
});

testIn(BOTH, 'lists and counts every kind of tag', async (setup) => {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  await editor.until('NestlightStatus()', 'TODO 2 FIXME 1');
  await editor.run('NestlightTodos');
  await editor.until('map(getqflist(), "v:val.lnum")', [1, 2, 3]);
  await editor.run('cclose', '2delete');
  await editor.until('NestlightStatus()', 'TODO 2');
});

testIn(BOTH, 'turns occurrences off by buffer, file type and size', async (setup) => {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  const LIT = 'index(Painted(3), "NestlightOccurrence") >= 0';
  await editor.until(LIT, 1);
  for (const [off, on] of [
    ['NestlightOccurrences buffer', 'unlet b:nestlight_occurrences'],
    ['let g:nestlight_occurrences_exclude = ["python"]', 'let g:nestlight_occurrences_exclude = ["sh"]'],
    ['let g:nestlight_occurrences_max_bytes = 20', 'let b:nestlight_occurrences = 1'],
  ]) {
    await editor.run(off, 'doautocmd CursorMoved');
    await editor.until(LIT, 0);
    await editor.run(on, 'doautocmd CursorMoved');
    await editor.until(LIT, 1);
  }
});

/** As when the user's own code starts the server. */
const BY_HAND = {
  ...NEOVIM,
  name: 'Neovim with vim.lsp.start',
  config: (lines) =>
    lines.replace(
      /require.*cmd = (.*) \}\)/,
      'vim.api.nvim_create_autocmd("FileType", { callback = function() vim.lsp.start({ name = "nestlight", cmd = $1 }) end })',
    ),
};

testIn([...BOTH, ENABLE, LSPCONFIG, BY_HAND], 'completes and hovers in rule files only', async (setup) => {
  const editor = await open(setup, folderWith(FILES), 'a.py');
  const asked = (what) =>
    setup === VIM
      ? `lsp#capabilities#has_${what}_provider('nestlight')`
      : `luaeval('#vim.lsp.get_clients({ bufnr = 0, method = "textDocument/${what}" })')`;
  const OFFERS = `[${asked('hover')}, ${asked('completion')}, &omnifunc =~# 'lsp', maparg('K', 'n') !=# '']`;
  await editor.paints(1, 'NestlightTodo');
  expect(await editor.value(OFFERS)).toEqual([0, 0, 0, 0]);
  await editor.edit('.nestlight.yaml');
  await editor.until(OFFERS, [1, 1, 1, setup === VIM ? 0 : 1]);
  await editor.run('call bufload(bufadd("b.sh"))');
  await editor.type('GA underl<C-X><C-O>');
  await editor.until('getline(".")', '    style: bold underline');
  await editor.type(`<Esc>0fs${setup === VIM ? ':LspHover<CR>' : 'K'}`);
  await editor.until(setup === VIM ? 'len(filter(popup_list(), "popup_getpos(v:val).visible"))' : 'winnr("$") - 1', 1);
  await editor.edit('b.sh');
  expect(await editor.value(OFFERS)).toEqual([0, 0, 0, 0]);
});
