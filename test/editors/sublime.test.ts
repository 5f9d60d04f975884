import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, testIf } from '../support/folders';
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
