import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith, nestlight, testIf } from '../support/folders';
import { checkout, has } from './drive';

/** Eglot 1.20 and later want newer libraries than Emacs 30 has. The advice lets them run on the bundled ones. */
const NEW_EGLOT = `(advice-add 'require-with-check :override (lambda (feature &rest _) (require feature)))
(advice-add 'jsonrpc-request :filter-args (lambda (all) (append all '(:allow-other-keys t))))
(add-to-list 'load-path (getenv "EGLOT"))\n`;

/** Runs one ERT test in an Emacs of its own, in an empty folder. */
async function passes(file, name, prelude = '') {
  const folder = folderWith();
  const home = folderWith({ 'init.el': prelude + nestlight(folder, ['setup', 'emacs']).stdout });
  const args = ['-Q', '--batch', '-L', __dirname, '-l', join(home, 'init.el'), '-l', join(__dirname, file)];
  const child = spawn('emacs', [...args, '--eval', `(ert-run-tests-batch-and-exit '${name})`], {
    cwd: folder,
    env: {
      ...environment(home),
      HOME: home,
      LC_ALL: 'C.UTF-8',
      MAIN_SERVER: JSON.stringify([process.execPath, join(__dirname, 'main-server.mjs')]),
    },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 280_000,
    killSignal: 'SIGKILL',
  });
  let output = '';
  child.stderr.on('data', (part) => (output += part));
  await new Promise((resolve) => child.on('close', resolve));
  expect(output.replace(/^Test \S+ backtrace:[\s\S]*?(?=^Test \S+ condition:)/m, '')).toMatch(/1 results as expected/);
}

function eachTestIn(file, needs = {}, prelude = '') {
  for (const [, name] of readFileSync(join(__dirname, file), 'utf8').matchAll(/^\(ert-deftest (\S+)/gm))
    testIf({ ...has('emacs'), ...needs })(name.replaceAll('-', ' '), () => passes(file, name, prelude), 300_000);
}

describe('edits in Emacs', () => eachTestIn('emacs-edits.el'));
describe('reviews and actions in Emacs', () => eachTestIn('emacs-review.el'));
describe('moving and writing rules in Emacs', () => eachTestIn('emacs-moving.el'));
describe('beside the rest of Emacs', () => eachTestIn('emacs-beside.el'));
describe("as the bundled Eglot's server", () => eachTestIn('emacs-eglot.el'));
describe("as a newer Eglot's server", () => eachTestIn('emacs-eglot.el', checkout('EGLOT'), NEW_EGLOT));
