import { join } from 'node:path';
import { testIf } from '../support/folders';
import { AFTER_ACTIONS, checkout, drive, has } from './drive';

const VIMRC = `set nocompatible encoding=utf-8 hidden nomore
let &runtimepath .= ',' . $VIM_LSP
syntax on
let g:lsp_semantic_enabled = 1
autocmd User lsp_setup call lsp#register_server({'name': 'main', 'cmd': json_decode($MAIN_SERVER), 'allowlist': ['cpp']})
`;

const vim = (script, change = (lines) => lines) =>
  drive(
    'vim',
    'vimrc',
    (lines) => VIMRC + change(lines),
    ['vim', '--not-a-term', '-n', '-i', 'NONE', '-u', 'vimrc', '-S', join(__dirname, 'vim.vim')],
    { SCRIPT: script },
  );
const testInVim = testIf({ ...has('vim'), ...checkout('VIM_LSP') });

testInVim('Vim paints, follows typing and rewrites, and the main server keeps its tokens', async () => {
  const { failure, ...seen } = await vim('story');
  expect(failure).toBeUndefined();
  expect(seen).toMatchObject({
    saved: AFTER_ACTIONS,
    concealed: 2,
    unspelled: ['nestlightNoSpell'],
    diagnostic: 1,
    lit_when_off: 0,
    folded: 1,
    todos: 1,
    follows_scheme: 1,
    overridden: 1,
  });
  expect(seen.messages).not.toMatch(/E\d+:/);
});

testInVim('Vim says once that the server is missing', async () => {
  const { messages } = await vim('missing', (lines) => lines.replace('nestlight.js', 'gone.js'));
  expect(messages.match(/cannot find .*gone\.js/g)).toHaveLength(1);
});

testIf(has('vim'))('without vim-lsp, Vim says so and shows no error', async () => {
  const report =
    "autocmd VimEnter * call writefile([json_encode({'messages': execute('messages'), 'todo': hlget('NestlightTodo')})], 'seen.json') | qall!\n";
  const { messages, todo } = await drive(
    'vim',
    'vimrc',
    (lines) => `set nocompatible nomore\n${lines}call nestlight#highlights#define()\n${report}`,
    ['vim', '--not-a-term', '-n', '-i', 'NONE', '-u', 'vimrc', 'main.cpp'],
  );
  expect(messages).toMatch(/vim-lsp is needed/);
  expect(messages).not.toMatch(/E\d+:/);
  expect(todo[0].guifg).toMatch(/^#/);
});
