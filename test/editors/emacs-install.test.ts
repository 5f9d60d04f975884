import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith, ROOT, testIf } from '../support/folders';
import { has } from './drive';

const STORY = `
(require 'emacs-support)
(should (equal (list (commandp 'nestlight-review) (keymapp 'nestlight-command-map)) '(t t)))
(given "a.py" "# TODO\\n" "b.py" "")
(find-file "b.py")
(find-file "a.py")
(save-current-buffer (nestlight-build-server))
(set-buffer "a.py")
(eventually (has "TODO" 'nestlight-todo))`;

testIf({ ...has('emacs'), ...has('git') })('use-package installs from the repository, and one command builds', () => {
  const origin = folderWith();
  for (const path of [
    '.elpaignore',
    'client-examples/emacs',
    'server/build/prepare.mjs',
    'test/editors/emacs-eglot.el',
  ])
    cpSync(join(ROOT, path), join(origin, path), { recursive: true });
  const git = (...args) => execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@b', ...args], { cwd: origin });
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--message', 'All');

  const home = folderWith({
    'bin/npm': `#!/bin/sh\n[ "$1" = ci ] && ln -s '${join(ROOT, 'dist')}' dist\n`,
    'init.el': `;; -*- lexical-binding: t -*-
(setq package-archives nil)
;; A server that is installed on this machine must not be found.
(advice-add 'executable-find :before-while (lambda (name &rest _) (not (equal name "nestlight"))))
(use-package nestlight :vc (:url "file://${origin}" :lisp-dir "client-examples/emacs" :rev :newest) :init (global-nestlight-mode))
${STORY}`,
  });
  chmodSync(join(home, 'bin', 'npm'), 0o755);
  const { stderr, status } = spawnSync('emacs', ['-Q', '--batch', '-L', __dirname, '-l', join(home, 'init.el')], {
    cwd: folderWith(),
    env: { ...environment(home), HOME: home, PATH: `${join(home, 'bin')}:${process.env.PATH}` },
    encoding: 'utf8',
    timeout: 110_000,
  });
  expect(stderr).not.toMatch(/Warning|Error/);
  expect(stderr.match(/run M-x nestlight-build-server/g)).toHaveLength(1);
  expect(status).toBe(0);
});
