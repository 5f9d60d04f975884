import { createInterface } from 'node:readline';
import type { Document } from '../engine/document';
import type { Query } from '../engine/query';
import { diffOf, failed, rewritten } from '../workspace/job';
import { type OpenFile, openFile } from '../workspace/open-file';
import { printDiff } from './print-diff';
import type { Run } from './run';

type Answer = 'y' | 'n' | 'a' | 'q';

/** Shows each match's diff and asks. Returns how many were declined. The end of the input counts as "quit". */
export async function rewriteInteractively(run: Run): Promise<number> {
  const { job, ruleSets } = run;
  const reader = createInterface({ input: process.stdin });
  const lines = reader[Symbol.asyncIterator]();
  let answer = 'y' as Answer;
  let declined = 0;
  for (const entry of run.entries) {
    let file: OpenFile | undefined;
    try {
      file = openFile(entry, (folder) => ruleSets.demand(folder), job);
      if (!file) continue;
      const chosen: ReturnType<Document['targets']> = [];
      for (const site of file.document.targets(job.query as Query)) {
        const edits = answer === 'a' || answer === 'q' ? [] : file.document.rewrite([site], job.force).edits;
        if (edits.length) {
          printDiff(diffOf(entry, file, edits), true);
          answer = await ask(lines);
        }
        if (answer === 'q' || (answer === 'n' && edits.length)) declined++;
        else chosen.push(site);
      }
      run.settle({
        ...rewritten(entry, file, file.document.rewrite(chosen, job.force)),
        faults: file.document.failures,
      });
    } catch (error) {
      run.settle(failed(entry, error));
    } finally {
      file?.document.dispose();
    }
    if (answer === 'q') break;
  }
  reader.close();
  return declined;
}

async function ask(lines: AsyncIterator<string>): Promise<Answer> {
  for (;;) {
    process.stderr.write('Rewrite this? [y]es, [n]o, [a]ll the rest, [q]uit: ');
    const { done, value } = await lines.next();
    if (!process.stdin.isTTY || done) process.stderr.write('\n');
    const answer = done ? 'q' : /^(?:y|yes|n|no|a|all|q|quit)$/.exec(value.trim().toLowerCase())?.[0][0];
    if (answer) return answer as Answer;
  }
}
