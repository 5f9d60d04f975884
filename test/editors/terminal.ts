// Neovim, Vim and Emacs on a real screen, each in a tmux server of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, isInstalled } from '../support/folders';

const [COLUMNS, ROWS] = [120, 40];
const hasTmux = isInstalled('tmux');

/** `config` is what an editor has with or without us, and `prelude` what it needs before the lines of `setup`. */
export const EDITORS = [
  {
    name: 'Neovim',
    setup: 'neovim',
    command: ['nvim', '-n', '-i', 'NONE', '-u', 'init.lua'],
    configFile: 'init.lua',
    needs: { tmux: hasTmux, nvim: isInstalled('nvim') },
    config: '',
    prelude: '',
  },
  {
    name: 'Vim',
    setup: 'vim',
    command: ['vim', '-n', '-i', 'NONE', '-u', 'vimrc'],
    configFile: 'vimrc',
    needs: { tmux: hasTmux, vim: isInstalled('vim'), 'a checkout in $VIM_LSP': existsSync(process.env.VIM_LSP ?? '') },
    config:
      'set nocompatible encoding=utf-8 backspace=2 t_Co=256 ttimeoutlen=20\nfiletype plugin indent on\nsyntax on\n',
    prelude: "let &runtimepath .= ',' . $VIM_LSP\n",
  },
  {
    name: 'Emacs',
    setup: 'emacs',
    command: ['emacs', '-nw', '--no-site-file', '--no-splash', '--init-directory', '~'],
    configFile: 'init.el',
    needs: { tmux: hasTmux, emacs: isInstalled('emacs') },
    config:
      '(setq auto-save-default nil create-lockfiles nil native-comp-jit-compilation nil native-comp-async-report-warnings-errors nil)\n',
    prelude: '',
  },
];

/** Opens a file of a folder, with `lines` added to the editor's configuration. */
export function openInTerminal({ command, configFile, config }, lines, folder, file, variables = {}) {
  writeFileSync(join(folder, configFile), config + lines);
  const env = { ...environment(folder), HOME: folder, LC_ALL: 'C.UTF-8', NO_COLOR: undefined, ...variables };
  const options = ['-u', '-S', join(folder, 'tmux'), '-f', '/dev/null'];
  const tmux = (...args) => execFileSync('tmux', [...options, ...args], { cwd: folder, env, encoding: 'utf8' });
  const size = ['-x', `${COLUMNS}`, '-y', `${ROWS}`];
  const pid = Number(tmux('new', '-dP', '-F', '#{pane_pid}', ...size, ...command, file));
  return {
    pid,
    /** Each is one of tmux's names for a key, or else text. */
    press: (...keys) => tmux('send-keys', ...keys),
    resize: (columns, rows) => tmux('resize-window', '-x', `${columns}`, '-y', `${rows}`),
    rows: () => rowsOf(tmux('capture-pane', '-p', '-e', '-N')),
    cells: () => rowsOf(tmux('capture-pane', '-p', '-e', '-N')).flat(),
    close: () => tmux('kill-server'),
  };
}

/** The characters on screen, with the escape codes of their colours. */
function rowsOf(capture) {
  const rows = [[]];
  let [foreground, background] = ['', ''];
  for (const [character, codes] of capture.matchAll(new RegExp(`${String.fromCharCode(27)}\\[([\\d;:]*)m|.`, 'gsu'))) {
    if (character === '\n') rows.push([]);
    else if (codes === undefined) rows.at(-1).push({ character, foreground, background });
    for (const [code] of codes?.matchAll(/[345]8;(?:5;\d+|2;\d+;\d+;\d+)|[\d:]+/g) ?? []) {
      if (code === '0' || code === '39') foreground = '';
      else if (/^(?:3\d|9\d)\b/.test(code)) foreground = code;
      if (code === '0' || code === '49') background = '';
      else if (/^(?:4\d|10\d)\b/.test(code)) background = code;
    }
  }
  return rows;
}
