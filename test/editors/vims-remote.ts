// Vim and Neovim under remote control, so that one story can be told in both.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { environment, folderWith, nestlight, PROGRAM, ROOT, testIf } from '../support/folders';
import { checkout, has } from './drive';

const PATIENCE_MS = 60_000;
/** Neovim would otherwise search for a Python, and wait for it, on opening a Python file. */
const NO_PYTHON = 'let g:loaded_python3_provider = 0';
const REMOTE = join(__dirname, 'vims-remote.vim');
const MAIN_SERVER = JSON.stringify([process.execPath, join(__dirname, 'vims-main-server.mjs')]);
const onPath = (folder) => `vim.opt.runtimepath:append(${JSON.stringify(folder)})\n`;
const PLUGIN = onPath(join(ROOT, 'client-examples', 'neovim'));
const COMMAND = `{ cmd = { ${JSON.stringify(process.execPath)}, ${JSON.stringify(PROGRAM)}, "--stdio" } }`;
const FONTS = `{'reverse': term_getattr(cell.attr, 'reverse'), 'underline': term_getattr(cell.attr, 'underline')}`;
const version = spawnSync('nvim', ['--version'], { env: process.env }).stdout?.toString();

/** The ways to set the plugins up. `config` gets the lines that `nestlight setup` prints. */
export const VIM = {
  name: 'Vim',
  program: 'vim',
  needs: { ...has('vim'), ...checkout('VIM_LSP') },
  config: (lines) =>
    `set nocompatible encoding=utf-8 t_Co=256\nlet &runtimepath .= ',' . $VIM_LSP\nfiletype on\nsyntax on\n${lines}`,
  startMain: `call lsp#register_server({'name': 'main', 'cmd': ${MAIN_SERVER}, 'allowlist': ['python']}) | call lsp#activate()`,
};
export const NEOVIM = {
  name: 'Neovim',
  program: 'nvim',
  needs: has('nvim'),
  config: (lines) => lines,
  startMain: `call luaeval('vim.lsp.start({ name = "main", cmd = _A })', ${MAIN_SERVER})`,
};
export const ENABLE = {
  ...NEOVIM,
  name: 'Neovim with vim.lsp.enable',
  needs: { 'nvim 0.11 or later': /^NVIM v(?:[1-9]|0\.(?:1[1-9]|[2-9]\d))/.test(version) },
  config: () => `${PLUGIN}vim.lsp.config("nestlight", ${COMMAND})\nvim.lsp.enable("nestlight")`,
};
export const LSPCONFIG = {
  ...NEOVIM,
  name: "Neovim with lspconfig's older form",
  needs: { ...has('nvim'), ...checkout('NVIM_LSPCONFIG') },
  config: () =>
    `vim.deprecate = function() end\n${PLUGIN}${onPath(process.env.NVIM_LSPCONFIG)}require("lspconfig").nestlight.setup(${COMMAND})`,
};

const keysOf = (keys) => `"${keys.replace(/[<"]/g, '\\$&')}"`;

const children = [];
afterEach(async () => {
  for (const { child, ended } of children.splice(0)) {
    child.kill('SIGKILL');
    await ended;
  }
});

export function testIn(setups, title, story, timeout?: number) {
  for (const setup of setups) testIf(setup.needs)(`${setup.name} ${title}`, () => story(setup), timeout);
}

/** Retries an assertion until it holds. */
export async function eventually(assertion) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await pause(20)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Starts an editor in a folder, and opens a file there. */
export async function open(setup, folder, file) {
  const { command, env, editor } = prepare(setup, folder);
  launch([...command, setup.program === 'vim' ? '--not-a-term' : '--headless'], folder, env);
  await editor.edit(file);
  return editor;
}

