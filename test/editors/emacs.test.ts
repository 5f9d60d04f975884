import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT, testIf } from '../support/folders';
import { AFTER_ACTIONS, checkout, drive, has } from './drive';

const emacs = (script, configure = (lines) => lines) =>
  drive(
    'emacs',
    'init.el',
    configure,
    ['emacs', '-Q', '--batch', '-l', './init.el', '-l', join(__dirname, 'emacs.el')],
    { SCRIPT: script },
  );

testIf(has('emacs'))("Emacs paints, follows typing and rewrites, beside Eglot's server", async () => {
  const { failure, ...seen } = await emacs('story');
  expect(failure).toBeUndefined();
  expect(seen).toMatchObject({
    saved: AFTER_ACTIONS,
    concealed: true,
    unspelled: true,
    lit_when_off: false,
    folded: true,
    other: 'int g = twice(1); // FIXME two\n',
  });
  expect(seen.diagnostic).toMatch(/trailing-comma/);
  expect(seen.explained).toMatch(/colour from todo/);
  expect(seen.todos).toMatch(/TODO one[\s\S]*FIXME two/);
  expect(seen.messages.match(/the server has stopped/g)).toHaveLength(1);
});

testIf(has('emacs'))("as Eglot's server, nestlight gives diagnostics and actions", async () => {
  const { failure, saved, diagnostic } = await emacs('eglot-story');
  expect({ failure, saved }).toEqual({ failure: undefined, saved: AFTER_ACTIONS });
  expect(diagnostic).toMatch(/never closed/);
});

testIf({ ...has('emacs'), ...checkout('EGLOT') })('Eglot 1.20 and later paints our tokens in our faces', async () => {
  // It wants newer libraries than Emacs 30 has. These two lines let it run on the bundled ones.
  const load = `(advice-add 'require-with-check :override (lambda (feature &rest _) (require feature)))\n(advice-add 'jsonrpc-request :filter-args (lambda (all) (append all '(:allow-other-keys t))))\n(add-to-list 'load-path ${JSON.stringify(process.env.EGLOT)})\n`;
  const { failure, face } = await emacs('eglot-story', (lines) => load + lines);
  expect({ failure, face }).toEqual({ failure: undefined, face: 'nestlight-todo' });
});

testIf(has('emacs'))('Emacs says once that the server is missing', async () => {
  const { messages } = await emacs('missing', (lines) => lines.replace('nestlight.js', 'gone.js'));
  expect(messages.match(/cannot find .*gone\.js/g)).toHaveLength(1);
});

testIf(has('emacs'))('the Emacs package compiles without a warning', () => {
  const folder = folderWith();
  cpSync(join(ROOT, 'client-examples', 'emacs'), folder, { recursive: true });
  const { stderr, status } = spawnSync(
    'emacs',
    ['-Q', '--batch', '-L', '.', '-f', 'batch-byte-compile', ...readdirSync(folder)],
    { cwd: folder, encoding: 'utf8', env: process.env },
  );
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});
