import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { environment } from '../support/folders';

/** The median and 95th percentile of each work, in ms. They take turns, so that a noisy moment hits them all. */
export async function timed(rounds, warmUps, ...works) {
  const times = works.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const began = performance.now();
      const own = await work(round + warmUps);
      if (round >= 0) times[index].push(typeof own === 'number' ? own : performance.now() - began);
    }
  }
  return times.map(summary);
}

export function summary(times) {
  const list = times.toSorted((a, b) => a - b);
  return { median: list[list.length >> 1], p95: list[Math.min(list.length - 1, Math.floor(list.length * 0.95))] };
}

export function run(folder, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    env: environment(folder),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status === null || status > 123 || /internal error/.test(stderr)) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}

/** A figure of /proc/PID/status, in MB. */
export const memoryOf = ({ child }, key) =>
  Number(new RegExp(`${key}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1000;

const figure = (value) => value.toFixed(value < 1 ? 2 : value < 20 ? 1 : 0);
export const ms = ({ median, p95 }) => `${figure(median)} ms (${figure(p95)})`;

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
export const faster = (work, ours, theirs) =>
  row(work, ms(ours), ms(theirs), `${figure(theirs.median / ours.median)}× faster`);
export const relative = (work, ours, base) =>
  row(work, ms(ours), ms(base), `${figure(ours.median / base.median)}× the time`);
export const skipped = (work, why) => row(work, `skipped: ${why}`, '', '');
