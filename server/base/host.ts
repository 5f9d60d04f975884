export const TIMED_OUT = Symbol('timed out');

/** All that the engine needs of the platform that it runs on. */
export interface Host {
  /** Runs `work`, and stops it after `ms` on the wall clock wherever it is, even inside a regex. */
  interruptAfter<T>(ms: number, work: () => T): T | typeof TIMED_OUT;
  /** The processor time that this thread has used, in milliseconds. */
  processorTime(): number;
  /** The bytes of a grammar, by its name or path. */
  readGrammar(name: string): Uint8Array;
  /** Hears of each error that is a bug of ours. */
  onBug(error: unknown): void;
}

let current: Host | undefined;

export function setHost(given: Host): void {
  current = given;
}

export function host(): Host {
  if (!current) throw new Error('the engine has no host');
  return current;
}
