import { folderWith } from '../support/folders';
import { NEOVIM, open, testIn, VIM } from './vims-remote';

const BOTH = [VIM, NEOVIM];
const A = ['x = "é🙂" + f(1) + f(2)', 'y = f(3)'];
const B = ['z = f(4)'];
const project = (files = {}) =>
  folderWith({ '.git/HEAD': '', 'a.py': `${A.join('\n')}\n`, 'sub/b.py': `${B[0]}\n`, ...files });
const F_TO_G = 'f(:[x]) ==> g(:[x])';
const HITS = 'map(getqflist(), {_, item -> fnamemodify(bufname(item.bufnr), ":t") .. ":" .. item.lnum})';
const reviews = (editor, summary) => editor.until('[&filetype, getline(2)]', ['nestlight-review', summary]);

testIn(BOTH, 'applies what is kept of a review, and undoes it as a whole', async (setup) => {
  const editor = await open(setup, project({ 'c.py': 'f(5)\n', 'd.py': 'f(6, 7)\n' }), 'a.py');
  await editor.run('NestlightReview! f(:[x]) ==> -:[x]');
  await reviews(editor, '5 of 5 change(s) in 3 file(s), 1 skipped');
  await editor.type(']]x2]]X');
  await reviews(editor, '3 of 5 change(s) in 3 file(s), 1 skipped');
  expect((await editor.value('getline(4, "$")')).filter(Boolean)).toEqual([
    'a.py (2 of 3)',
    '  [x]     1 - x = "é🙂" + f(1) + f(2)',
    '            + x = "é🙂" + -1 + f(2)',
    '  [ ]     1 - x = "é🙂" + f(1) + f(2)',
    '            + x = "é🙂" + f(1) + -2',
    '  [x]     2 - y = f(3)',
    '            + y = -3',
    'c.py (0 of 1)',
    '  [ ]     1 - f(5)',
    '            + -5',
    'sub/b.py (1 of 1)',
    '  [x]     1 - z = f(4)',
    '            + z = -4',
    'Skipped',
    expect.stringMatching(/^ {2}d\.py:1: .* holds 2 items/),
  ]);
  expect(await editor.value('Modified()')).toEqual([]);
  await editor.type(']]<CR>');
  await editor.until('[expand("%:t"), col(".")]', ['b.py', 5]);
  await editor.type('<C-W>pa');
  await editor.until('[winnr("$"), Modified()]', [1, ['a.py', 'b.py']]);
  expect(await editor.lines('a.py')).toEqual(['x = "é🙂" + -1 + f(2)', 'y = -3']);
  await editor.rewrite('NestlightUndo', /undone in 2 file/);
  expect([await editor.lines('a.py'), await editor.lines('sub/b.py')]).toEqual([A, B]);
  expect(await editor.value('Modified()')).toEqual([]);
});

testIn(BOTH, 'applies no review of an older text, and keeps the drops when it looks again', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.run(`NestlightReview! ${F_TO_G}`);
  await reviews(editor, '4 of 4 change(s) in 2 file(s), 0 skipped');
  await editor.run('normal Vjjx', 'call appendbufline("a.py", 0, "f(0)")');
  await editor.rewrite('call feedkeys("a")', /a\.py.*changed/);
  expect(await editor.lines('sub/b.py')).toEqual(B);
  await editor.type('r');
  await reviews(editor, '3 of 5 change(s) in 2 file(s), 0 skipped');
  await editor.type('q');
  await editor.until('[winnr("$"), getline(1, "$")]', [1, ['f(0)', ...A]]);
});

testIn(BOTH, 'undoes rewrites the last first, and none over a later change', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.rewrite(`NestlightRewrite! ${F_TO_G}`);
  await editor.rewrite('NestlightRewrite! g(:[x]) ==> h(:[x])');
  await editor.rewrite(
    ['call setbufline("b.py", 1, "z = 0")', 'NestlightUndo'],
    /b\.py"? has changed since the rewrite/,
  );
  expect((await editor.lines('a.py'))[1]).toBe('y = h(3)');
  await editor.rewrite(['call setbufline("b.py", 1, "z = h(4)")', 'NestlightUndo'], /undone/);
  expect(await editor.lines('sub/b.py')).toEqual(['z = g(4)']);
  await editor.rewrite(['NestlightUndo!', 'NestlightUndo'], /no rewrite to undo/);
  expect(await editor.lines('sub/b.py')).toEqual(['z = g(4)']);
});