/** The same, inside the terminal emulator of another Vim. `editor.cells(row)` gives what is drawn. */
export async function openOnScreen(setup, folder, file) {
  const { command, env, editor } = prepare(setup, folder);
  const mailbox = folderWith();
  const terminal = remote(mailbox);
  const host = ['vim', '--not-a-term', '-N', '-n', '-i', 'NONE', '-u', REMOTE, '--cmd', 'set encoding=utf-8'];
  launch(host, folder, { ...env, MAILBOX: mailbox });
  const options = { term_rows: 10, term_cols: 60, env: { MAILBOX: env.MAILBOX, TERM: 'xterm-256color' } };
  // Vim exports the place of its own runtime, which Neovim would take for its own.
  const guest = ['env', '-u', 'VIM', '-u', 'VIMRUNTIME', ...command];
  await terminal.run(
    `set termguicolors | highlight Terminal guifg=${DEFAULT_COLOURS.fg} guibg=${DEFAULT_COLOURS.bg}`,
    `let g:terminal = term_start(${JSON.stringify(guest)}, ${JSON.stringify(options)})`,
  );
  await editor.edit(file);
  return {
    ...editor,
    /** Types at the keyboard, which `feedkeys` only resembles. */
    press: (keys) => terminal.run(`call term_sendkeys(g:terminal, ${keysOf(keys)})`),
    cells: (row) => terminal.value(`map(term_scrape(g:terminal, ${row}), {_, cell -> extend(cell, ${FONTS})})`),
  };
}

/** What `cells` reports where the editor has left the colour to the terminal. */
export const DEFAULT_COLOURS = { fg: '#010203', bg: '#040506' };

function prepare(setup, folder) {
  const home = folderWith();
  const config = join(home, setup.program === 'vim' ? 'vimrc' : 'init.lua');
  writeFileSync(config, setup.config(nestlight(folder, ['setup', setup.program]).stdout));
  const options = 'set hidden nomore noswapfile shortmess+=IF';
  return {
    command: [setup.program, '-i', 'NONE', '--cmd', NO_PYTHON, '-u', config, '-c', options, '-S', REMOTE],
    env: { ...environment(home), HOME: home, MAILBOX: home, TERM: 'ansi', LC_ALL: 'C.UTF-8' },
    editor: remote(home),
  };
}

function launch([program, ...args], cwd, env) {
  // Standard input stays open, as Vim exits at its end.
  const child = spawn(program, args, { cwd, env, stdio: ['pipe', 'ignore', 'ignore'] });
  children.push({ child, ended: new Promise((resolve) => child.on('exit', resolve)) });
}

function remote(mailbox) {
  async function ask(commands, expression) {
    writeFileSync(join(mailbox, 'next'), JSON.stringify({ commands, expression }));
    renameSync(join(mailbox, 'next'), join(mailbox, 'request'));
    for (const deadline = Date.now() + PATIENCE_MS; !existsSync(join(mailbox, 'reply')); await pause(3)) {
      if (Date.now() > deadline) throw new Error(`no answer to ${[...commands, expression].join(' | ')}`);
    }
    const { value, failure } = JSON.parse(readFileSync(join(mailbox, 'reply'), 'utf8'));
    rmSync(join(mailbox, 'reply'));
    if (failure) throw new Error(failure);
    return value;
  }
  const value = (expression) => ask([], expression);
  /** The editor handles no answer of a server between these commands. */
  const run = (...commands) => ask(commands, '0');
  const until = (expression, expected) => eventually(async () => expect(await value(expression)).toEqual(expected));
  const says = (pattern) => eventually(async () => expect(await value('execute("messages")')).toMatch(pattern));
  return {
    value,
    run,
    until,
    says,
    lines: (file) => value(`Lines(${JSON.stringify(file)})`),
    type: (keys) => run(`call feedkeys(${keysOf(keys)}, 't')`),
    paints: (line, group) => until(`Painted(${line})`, expect.arrayContaining([group])),
    async edit(file) {
      await run(`execute 'edit' fnameescape(${JSON.stringify(file)})`);
      await until('Runs("nestlight") ? 1 : 0', 1);
    },
    /** Runs commands that start a rewrite, and waits for the message that ends it. */
    async rewrite(commands, outcome = /\d+ rewritten/) {
      await run('messages clear', ...[commands].flat());
      await says(outcome);
    },
  };
}
