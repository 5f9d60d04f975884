import { dirname } from 'node:path';
import { UserError } from '../base/errors';
import { demandLanguage } from '../engine/language-choice';
import { checkQuery, type Query, variantOf } from '../engine/query';
import type { RuleSet } from '../rules/rule-set';
import { RuleFileError } from '../rules/source';
import { withDiffNames } from '../workspace/diff-names';
import { causeOf, replaceFile } from '../workspace/files';
import type { Job, Outcome } from '../workspace/job';
import { workingFolder } from '../workspace/names';
import { runOnFiles } from '../workspace/pool';
import type { RuleSets } from '../workspace/rule-sets';
import { runJob } from '../workspace/run-job';
import { type Names, sourcesFor, wordsOf } from '../workspace/shared-words';
import { changedSince } from '../workspace/since';
import type { FileEntry } from '../workspace/walk';
import { readWhole, ruleSetsFor, type TreeOptions, withContent } from './inputs';
import { complain, complainOfRules, placeOf, print, say } from './output';
import { entriesFor, leftOutNote } from './walking';

const PROGRESS_AFTER_MS = 1000;
const UNWRITABLE_PIPE = 'a pipe cannot be written back; give it as - on standard input to have the result printed';

/** For a query that depends on which files there are. */
export type QueryMaker = (entries: readonly FileEntry[], ruleSets: RuleSets) => Query;

/** One run of a job over files: it writes what is to be written, reports what went wrong, and counts. */
export class Run {
  rewritten = 0;
  rewrittenFiles = 0;
  skipped = 0;
  /** Some file or match could not be processed. */
  troubled = false;
  /** Where the paths in the diff start. */
  private diffFolder = workingFolder();
  private readonly toldOf = new Set<string>();

  private constructor(
    public job: Job,
    public entries: readonly FileEntry[],
    readonly ruleSets: RuleSets,
  ) {}

  /** Finds the files and checks the request, before any file is touched. */
  static async prepare(
    job: Omit<Job, 'query'>,
    asked: Query | QueryMaker | undefined,
    paths: readonly string[],
    options: TreeOptions,
  ): Promise<Run> {
    if (asked && 'pattern' in asked) variantOf(asked);
    const ruleSets = ruleSetsFor(options);
    const entries = await entriesFor(paths, options, ruleSets);
    const { language, timeout, jobs, since } = options;
    const query = typeof asked === 'function' ? asked(entries, ruleSets) : asked;
    const run = new Run({ ...job, query, language, timeout, configs: ruleSets.configs }, entries, ruleSets);
    await run.check();
    await run.collectWords(jobs);
    if (since !== undefined) run.entries = changedSince(since, run.entries, say);
    return run;
  }

  /** The rule sets that hold for some of the files. */
  get inForce(): RuleSet[] {
    const folders = new Set([workingFolder(), ...this.entries.map(({ path }) => dirname(path))]);
    return [...new Set([...folders].map((folder) => this.ruleSets.inForce(folder).ruleSet))];
  }

  /** To end the closing count with, if nothing matched. */
  get leftOut(): string {
    return this.troubled ? '' : leftOutNote(this.job, this.entries, this.ruleSets);
  }

  private async check(): Promise<void> {
    const { query, language, task, rules, fixes } = this.job;
    const folders = new Set(this.entries.map(({ path }) => dirname(path)));
    if (!folders.size) this.ruleSets.demand(workingFolder());
    try {
      this.ruleSets.checkInAny([...folders, workingFolder()], (ruleSet) => {
        if (query) checkQuery(query, ruleSet, task === 'rewrite');
        if (rules) checkQuery({ rules }, ruleSet, false);
        if (language !== undefined) demandLanguage(ruleSet, language);
      });
    } catch (error) {
      // If a rule file is faulty, that is the likelier cause.
      for (const folder of folders) this.ruleSets.demand(folder);
      throw error;
    }
    await this.readPipes();
    if (task === 'rewrite' || (fixes && !this.job.write))
      ({ folder: this.diffFolder, entries: this.entries } = withDiffNames(this.entries));
  }

