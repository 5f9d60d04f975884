import type { Query } from '../engine/query';
import { withSteps } from '../engine/steps';
import { fillTemplate } from '../pattern/template';
import { captureOf } from '../regions/region';
import { originsBefore } from '../text/compose';
import { applyEdits, type Span } from '../text/span';
import type { Text } from '../text/text';
import { failed, type Job, type Outcome, type Row, rewritten, rowsOf } from './job';
import { narrowing } from './narrowing';
import { type OpenFile, openFile } from './open-file';
import type { RuleSets } from './rule-sets';
import { namesIn } from './shared-words';
import type { FileEntry } from './walk';

const CONTEXT_LENGTH = 160;
const LONGEST_LINE = 400;

const TASKS: Readonly<Record<Job['task'], (job: Job, entry: FileEntry, file: OpenFile) => Outcome>> = {
  check,
  search,
  rewrite: ({ query, force, lines }, entry, file) =>
    rewritten(
      entry,
      file,
      file.document.rewrite(query as Query, { force, ...narrowing(entry, file.document.text, lines) }),
    ),
  collect: ({ query }, entry, { document }) => ({ entry, names: namesIn(document, document.search(query as Query)) }),
};

/** Undefined if there is nothing to say of the file. */
export function runJob(job: Job, entry: FileEntry, ruleSets: RuleSets, input?: Buffer): Outcome | undefined {
  let file: OpenFile | undefined;
  try {
    file = openFile(entry, (folder) => ruleSets.demand(folder), job, input);
    if (!file) return undefined;
    const outcome = TASKS[job.task](job, entry, file);
    return { ...outcome, faults: [...new Set([...(outcome.faults ?? []), ...file.document.failures])] };
  } catch (error) {
    return failed(entry, error);
  } finally {
    file?.document.dispose();
  }
}

/** The findings are those of the text as the run leaves it. */
function check(job: Job, entry: FileEntry, file: OpenFile): Outcome {
  const { accepts } = narrowing(entry, file.document.text);
  const rules = job.rules && withSteps(file.document.ruleSet, job.rules);
  const built = job.fixes ? file.document.rewrite({ safeFixes: true, of: rules }, { accepts }) : undefined;
  const made = (job.write && built?.edits) || [];
  const document = made.length ? file.document.withText(applyEdits(file.text, made)) : file.document;
  try {
    const origin = originsBefore(made);
    const found = document.diagnostics(rules).filter((each) => accepts(origin(each)));
    const keyOf = ({ rule, from, to }: Span & { rule?: string }): string => `${rule} ${from} ${to}`;
    const fixable = job.showsFixes ? document.targets({ rules: [...new Set(found.map(({ rule }) => rule))] }) : [];
    const targets = new Map(fixable.map((target) => [keyOf(target), target]));
    const rows = rowsOf(entry.name, document.text, found, (each) => {
      const { rule, severity, message, url } = each;
      const target = targets.get(keyOf(each));
      const edits = target ? document.rewriteTargets([target]).edits : [];
      const fix = edits.length
        ? rowsOf(entry.name, document.text, edits, ({ text }) => ({ message: text }))
        : undefined;
      return { rule, severity, message, url, fix };
    });
    return { ...(built && rewritten(entry, file, built)), entry, rows, faults: document.failures };
  } finally {
    if (document !== file.document) document.dispose();
  }
}

function search({ query, showsContext, around, print }: Job, entry: FileEntry, { document }: OpenFile): Outcome {
  const { text } = document;
  const contextOf = ({ from, to }: Span): Row['context'] => {
    const line = text.lineAround(from);
    return [
      text.slice(Math.max(line.from, from - CONTEXT_LENGTH), from),
      text.slice(Math.min(to, line.to), Math.min(line.to, to + CONTEXT_LENGTH)),
    ];
  };
  const matches = document.search(query as Query).filter(narrowing(entry, text).accepts);
  const rows = rowsOf(entry.name, text, matches, (found) => {
    if (print) return { message: fillTemplate(print, (name) => text.of(captureOf(found, name) ?? { from: 0, to: 0 })) };
    if (showsContext) return { rule: found.rule, context: contextOf(found) };
    let captures: Record<string, string> | undefined = found.rule ? undefined : {};
    for (const name in found.captures) {
      captures ??= {};
      captures[name] = text.of(found.captures[name]);
    }
    return { rule: found.rule, captures };
  });
  return { entry, rows, lines: around === undefined ? undefined : linesAround(text, rows, around) };
}

function linesAround(text: Text, rows: readonly Row[], count: number): Map<number, string> {
  const lines = new Map<number, string>();
  const last = text.lineCount - Number(text.line(text.lineCount - 1).from === text.length);
  let next = 1;
  for (const { line, endLine } of rows)
    for (next = Math.max(next, line - count); next <= Math.min(last, endLine + count); next++) {
      const { from, to } = text.line(next - 1);
      lines.set(next, text.slice(from, Math.min(to, from + LONGEST_LINE)));
    }
  return lines;
}
