import { dirname } from 'node:path';
import { UserError } from '../base/errors';
import { MAX_DOCUMENT, TREE_CHUNK_LENGTH } from '../base/limits';
import { Document, type DocumentOptions, TOO_LARGE } from '../engine/document';
import { chooseLanguage, demandLanguage, embeddersOf } from '../engine/language-choice';
import type { Query } from '../engine/query';
import type { Language } from '../language/language';
import type { RuleSet } from '../rules/rule-set';
import { type Decoded, decode, isBinary, isUtf16 } from './encoding';
import { readBytes } from './files';
import { mayMatch } from './prefilter';
import type { FileEntry } from './walk';

/** Which files a run is about. */
export interface Selection {
  readonly query?: Query;
  readonly language?: string;
  /** `language` is the file's language whatever its path says, and not a filter. */
  readonly overrides?: boolean;
  /** The limit for one rule on one file, in seconds; 0 is none. */
  readonly timeout?: number;
  /** Give new bytes and not a diff. */
  readonly write?: boolean;
  /** What the run has collected for `words` with `files: all`. */
  readonly words?: DocumentOptions['words'];
}

export interface OpenFile extends Decoded {
  /** Only of a file that may be written. */
  readonly bytes?: Buffer;
  readonly document: Document;
}

/** Reads a file as a document, which the caller disposes of. Undefined if the selection passes over it. */
export function openFile(
  entry: FileEntry,
  rulesFor: (folder: string) => RuleSet,
  selection: Selection,
  input?: Buffer,
): OpenFile | undefined {
  if (entry.fault && entry.named) throw new UserError(entry.fault);
  const ruleSet = rulesFor(dirname(entry.path));
  const wanted = selection.language === undefined ? undefined : demandLanguage(ruleSet, selection.language);
  const path = entry.name === '-' ? undefined : entry.path;
  const notes: string[] = [];
  let language = path && !(wanted && selection.overrides) ? chooseLanguage(ruleSet, { path }, notes) : wanted;
  if (notes.length) throw new UserError(notes[0]);
  // A page may hold code in the wanted language, and so may any host that was named.
  const isWanted = (own: Language | undefined): boolean =>
    selects(selection, own, wanted, entry.named) ||
    (wanted !== undefined &&
      own !== undefined &&
      embeddersOf(ruleSet, own).some(({ spec }) => entry.named || spec.embedding === 'page'));
  if (language && !isWanted(language)) return undefined;
  // A file with an unknown extension is not read just to look for a shebang.
  const isOfInterest =
    entry.named || selects(selection, undefined, wanted, false) || !/[^\\/]\.[^.\\/]+$/.test(entry.path);
  if (!language && !isOfInterest) return undefined;
  const bytes = input ?? readText(entry, language !== undefined);
  if (!bytes || (!entry.named && isBinary(bytes))) return undefined;
  language ??=
    ruleSet.languages.detect({
      firstLine: decode(bytes)
        .text.slice(0, 200)
        .split(/[\r\n]/)[0],
    }) ?? (entry.named ? wanted : undefined);
  if (!isWanted(language)) return undefined;
  language ??= ruleSet.languages.plainText;
  // Embedded code reads a pattern in its own way.
  const isFiltered = !isUtf16(bytes) && !isBinary(bytes) && !embeddersOf(ruleSet, language).length;
  if (selection.query && isFiltered && !mayMatch(selection.query, language, bytes)) return undefined;
  const decoded = decode(bytes);
  return {
    ...decoded,
    bytes: selection.write ? Buffer.from(bytes) : undefined,
    document: new Document(decoded.text, {
      ruleSet,
      path,
      language,
      chunkLength: TREE_CHUNK_LENGTH,
      wholeLines: selection.query !== undefined,
      timeout: selection.timeout,
      words: selection.words,
      only: wanted && { language: wanted, named: entry.named },
    }),
  };
}

/** Whether a run takes in a file of this language. Walking for code leaves out prose, logs and unknown files. */
export function selects(
  { query }: Selection,
  language: Language | undefined,
  wanted: Language | undefined,
  named: boolean,
): boolean {
  if (wanted) return language?.ids.includes(wanted.id) ?? false;
  const isForCode = query !== undefined && ('pattern' in query || ('rules' in query && query.subject !== undefined));
  return named || !isForCode || (language !== undefined && !language.spec.prose);
}

/** A huge file that walking found and that no language claims is data, and passed over in silence. */
function readText({ path, named, content, fault }: FileEntry, isClaimed: boolean): Buffer | undefined {
  if (fault) throw new UserError(fault);
  if (content) return Buffer.from(content.buffer, content.byteOffset, content.length);
  try {
    return readBytes(path, MAX_DOCUMENT, TOO_LARGE);
  } catch (error) {
    if (named || isClaimed || (error as Error).message !== TOO_LARGE) throw error;
    return undefined;
  }
}
