import { bugReport, UserError } from '../base/errors';
import type { Template } from '../pattern/template';
import type { Built } from '../rewrite/builder';
import { type Problem, RuleFileError } from '../rules/source';
import { positionsIn } from '../text/columns';
import { applyEdits, type Edit, type Span } from '../text/span';
import type { Text } from '../text/text';
import { diffHeader, hunksOf } from './diff';
import { encode } from './encoding';
import { causeOf } from './files';
import type { OpenFile, Selection } from './open-file';
import type { Names } from './shared-words';
import type { FileEntry, LineRange } from './walk';

/** What to do with each file of a run. It and its outcome are plain data, to cross between threads. */
export interface Job extends Selection {
  /** `collect` gives the `names` that the query's rules capture. */
  readonly task: 'check' | 'search' | 'rewrite' | 'collect';
  /** More rule files, by absolute path. */
  readonly configs?: readonly string[];
  readonly force?: boolean;
  /** For `rewrite`, only the matches within these lines. */
  readonly lines?: LineRange;
  /** For `check`: only these rules; make the safe fixes; give each finding's `fix`. */
  readonly rules?: readonly string[];
  readonly fixes?: boolean;
  readonly showsFixes?: boolean;
  /** For `search`, give each match's `context`, and not its captures. */
  readonly showsContext?: boolean;
  /** For `search`: give so many `lines` around each match; give a template, filled in, as each one's `message`. */
  readonly around?: number;
  readonly print?: Template;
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
  readonly url?: string;
  /** The edits, each with its new text as `message`. */
  readonly fix?: readonly Row[];
  /** The rest of its first line, to show around it. */
  readonly context?: readonly [string, string];
}

export interface Outcome {
  readonly entry: FileEntry;
  readonly rows?: readonly Row[];
  /** The matches that were left, each with its reason as `message`. */
  readonly skips?: readonly Row[];
  /** By their numbers. */
  readonly lines?: ReadonlyMap<number, string>;
  readonly names?: Names;
  readonly rewritten?: number;
  readonly diff?: Uint8Array;
  readonly replacement?: { readonly before: Uint8Array; readonly after: Uint8Array };
  /** Why the file was not processed, or not wholly. */
  readonly faults?: readonly string[];
  readonly problems?: readonly Problem[];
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
