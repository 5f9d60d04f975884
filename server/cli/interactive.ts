import { createInterface } from 'node:readline';
import type { Built, Document } from '../engine/document';
import type { Query } from '../engine/query';
import { withSteps } from '../engine/steps';
import { diffOf, failed, rewritten } from '../workspace/job';
import { narrowing } from '../workspace/narrowing';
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
      const { document } = file;
      const [query, { force }] = [job.query as Query, job];
      const { accepts } = narrowing(entry, document.text, job.lines);
      const agrees = async (build: () => Built): Promise<boolean> => {
        const edits = answer === 'a' || answer === 'q' ? [] : build().edits;
        if (edits.length) {
          printDiff(diffOf(entry, file as OpenFile, edits), true);
          answer = await ask(lines);
        }
        return answer !== 'q' && (answer !== 'n' || !edits.length);
      };
      let built: Built;
      // A later step counts on the earlier ones, so a file's steps are taken or left as one.
      if ('rules' in query && withSteps(document.ruleSet, query.rules).length > query.rules.length) {
        built = document.rewrite(query, { force, accepts });
        if (!(await agrees(() => built))) [declined, built] = [declined + built.rewritten, document.rewriteTargets([])];
      } else {
        const chosen: ReturnType<Document['targets']> = [];
        for (const target of document.targets(query).filter(accepts))
          if (await agrees(() => document.rewriteTargets([target], force))) chosen.push(target);
          else declined++;
        built = document.rewriteTargets(chosen, force);
      }
      run.settle({ ...rewritten(entry, file, built), faults: document.failures });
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
