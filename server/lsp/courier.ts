import { Worker } from 'node:worker_threads';
import { ERRAND_LENGTH } from '../base/limits';
import type { Document } from '../engine/document';
import type { Done, Task } from '../workspace/errand';
import { WORKER } from '../workspace/installation';
import type { RuleSets } from '../workspace/rule-sets';

const LOOK_EVERY_MS = 50;

/** Takes one request's long searches and rewrites to another thread, as they cannot be done in slices. */
export class Courier {
  private worker?: Worker;
  private hasFailed = false;

  constructor(
    private readonly ruleSets: RuleSets,
    /** Called now and then during a wait, which ends if it rejects. */
    private readonly look: () => Promise<void> | void,
  ) {}

  /** Undefined if the task is to be done in this thread: its text is short, or the other could not do it alike. */
  async send(document: Document, task: Task, folder: string | undefined): Promise<Done | undefined> {
    const { text, language, path } = document;
    // A rule's regions are found in all of the text, whatever part is asked for.
    const { from, to } = (!('rules' in task.query) && task.within) || { from: 0, to: text.length };
    if (to - from < ERRAND_LENGTH || this.hasFailed) return undefined;
    this.worker ??= new Worker(WORKER).on('error', () => {});
    const { worker, ruleSets } = this;
    worker.postMessage({
      ...task,
      text: text.toString(),
      language: language.id,
      path,
      folder,
      settings: ruleSets.allSettings,
    });
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Done | undefined>((resolve, reject) => {
        worker.on('message', (done: Done | undefined | 'ready') => done === 'ready' || resolve(done));
        worker.on('exit', () => {
          this.hasFailed = true;
          resolve(undefined);
        });
        timer = setInterval(() => void (async () => this.look())().catch(reject), LOOK_EVERY_MS);
      });
    } finally {
      clearInterval(timer);
      worker.removeAllListeners('message').removeAllListeners('exit');
    }
  }

  dispose(): void {
    void this.worker?.terminate();
  }
}
