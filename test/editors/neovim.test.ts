import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PROGRAM, ROOT, testIf } from '../support/folders';
import { AFTER_ACTIONS, checkout, drive, has } from './drive';

const neovim = (script, configure = (lines) => lines) =>
  drive(
    'neovim',
    'init.lua',
    configure,
    [
      'nvim',
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      'init.lua',
      '-c',
      `lua vim.schedule(function() dofile(${JSON.stringify(join(__dirname, 'neovim.lua'))}) end)`,
    ],
    { SCRIPT: script },
  );
const onPath = (folder) => `vim.opt.runtimepath:append(${JSON.stringify(folder)})\n`;
const PLUGIN = onPath(join(ROOT, 'client-examples', 'neovim'));
const COMMAND = `{ cmd = { ${JSON.stringify(process.execPath)}, ${JSON.stringify(PROGRAM)}, "--stdio" } }`;

testIf(has('nvim'))('Neovim paints, follows typing and rewrites, beside another server', async () => {
  const { failure, ...seen } = await neovim('story');
  expect(failure).toBeUndefined();
  expect(seen).toMatchObject({
    saved: AFTER_ACTIONS,
    concealed: true,
    unspelled: true,
    diagnostic: 'trailing-comma',
    lit_when_off: false,
    folded: true,
    other: 'int g = twice(1); // FIXME two',
    todos: 3,
    follows_scheme: true,
    overridden: true,
  });
  expect(seen.health).toMatch(/OK running/);
  expect(seen.health).not.toMatch(/ERROR|WARNING/);
});

const isCurrent = /^NVIM v(?:[1-9]|0\.(?:1[1-9]|[2-9]\d))/.test(
  spawnSync('nvim', ['--version'], { env: process.env }).stdout?.toString(),
);

testIf({ 'nvim 0.11 or later': isCurrent })('Neovim paints with vim.lsp.enable, also a file with no type', async () => {
  expect(
    await neovim('paints', () => `${PLUGIN}vim.lsp.config("nestlight", ${COMMAND})\nvim.lsp.enable("nestlight")`),
  ).toMatchObject({ ran: true });
});

testIf({ ...has('nvim'), ...checkout('NVIM_LSPCONFIG') })("Neovim paints with lspconfig's older form", async () => {
  expect(
    await neovim(
      'paints',
      () => `${PLUGIN}${onPath(process.env.NVIM_LSPCONFIG)}require("lspconfig").nestlight.setup(${COMMAND})`,
    ),
  ).toMatchObject({ ran: true });
});

testIf(has('nvim'))('Neovim says once that the server is missing', async () => {
  const { messages } = await neovim('missing', (lines) => lines.replace('nestlight.js', 'gone.js'));
  expect(messages.match(/cannot find .*gone\.js/g)).toHaveLength(1);
});
