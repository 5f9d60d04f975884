import { parentPort, workerData } from 'node:worker_threads';
import { startEngine } from './installation';
import { runJob } from './job';
import { RuleSets } from './rule-sets';
import type { FileEntry } from './walk';

// The entry of a worker thread: it answers each batch of files with their outcomes.
void startEngine().then(() => {
  const ruleSets = new RuleSets();
  parentPort?.on('message', (entries: FileEntry[]) =>
    parentPort?.postMessage(entries.flatMap((entry) => runJob(workerData, entry, ruleSets) ?? [])),
  );
  parentPort?.postMessage('ready');
});
