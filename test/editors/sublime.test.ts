import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { environment, folderWith, nestlight, ROOT, testIf } from '../support/folders';
import { checkout, has } from './drive';

const python = (...cases) =>
  spawnSync('python3', ['-B', join(__dirname, 'sublime_test.py'), ...cases], { cwd: ROOT, encoding: 'utf8' });

testIf(has('python3'))("the Sublime package's logic", () => {
  expect(python('Logic')).toMatchObject({ status: 0 });
});

testIf({ ...has('python3'), ...checkout('SUBLIME_LSP') })(
  'the Sublime package uses only names that the LSP package has',
  () => {
    expect(python('AgainstLsp')).toMatchObject({ status: 0 });
  },
);

describe('under the real LSP package', () => {
  const script = join(__dirname, 'sublime', 'under_lsp.py');
  const needs = {
    ...has('python3'),
    "Python's typing_extensions": spawnSync('python3', ['-c', 'import typing_extensions']).status === 0,
    ...checkout('SUBLIME_LSP'),
    // The folder Lib/python38 of Sublime Text 4, which holds sublime.py and sublime_plugin.py.
    ...checkout('SUBLIME_LIB'),
  };

  function passes(name) {
    const folder = folderWith();
    const home = folderWith({
      'Packages/User/LSP-nestlight.sublime-settings': nestlight(folder, ['setup', 'sublime']).stdout,
    });
    const packages = join(home, 'Packages');
    symlinkSync(resolve(process.env.SUBLIME_LSP), join(packages, 'LSP'));
    cpSync(join(ROOT, 'client-examples', 'sublime'), join(packages, 'LSP-nestlight'), { recursive: true });
    const { stdout, stderr } = spawnSync('python3', ['-B', script, `UnderLsp.test_${name}`], {
      cwd: folder,
      env: { ...environment(home), SUBLIME_PACKAGES: packages },
      encoding: 'utf8',
      timeout: 280_000,
    });
    expect(stdout + stderr).toContain('{"ran": 1, "passed": true}');
  }

  for (const [, name] of readFileSync(script, 'utf8').matchAll(/def test_(\w+)/g))
    testIf(needs)(name.replaceAll('_', ' '), () => passes(name), 300_000);
});
