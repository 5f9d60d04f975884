import { spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { environment, folderWith, isInstalled, nestlight, read } from '../support/folders';

export const has = (tool) => ({ [tool]: isInstalled(tool) });
export const checkout = (variable) => ({ [`a checkout in $${variable}`]: existsSync(process.env[variable] ?? '') });

/** Every editor's script tells the same story on these files. main.cpp has CRLF endings, and emoji before its calls. */
const FILES = {
  'main.cpp': 'int total = 0; // TODO one\r\nint f() {\r\n  return /* 🙂é */ 2 * scale(a + b) + v.at(1);\r\n}\r\n',
  'other.cpp': 'int g = scale(1); // FIXME two\n',
  'app.log': '1 FATAL <b>teh</b> down\n',
  'bad.json': '[1,]\n',
  '.nestlight.yaml':
    "rules:\n  - { id: tag, files: '*.log', start: '<b>', end: '</b>', captures: { start: conceal, end: conceal, body: normal nospell } }\n",
};

export const AFTER_ACTIONS =
  'int total = 0; // TODO one\r\nint f() { // NOTE\r\n  return /* 🙂é */ 2 * (a + b) + v[1];\r\n}\r\n';

const MAIN_SERVER = isInstalled('clangd')
  ? ['clangd', '--log=error']
  : [process.execPath, join(__dirname, 'main-server.mjs')];

/**
 * Runs an editor whose configuration, in the file `config`, is what `configure` makes of the lines that `setup`
 * prints. Its script writes what it saw to seen.json.
 */
export async function drive(editor, config, configure, [program, ...args], variables = {}) {
  const folder = folderWith(FILES);
  writeFileSync(join(folder, config), configure(nestlight(folder, ['setup', editor]).stdout));
  const env = {
    ...environment(folder),
    HOME: join(folder, '.home'),
    TERM: 'ansi',
    LC_ALL: 'C.UTF-8',
    MAIN_SERVER: JSON.stringify(MAIN_SERVER),
    ...variables,
  };
  // Standard input stays open, as Vim exits at its end.
  const child = spawn(program, args, { cwd: folder, env, timeout: 90_000, killSignal: 'SIGKILL' });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => (output += part));
  await new Promise((resolve) => child.on('exit', resolve));
  if (!existsSync(join(folder, 'seen.json'))) throw new Error(`${program} saw nothing:\n${output.slice(-3000)}`);
  return { ...JSON.parse(read(folder, 'seen.json')), saved: read(folder, 'main.cpp') };
}
