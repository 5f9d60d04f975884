import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const PROGRAM = join(ROOT, 'dist', 'nestlight.js');

// .ci/run installs the editors here.
process.env.PATH = `${join(ROOT, '.editors', 'tools')}:${process.env.PATH}`;

const made = [];
const removeAll = () => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
};
if (typeof afterAll === 'function') afterAll(removeAll);
else process.on('exit', removeAll);

/** A fresh folder that holds these files. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nestlight-')));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

export const environment = (folder) => ({ ...process.env, XDG_CONFIG_HOME: join(folder, '.xdg'), NO_COLOR: '1' });

export function nestlight(folder, args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], {
    cwd: folder,
    input,
    env: environment(folder),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

export const isInstalled = (tool) => spawnSync('sh', ['-c', `command -v ${tool}`], { env: process.env }).status === 0;

/** `test`, or a skip that says which of `needs` is missing. Each is a pair of a name and whether it is there. */
export function testIf(needs) {
  const missing = Object.keys(needs).filter((name) => !needs[name]);
  if (!missing.length) return test;
  const required = missing.find((name) => process.env.REQUIRED_TOOLS?.split(' ').includes(name));
  if (required) throw new Error(`${required} is in $REQUIRED_TOOLS, so its tests may not be skipped`);
  return (name, body) => {
    process.stderr.write(`skipped, for want of ${missing.join(' and ')}: ${name}\n`);
    test.skip(`${name} (needs ${missing.join(' and ')})`, body);
  };
}
