import { availableParallelism } from 'node:os';
import { setImmediate as breathe } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { WORKER } from './installation';
import type { Job, Outcome } from './job';
import type { RuleSets } from './rule-sets';
import { runJob } from './run-job';
import type { FileEntry } from './walk';

/** A worker needs about this long to start and warm up, so it pays only if several times that is left to do. */
const WORKER_START_MS = 100;
const LARGEST_BATCH = 24;

export interface Progress {
  readonly outcomes: readonly Outcome[];
  readonly done: number;
}

/**
 * Runs a job on files, in this thread and in up to `threads` - 1 workers, and yields the outcomes in the files' order.
 * With no `threads`, workers start only once the run proves long enough to pay for them.
 */
export async function* runOnFiles(
  job: Job,
  entries: readonly FileEntry[],
  ruleSets: RuleSets,
  threads?: number,
): AsyncGenerator<Progress> {
  const most = threads ?? availableParallelism();
  const size = Math.max(1, Math.min(LARGEST_BATCH, Math.floor(entries.length / (16 * most))));
  const waiting = Array.from({ length: Math.ceil(entries.length / size) }, (_, index) => index).reverse();
  const count = waiting.length;
  const batch = (index: number): FileEntry[] => entries.slice(index * size, (index + 1) * size);
  const finished = new Map<number, Outcome[]>();
  const workers: Worker[] = [];
  let wake = (): void => {};

  const startWorker = (): Worker => {
    const worker = new Worker(WORKER, { workerData: job });
    const given: number[] = [];
    const give = (): void => {
      const index = waiting.pop();
      if (index !== undefined) worker.postMessage(batch(given[given.push(index) - 1]));
    };
    worker.on('message', (outcomes: Outcome[] | 'ready') => {
      // Three batches in hand keep it busy while this thread is.
      if (outcomes === 'ready') for (let left = 2; left > 0; left--) give();
      else finished.set(given.shift() as number, outcomes);
      give();
      wake();
    });
    // What a dead worker had is done here, where a fault is reported with its file.
    worker.on('error', () => {});
    worker.on('exit', () => {
      waiting.push(...given.splice(0).reverse());
      wake();
    });
    return worker;
  };

  const began = performance.now();
  try {
    for (let next = 0; next < count; ) {
      const elapsed = performance.now() - began;
      const pays =
        threads !== undefined ||
        (elapsed > 2 * WORKER_START_MS && (elapsed * waiting.length) / (count - waiting.length) > 10 * WORKER_START_MS);
      while (pays && workers.length < Math.min(most - 1, waiting.length - 1)) workers.push(startWorker());
      const index = waiting.pop();
      if (index !== undefined) {
        finished.set(
          index,
          batch(index).flatMap((entry) => runJob(job, entry, ruleSets) ?? []),
        );
        await breathe();
      } else if (!finished.has(next)) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      for (; finished.has(next); finished.delete(next++))
        yield { outcomes: finished.get(next) as Outcome[], done: Math.min(entries.length, (next + 1) * size) };
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