testIn(BOTH, "undoes a deletion at a file's end to the line", async (setup) => {
  const files = { 'c.py': 'p(1)\n', 'd.py': 'p(1)\n\n', 'e.py': 'x\r\np(1)', 'f.py': 'p(1)', 'g.py': 'x\np(1)\n' };
  const editor = await open(setup, project(files), 'a.py');
  const ALL = `map(${JSON.stringify(Object.keys(files))}, 'Lines(v:val)')`;
  const before = await editor.value(ALL);
  await editor.rewrite('NestlightRewrite! p(:[x]) ==> ', /5 rewritten/);
  await editor.rewrite('NestlightUndo', /undone/);
  expect(await editor.value(ALL)).toEqual(before);
});

testIn(BOTH, 'reviews a project rewrite that it had to ask for', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.type(':NestlightRewrite!<CR>f(:[x])<CR>g(:[x])<CR>');
  await reviews(editor, '4 of 4 change(s) in 2 file(s), 0 skipped');
  expect(await editor.value('Modified()')).toEqual([]);
});

testIn(BOTH, 'keeps to a range, a selection or globs', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.type(`$vFf:NestlightRewrite ${F_TO_G}<CR>`);
  await editor.until('getline(1, 2)', ['x = "é🙂" + f(1) + g(2)', A[1]]);
  // The last selection is in this line, but the range does not name it.
  await editor.type(':1NestlightRewrite f(:[x]) ==> h(:[x])<CR>');
  await editor.until('getline(1, 2)', ['x = "é🙂" + h(1) + g(2)', A[1]]);
  await editor.rewrite(`2NestlightRewrite! ${F_TO_G}`, /give one of them/);
  await editor.run('2NestlightSearch :[[f]](:[x])');
  await editor.until(HITS, ['a.py:2']);
  await editor.run('cclose', 'NestlightIn *.py !a.* NestlightSearch f(:[x])');
  await editor.until(HITS, ['b.py:1']);
  await editor.rewrite(['cclose', `NestlightIn sub/** NestlightRewrite ${F_TO_G}`]);
  expect([await editor.value('getline(2)'), await editor.lines('sub/b.py')]).toEqual([A[1], ['z = g(4)']]);
});

testIn(BOTH, 'wraps a selection, or lines', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.type('f"vf":NestlightWrap len(:[0])<CR>');
  await editor.until('getline(1)', 'x = len("é🙂") + f(1) + f(2)');
  await editor.rewrite('2NestlightWrap with lock: :[0]');
  expect(await editor.value('getline(2, "$")')).toEqual(['with lock:', '    y = f(3)']);
});

testIn(BOTH, 'reviews a workspace action only if told to', async (setup) => {
  const editor = await open(setup, project(), 'a.py');
  await editor.rewrite(['normal! Gff', 'NestlightAction unwrap-call.workspace']);
  expect(await editor.lines('sub/b.py')).toEqual(['z = 4']);
  await editor.run('NestlightUndo', 'let g:nestlight_review_actions = 1', 'normal! G0ff');
  await editor.run('NestlightAction unwrap-call.workspace');
  await reviews(editor, '4 of 4 change(s) in 2 file(s), 0 skipped');
});

testIn(BOTH, 'repeats an edit under review, in the file or the project', async (setup) => {
  const files = { 'a.py': 'read(a, b)\nread(c, d)\n', 'sub/b.py': 'read(e, f)\n' };
  const editor = await open(setup, project(files), 'a.py');
  await editor.rewrite('NestlightRepeat', /nothing to repeat/);
  await editor.run('call setline(1, "read(a).then(b)")', 'NestlightRepeat');
  await reviews(editor, '1 of 1 change(s) in 1 file(s), 0 skipped');
  await editor.type('q<Plug>(nestlight-repeat-project)');
  await reviews(editor, '2 of 2 change(s) in 2 file(s), 0 skipped');
  await editor.type('a');
  await editor.until('Lines("sub/b.py")', ['read(e).then(f)']);
  expect(await editor.lines('a.py')).toEqual(['read(a).then(b)', 'read(c).then(d)']);
});
