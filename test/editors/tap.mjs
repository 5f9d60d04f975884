// Stands between an editor and the server, in the editor's home. It writes what the editor says to `said`, and holds
// back the server's input or output while there is a file `hold-input` or `hold-output`.
import { spawn } from 'node:child_process';
import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';

const at = (name) => join(process.env.HOME, name);
const program = join(import.meta.dirname, '..', '..', 'dist', 'nestlight.js');
const server = spawn(process.execPath, [program, '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });

function pass(from, to, hold) {
  const queue = [];
  from.on('data', (part) => queue.push(part));
  setInterval(() => {
    if (queue.length && !existsSync(at(hold))) to.write(Buffer.concat(queue.splice(0)));
  }, 5);
}

pass(process.stdin, server.stdin, 'hold-input');
pass(server.stdout, process.stdout, 'hold-output');
process.stdin.on('data', (part) => appendFileSync(at('said'), part));
process.stdin.on('end', () => server.kill());
server.on('exit', () => process.exit());