  /** For `words` with `files: all`. A rename that missed one file's words would break the others, so that stops it. */
  private async collectWords(threads?: number): Promise<void> {
    const { query, rules, task, fixes, language, timeout, configs } = this.job;
    const sources = query && 'pattern' in query ? [] : sourcesFor(this.inForce, query ?? (rules && { rules }));
    if (!sources.length) return;
    const job: Job = { task: 'collect', query: { rules: sources }, language, timeout, configs };
    const files = this.entries.filter(({ name }) => name !== '-');
    const found: Names[] = [];
    for await (const { outcomes } of runOnFiles(job, files, this.ruleSets, threads))
      for (const { entry, names = [], faults = [], problems = [] } of outcomes) {
        found.push(names);
        if (task !== 'rewrite' && !fixes) continue;
        if (problems.length) throw new RuleFileError(problems);
        if (faults.length)
          throw new UserError(`${entry.name}: ${faults[0]}; its words are needed, so nothing was rewritten`);
      }
    this.job = { ...this.job, words: wordsOf(found.flat()) };
  }

  /** Hands each outcome to `show`, in the files' order. */
  async each(threads: number | undefined, show: (outcome: Outcome) => void): Promise<void> {
    const { job } = this;
    const files = this.entries.filter(({ name }) => name !== '-');
    const standard = this.entries.find(({ name }) => name === '-');
    if (standard) await this.filter(standard, show);
    // With a handler, a signal waits for the file in hand, and so leaves no draft behind.
    if (job.write)
      for (const [signal, status] of [
        ['SIGINT', 130],
        ['SIGTERM', 143],
      ] as const)
        process.once(signal, () => process.exit(status));
    let hasDiff = false;
    let nextReport = performance.now() + PROGRESS_AFTER_MS;
    for await (const { outcomes, done } of runOnFiles(job, files, this.ruleSets, threads)) {
      for (const outcome of outcomes) {
        if (process.stderr.isTTY && (outcome.diff || outcome.rows?.length)) process.stderr.write('\r\x1b[K');
        hasDiff ||= outcome.diff !== undefined;
        show(outcome);
        this.settle(outcome);
      }
      if (!process.stderr.isTTY || performance.now() < nextReport) continue;
      process.stderr.write(`\r\x1b[K${done} of ${files.length} files`);
      nextReport = performance.now() + 100;
    }
    if (hasDiff && this.diffFolder !== workingFolder())
      say(`some files lie outside this folder, so apply the diff in ${this.diffFolder}`);
  }

  settle({ entry, replacement, rewritten = 0, skips = [], faults = [], problems = [] }: Outcome): void {
    const key = JSON.stringify(problems);
    if (!this.toldOf.has(key)) complainOfRules(problems);
    this.toldOf.add(key);
    for (const fault of faults) complain(`${entry.name}: ${fault}`);
    for (const skip of skips) say(`${placeOf(skip)}: skipped: ${skip.message}`);
    this.skipped += skips.length;
    this.troubled ||= faults.length + problems.length + skips.length > 0;
    try {
      if (replacement && entry.name !== '-') replaceFile(entry.path, replacement.before, replacement.after);
      this.rewritten += rewritten;
      if (rewritten) this.rewrittenFiles++;
    } catch (error) {
      complain(`${entry.name}: not written: ${causeOf(error)}`);
      this.troubled = true;
    }
  }

  /** One after the other, as `cat` would. */
  private async readPipes(): Promise<void> {
    const entries = [...this.entries];
    for (const [at, entry] of entries.entries())
      if (entry.isPipe) entries[at] = this.job.write ? { ...entry, fault: UNWRITABLE_PIPE } : await withContent(entry);
    this.entries = entries;
  }

  /** Standard input. A job that changes text prints all of it, changed or not, so that an editor's filter loses nothing. */
  private async filter(entry: FileEntry, show: (outcome: Outcome) => void): Promise<void> {
    const input = await readWhole('-');
    const write = this.job.write || this.job.task === 'rewrite';
    const outcome = runJob({ ...this.job, write }, entry, this.ruleSets, input) ?? { entry };
    if (write) print(outcome.replacement?.after ?? input);
    show(outcome);
    this.settle(outcome);
  }
}
