import { openSync, readSync, writeSync } from 'node:fs';
import { type Context, createContext, Script } from 'node:vm';
import { type Host, TIMED_OUT } from '../base/host';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

let runner: { context: Context; script: Script } | undefined;
let clock: (() => number) | undefined;

export const nodeHost: Omit<Host, 'readGrammar'> = {
  interruptAfter(ms, work) {
    if (ms > LONGEST_TIMEOUT_MS) return work();
    runner ??= { context: createContext({}), script: new Script('work()') };
    const { context, script } = runner;
    context.work = work;
    try {
      return script.runInContext(context, { timeout: Math.max(1, Math.ceil(ms)), displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return TIMED_OUT;
      throw error;
    } finally {
      context.work = undefined;
    }
  },

  processorTime() {
    clock ??= threadClock() ?? processClock();
    return clock();
  },

  onBug(error) {
    // Straight to the descriptor, as what a worker thread writes to its stream can be lost at exit.
    if (process.env.NESTLIGHT_DEBUG) writeSync(2, `${(error as Error | undefined)?.stack ?? error}\n`);
  },
};

/** Node 20 has no clock for one thread, but Linux has. */
function threadClock(): (() => number) | undefined {
  try {
    const [file, buffer] = [openSync('/proc/thread-self/schedstat', 'r'), Buffer.alloc(64)];
    const read = (): number =>
      Number.parseInt(buffer.toString('latin1', 0, readSync(file, buffer, 0, 64, 0)), 10) / 1e6;
    return read() > 0 ? read : undefined;
  } catch {
    return undefined;
  }
}

/** The process's time counts all its threads, but no one thread can use more than the wall clock shows. */
function processClock(): () => number {
  const read = (): { wall: number; used: number } => {
    const { user, system } = process.cpuUsage();
    return { wall: performance.now(), used: (user + system) / 1000 };
  };
  let [last, total] = [read(), 0];
  return () => {
    const now = read();
    total += Math.min(now.wall - last.wall, now.used - last.used);
    last = now;
    return total;
  };
}
