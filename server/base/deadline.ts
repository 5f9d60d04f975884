import { type Context, createContext, Script } from 'node:vm';

export const TIMED_OUT = Symbol('timed out');

let runner: { context: Context; script: Script } | undefined;

/**
 * Runs `work`, stopping it after `ms` wherever it is, even inside a regex. No `finally` block runs then, so `work`
 * must store a result only once it is whole. A call costs about 0.1 ms: batch the work.
 */
export function within<T>(ms: number, work: () => T): T | typeof TIMED_OUT {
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
}
