// The CPU time that keys cost a program in a terminal.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

/** Longer than any pause that a plugin or vim-lsp makes before it acts on a key. */
const QUIET_MS = 600;
/** Less CPU than this in a quiet spell is a timer that found nothing to do. */
const IDLE_MS = 0.5;
const PATIENCE_MS = 120_000;

/** The program's own time, in ms, from these keys until it and its children are at rest. */
export async function costOf({ pid, press }, ...keys) {
  const before = cpuOf(pid).own;
  if (keys.length) press(...keys);
  for (let last = cpuOf(pid), deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; ) {
    await pause(QUIET_MS);
    const now = cpuOf(pid);
    if (now.all - last.all < IDLE_MS) return now.own - before;
    last = now;
  }
  throw new Error(`${nameOf(pid).trim()} does not come to rest`);
}

const nameOf = (pid) => readFileSync(`/proc/${pid}/comm`, 'utf8');

/** `own` counts the children that run the same program: Neovim's screen and its core are two processes. */
function cpuOf(pid) {
  const threads = readdirSync(`/proc/${pid}/task`).map((thread) => `/proc/${pid}/task/${thread}`);
  const spent = threads.reduce((sum, at) => sum + Number.parseInt(readFileSync(`${at}/schedstat`, 'utf8'), 10), 0);
  const total = { own: spent / 1e6, all: spent / 1e6 };
  for (const child of threads.flatMap((at) => readFileSync(`${at}/children`, 'utf8').match(/\d+/g) ?? [])) {
    try {
      const { own, all } = cpuOf(child);
      total.all += all;
      if (nameOf(child) === nameOf(pid)) total.own += own;
    } catch (error) {
      const hasEnded = error.code === 'ENOENT' || error.code === 'ESRCH';
      if (!hasEnded) throw error;
    }
  }
  return total;
}
