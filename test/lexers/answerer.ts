import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** A script that answers each line of JSON with one. */
export function startAnswerer(program, script) {
  const child = spawn(program, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(question) {
      child.stdin.write(`${JSON.stringify(question)}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${script} has stopped`);
      return JSON.parse(value);
    },
    stop: () => child.stdin.end(),
  };
}
