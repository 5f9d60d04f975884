import { bugReport, UserError } from '../base/errors';
import type { Query } from '../engine/query';
import type { Built } from '../rewrite/builder';
import { type Problem, RuleFileError } from '../rules/source';
import { positionsIn } from '../text/columns';
import { applyEdits, type Edit, type Span } from '../text/span';
import type { Text } from '../text/text';
import { diffHeader, hunksOf } from './diff';
import { encode } from './encoding';
import { causeOf } from './files';
import { type OpenFile, openFile, type Selection } from './open-file';
import type { RuleSets } from './rule-sets';
import type { FileEntry } from './walk';

/** What to do with each file of a run. It and its outcome are plain data, to cross between threads. */
export interface Job extends Selection {
  readonly task: 'check' | 'search' | 'rewrite';
  readonly force?: boolean;
  /** For `search`, give each match's `context`, and not its captures. */
  readonly showsContext?: boolean;
}

/** A span as users see it: lines and characters from 1, the end exclusive. */
export interface Row {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly text: string;
  readonly rule?: string;
  readonly style?: string;
  readonly captures?: Readonly<Record<string, string>>;
  readonly severity?: string;
  readonly message?: string;
  /** The rest of its first line, to show around it. */
  readonly context?: readonly [string, string];
}

export interface Outcome {
  readonly entry: FileEntry;
  readonly rows?: readonly Row[];
  /** The matches that were left, each with its reason as `message`. */
  readonly skips?: readonly Row[];
  readonly rewritten?: number;
  readonly diff?: Uint8Array;
  readonly replacement?: { readonly before: Uint8Array; readonly after: Uint8Array };
  /** Why the file was not processed, or not wholly. */
  readonly faults?: readonly string[];
  readonly problems?: readonly Problem[];
}

const CONTEXT_LENGTH = 160;

/** Undefined if there is nothing to say of the file. */
export function runJob(job: Job, entry: FileEntry, ruleSets: RuleSets, input?: Buffer): Outcome | undefined {
  let file: OpenFile | undefined;
  try {
    file = openFile(entry, (folder) => ruleSets.demand(folder), job, input);
    if (!file) return undefined;
    const outcome =
      job.task === 'check'
        ? check(job, entry, file)
        : job.task === 'search'
          ? list(job, entry, file)
          : rewritten(entry, file, file.document.rewrite(job.query as Query, job.force));
    return { ...outcome, faults: [...new Set([...(outcome.faults ?? []), ...file.document.failures])] };
  } catch (error) {
    return failed(entry, error);
  } finally {
    file?.document.dispose();
  }
}

export function failed(entry: FileEntry, error: unknown): Outcome {
  return error instanceof RuleFileError ? { entry, problems: error.problems } : { entry, faults: [faultOf(error)] };
}

/** Why a file could not be processed: its own fault, the system's, or ours. */
export function faultOf(error: unknown): string {
  const known = error instanceof UserError || (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
  return known ? causeOf(error) : bugReport(error);
}

export function rowsOf<T extends Span>(
  file: string,
  text: Text,
  spans: readonly T[],
  more: (span: T) => Partial<Row>,
): Row[] {
  const [startOf, endOf] = [positionsIn(text, 'utf-32'), positionsIn(text, 'utf-32')];
  return spans.map((span) => {
    const start = startOf(span.from);
    const end = endOf(span.to);
    const row = {
      file,
      line: start.line + 1,
      column: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
      text: text.of(span),
    };
    return Object.assign(row, more(span));
  });
}

export function rewritten(entry: FileEntry, file: OpenFile, { edits, skips, rewritten }: Built): Outcome {
  const outcome = {
    entry,
    rewritten,
    skips: rowsOf(entry.name, file.document.text, skips, ({ reason }) => ({ message: reason })),
  };
  if (!edits.length) return outcome;
  if (file.bytes)
    return {
      ...outcome,
      replacement: { before: file.bytes, after: encode(applyEdits(file.text, edits), file.encoding) },
    };
  // It throws if the file's encoding cannot hold the new text.
  encode(edits.map(({ text }) => text).join(''), file.encoding);
  return { ...outcome, diff: diffOf(entry, file, edits) };
}

/** In the file's own bytes, so that it applies. UTF-16 has no such form, and is shown as UTF-8. */
export function diffOf(
  { name, diffName = name }: FileEntry,
  { text, encoding }: OpenFile,
  edits: readonly Edit[],
): Buffer {
  const mark = encoding === 'utf8-bom' ? '\ufeff' : '';
  const hunks = hunksOf(
    mark + text,
    edits.map((edit) => ({ ...edit, from: edit.from + mark.length, to: edit.to + mark.length })),
  );
  return Buffer.concat([
    Buffer.from(diffHeader(diffName)),
    Buffer.from(hunks, encoding === 'latin1' ? 'latin1' : 'utf8'),
  ]);
}

function check(job: Job, entry: FileEntry, file: OpenFile): Outcome {
  const built = job.write ? file.document.rewrite({ safeFixes: true }) : undefined;
  const document = built?.edits.length ? file.document.withText(applyEdits(file.text, built.edits)) : file.document;
  try {
    const rows = rowsOf(entry.name, document.text, document.diagnostics(), ({ rule, severity, message }) => ({
      rule,
      severity,
      message,
    }));
    return { ...(built && rewritten(entry, file, built)), entry, rows, faults: document.failures };
  } finally {
    if (document !== file.document) document.dispose();
  }
}

function list({ query, showsContext }: Job, entry: FileEntry, { document }: OpenFile): Outcome {
  const { text } = document;
  const contextOf = ({ from, to }: Span): Row['context'] => {
    const line = text.lineAround(from);
    return [
      text.slice(Math.max(line.from, from - CONTEXT_LENGTH), from),
      text.slice(Math.min(to, line.to), Math.min(line.to, to + CONTEXT_LENGTH)),
    ];
  };
  const rows = rowsOf(entry.name, text, document.search(query as Query), (found) => {
    if (showsContext) return { rule: found.rule, context: contextOf(found) };
    let captures: Record<string, string> | undefined = found.rule ? undefined : {};
    for (const name in found.captures) {
      captures ??= {};
      captures[name] = text.of(found.captures[name]);
    }
    return { rule: found.rule, captures };
  });
  return { entry, rows };
}
