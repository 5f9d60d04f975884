// The real plugin managers install a copy of the repository from a git URL. `npm ci` is a stand-in that links our build.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { environment, folderWith, ROOT, read, testIf } from '../support/folders';
import { git } from '../support/git';
import { checkout, has } from './drive';

const hasPack = /^NVIM v(?:[1-9]|0\.(?:1[2-9]|[2-9]\d))/.test(
  spawnSync('nvim', ['--version'], { env: process.env }).stdout?.toString(),
);
const NPM = `#!/bin/sh\n[ "$1" = ci ] && ln -s ${JSON.stringify(join(ROOT, 'dist'))} dist\n`;
/** Waits for the server, or for word of it, and writes down what there is. */
const LOOK = `
function! Look(_) abort
  let seen = {'status': NestlightStatus(), 'messages': execute('messages')}
  if !empty(seen.status) || seen.messages =~# 'cannot find'
    help nestlight
    call writefile([json_encode(extend(seen, {'help': expand('%:t')}))], 'seen.json')
    qall!
  endif
endfunction
call timer_start(20, 'Look', {'repeat': -1})
`;

function repository() {
  const folder = join(folderWith(), 'nestlight');
  const plugins = ['client-examples/neovim', 'client-examples/vim', 'plugin', 'lua', 'doc'];
  for (const name of [...plugins, '.gitignore', 'package-lock.json'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) git(folder, args);
  return `file://${folder}`;
}

/** Starts an editor once with the commands that install, and again to look. */
function install(program, configFile, config, commands) {
  const files = { [configFile]: config(repository()), 'look.vim': LOOK, 'a.sh': '# TODO one\n', 'bin/npm': NPM };
  const home = folderWith(files);
  chmodSync(join(home, 'bin/npm'), 0o755);
  // A `nestlight` on the developer's own path must not be found.
  symlinkSync(process.execPath, join(home, 'bin/node'));
  const PATH = process.env.PATH.split(':').filter((folder) => folder !== dirname(process.execPath));
  const places = Object.fromEntries(['DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, join(home, name)]));
  const env = {
    ...environment(home),
    ...places,
    HOME: home,
    SHELL: '/bin/sh',
    PATH: [`${home}/bin`, ...PATH].join(':'),
  };
  const start = `${program} ${program === 'vim' ? '--not-a-term -T ansi' : '--headless'} -n -i NONE -u ${configFile}`;
  // Standard input stays open, as Vim exits at its end.
  const script = `mkfifo keys; exec 0<>keys; timeout 25 ${start} ${commands} -c 'qall!'; timeout 25 ${start} -S look.vim a.sh`;
  spawnSync('sh', ['-c', script], { cwd: home, env, stdio: 'ignore' });
  return JSON.parse(read(home, 'seen.json'));
}

const WORKS = { status: 'TODO 1', help: 'nestlight.txt', messages: expect.not.stringMatching(/nestlight|E\d+/) };
const lazy = (more) => (url) =>
  `vim.opt.runtimepath:prepend(vim.env.LAZY_NVIM)\nrequire("lazy").setup({ { url = "${url}", build = "npm ci"${more} } })`;
const plug = (hook) => (url) =>
  `set nocompatible encoding=utf-8\nsource $VIM_PLUG/plug.vim\ncall plug#begin('~/plugged')\nif !has('nvim')\nPlug $VIM_LSP\nendif\nPlug '${url}'${hook}\ncall plug#end()`;
const PLUG_INSTALL = "-c 'PlugInstall --sync'";
/** The lines of the manual, with the URL filled in. */
const pack = (url) =>
  read(ROOT, 'docs/editors/neovim.md')
    .match(/```lua\n(vim\.api\.nvim_create_autocmd\("PackChanged".*?)```/s)[1]
    .replace('{ URL }', `{ "${url}" }, { confirm = false }`);

const withLazy = testIf({ ...has('nvim'), ...checkout('LAZY_NVIM') });

withLazy('lazy.nvim installs it in one line', () => {
  expect(install('nvim', 'init.lua', lazy(''), '')).toEqual(WORKS);
});

withLazy('lazy.nvim passes options on', () => {
  const opts = ', opts = { settings = { rules = { { id = "one", words = { "one" }, tag = true, style = "red" } } } }';
  expect(install('nvim', 'init.lua', lazy(opts), '').status).toMatch(/one 1/i);
});

testIf({ 'nvim 0.12 or later': hasPack })('vim.pack installs it as the manual says', () => {
  expect(install('nvim', 'init.lua', pack, '')).toEqual(WORKS);
});

for (const program of ['nvim', 'vim']) {
  const withPlug = testIf({ ...has(program), ...checkout('VIM_PLUG'), ...(program === 'vim' && checkout('VIM_LSP')) });

  withPlug(`vim-plug installs it in one line in ${program}`, () => {
    expect(install(program, 'init.vim', plug(", { 'do': 'npm ci' }"), PLUG_INSTALL)).toEqual(WORKS);
  });

  withPlug(`${program} says once what to run if the server is not built`, () => {
    const { messages } = install(program, 'init.vim', plug(''), PLUG_INSTALL);
    expect(messages.match(/nestlight: .*/g)).toEqual([
      'nestlight: cannot find nestlight; run `npm ci` in ~/plugged/nestlight, then restart',
    ]);
  });
}
