import { folderWith } from '../support/folders';
import { eventually, NEOVIM, openOnScreen, testIn, VIM } from './vims-remote';

const LINES = ['x = f(1) + f(2)', 'y = f(3)'];

testIn([VIM, NEOVIM], 'previews a command as it is typed, and leaves no trace', async (setup) => {
  const editor = await openOnScreen(setup, folderWith({ 'a.py': `${LINES.join('\n')}\n` }), 'a.py');
  const text = async (row) => (await editor.cells(row)).map(({ chars }) => chars).join('');
  const shows = (row, expected) => eventually(async () => expect((await text(row)).trim()).toBe(expected));
  const lights = (expected) =>
    eventually(async () => {
      const cells = await editor.cells(1);
      expect(cells.flatMap(({ chars, bg }) => (bg === cells[1].bg ? [] : chars)).join('')).toBe(expected);
    });
  // Neovim shows the result in the place of the match, and Vim beside it.
  const result = (before, after) => (setup === VIM ? before + after : after);
  const STATE = '[getline(1, "$"), b:changedtick, &modified, undotree().seq_last, getpos("."), v:errmsg]';
  await editor.run('let g:nestlight_occurrences = 0', 'messages clear', 'let v:errmsg = ""');
  const before = await editor.value(STATE);

  await editor.press(':NestlightReview f(:[x])');
  await lights('f(1)f(2)');
  await editor.press('<BS>');
  await lights('');
  await editor.press(') ==> g(:[x]');
  await lights('f(1)f(2)');
  await editor.press(', 0)');
  await shows(2, `y = ${result('f(3)', 'g(3, 0)')}`);
  await editor.press('<C-U>2NestlightRewrite f(:[x]) ==> h(:[x])');
  await shows(2, `y = ${result('f(3)', 'h(3)')}`);
  await shows(1, LINES[0]);
  await editor.press('<C-C>');
  await shows(2, LINES[1]);
  expect(await editor.value(STATE)).toEqual(before);
  expect(await editor.value('trim(execute("messages"))')).toBe('');
  // These find what the server's copy holds.
  await editor.run('normal! G0ff', 'NestlightNextOccurrence');
  expect(await editor.value('getpos(".")[1:2]')).toEqual([1, 5]);

  await editor.press('vf):NestlightWrap abs(:[0])');
  await shows(1, `x = ${result('f(1)', 'abs(f(1))')} + f(2)`);
  await editor.press('<CR>');
  await editor.until('getline(1, "$")', ['x = abs(f(1)) + f(2)', LINES[1]]);
  await editor.press('u');
  await editor.until('[getline(1, "$"), &modified]', [LINES, 0]);
});
