import { parentPort, workerData } from 'node:worker_threads';
import { type Errand, runErrand } from './errand';
import { startEngine } from './installation';
import { RuleSets } from './rule-sets';
import { runJob } from './run-job';
import type { FileEntry } from './walk';

// The entry of a worker thread: it answers each batch of files with their outcomes, and each errand with its result.
void startEngine().then(() => {
  const ruleSets = new RuleSets(workerData?.configs);
  parentPort?.on('message', (given: FileEntry[] | Errand) =>
    parentPort?.postMessage(
      Array.isArray(given)
        ? given.flatMap((entry) => runJob(workerData, entry, ruleSets) ?? [])
        : runErrand(given, ruleSets),
    ),
  );
  parentPort?.postMessage('ready');
});
