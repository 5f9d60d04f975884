import { spawnSync } from 'node:child_process';
import { SNIPPETS } from '../../server/cli/snippets';
import { has } from '../editors/drive';
import { folderWith, read, testIf } from '../support/folders';

const AWKWARD = '/a b"\\\')|,é$x\n!y';

/** For each editor: its program, its arguments, and a configuration that writes the command's first word to a file. */
const EDITORS = {
  neovim: [
    'nvim',
    ['--clean', '-l', 'config'],
    (lines) =>
      `package.loaded.nestlight = { setup = function(o) vim.fn.writefile(vim.split(o.cmd[1], "\\n"), "seen", "b") end }\n${lines}`,
  ],
  vim: [
    'vim',
    ['-es', '-N', '-u', 'NONE', '-S', 'config'],
    (lines) => `set encoding=utf-8\n${lines}call writefile(split(g:nestlight_command[0], "\\n"), 'seen', 'b')\nqall!`,
  ],
  emacs: [
    'emacs',
    ['-Q', '--batch', '-l', './config'],
    (lines) =>
      `;; -*- coding: utf-8 -*-\n(provide 'nestlight) (defun global-nestlight-mode (_))\n${lines}(let ((coding-system-for-write 'utf-8)) (write-region (car nestlight-command) nil "seen"))`,
  ],
};

for (const [editor, [program, args, configure]] of Object.entries(EDITORS)) {
  testIf(has(program))(`${editor} reads an awkward path in what setup prints as data`, () => {
    const folder = folderWith({ config: configure(SNIPPETS[editor](AWKWARD, [AWKWARD, '--stdio'])) });
    spawnSync(program, args, { cwd: folder, env: process.env });
    expect(read(folder, 'seen')).toBe(AWKWARD);
  });
}
