import { host, TIMED_OUT } from './host';

export { TIMED_OUT };

/** Work that was stopped after this share of its limit has had its time: the two clocks never quite agree. */
export const NEARLY = 0.8;

/** Reading the processor's clock takes a system call, so the wall clock fills gaps of up to this length. */
const SAMPLE_MS = 5;
/** A suspended process looks like a very busy machine, so the next try is never longer by more than this. */
const MOST_STRETCH = 4;

let sample = { wall: -Infinity, used: 0 };

/** The clock that limits are measured on. It stands still while the process is suspended or waits for a core. */
export function workTime(): number {
  const wall = performance.now();
  if (wall - sample.wall > SAMPLE_MS) sample = { wall, used: host().processorTime() };
  return sample.used + wall - sample.wall;
}

/**
 * Runs `work`, stopping it wherever it is once it has used `ms` of processor time. No `finally` block runs then, and
 * on a busy machine `work` may be stopped early and started again: it must store a result only once it is whole.
 * A call costs about 0.1 ms, so batch the work.
 */
export function within<T>(ms: number, work: () => T): T | typeof TIMED_OUT {
  for (let wait = ms; ; ) {
    const began = workTime();
    const result = host().interruptAfter(wait, work);
    const used = workTime() - began;
    if (result !== TIMED_OUT || used >= NEARLY * ms) return result;
    wait = stretched(Math.max(1, wait), used, ms);
  }
}

/** How long to wait for `wanted` ms of processor time, if a wait of `waited` gave `used`. */
export function stretched(waited: number, used: number, wanted: number): number {
  return waited * Math.min(MOST_STRETCH, (1.1 * wanted) / Math.max(used, 0.01));
}
