// Which files a run walks, and which of them it then leaves out.
import { dirname } from 'node:path';
import { UserError } from '../base/errors';
import { passesGlobs } from '../base/globs';
import { chooseLanguage } from '../engine/language-choice';
import type { Job } from '../workspace/job';
import { workingFolder } from '../workspace/names';
import { openFile, selects } from '../workspace/open-file';
import { ignoredBy } from '../workspace/passed-over';
import type { RuleSets } from '../workspace/rule-sets';
import { type FileEntry, walkAnyNames } from '../workspace/walk';
import { pathsOf, type TreeOptions } from './inputs';
import { counted } from './output';

export async function entriesFor(
  paths: readonly string[],
  options: TreeOptions,
  ruleSets: RuleSets,
): Promise<FileEntry[]> {
  const { glob, ignore = true } = options;
  if (glob?.some((each) => /^!?$/.test(each)))
    throw new UserError("--glob needs a glob, such as 'src/**' or '!*.min.js'");
  const entries = [...walkAnyNames(await pathsOf(paths, options), ignore ? ignoredBy(ruleSets) : { all: true })];
  // A codemod's own patterns and examples are no code for it to learn from or to change.
  const own = new Set(ruleSets.configured.map(({ file }) => file));
  return entries.filter(
    ({ path, named }) => named || (!own.has(path) && (!glob || passesGlobs(glob, path, workingFolder()))),
  );
}

/** For the closing count of a run that matched nothing: the files that it did not take for code. */
export function leftOutNote(job: Job, entries: readonly FileEntry[], ruleSets: RuleSets): string {
  if (job.language !== undefined || selects(job, undefined, undefined, false)) return '';
  const isCode = (entry: FileEntry): boolean => {
    const { ruleSet } = ruleSets.inForce(dirname(entry.path));
    const byName = chooseLanguage(ruleSet, { path: entry.path }, []);
    if (byName || /[^\\/]\.[^.\\/]+$/.test(entry.path)) return selects(job, byName, undefined, false);
    const document = openFile(entry, () => ruleSet, {})?.document;
    document?.dispose();
    return selects(job, document?.language, undefined, false);
  };
  const count = entries.filter((entry) => !entry.named && !isCode(entry)).length;
  return count
    ? `; ${counted(count, 'file')} left out as prose or unknown: name ${count === 1 ? 'it' : 'them'}, or give --language`
    : '';
}
