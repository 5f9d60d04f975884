import { dirname } from 'node:path';
import { UserError } from '../base/errors';
import { MAX_DOCUMENT, MIB, MODELINE_SIGHT, SIGN_SIGHT, TREE_CHUNK_LENGTH } from '../base/limits';
import { Document, type DocumentOptions, TOO_LARGE } from '../engine/document';
import { chooseLanguage, demandLanguage, embeddersOf } from '../engine/language-choice';
import type { Query } from '../engine/query';
import { guessLanguage } from '../language/choice';
import type { Language } from '../language/language';
import type { RuleSet } from '../rules/rule-set';
import { isOwnCode } from '../rules/variant';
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
  const isGiven = !path || (wanted !== undefined && selection.overrides);
  const choose = (text?: string): Language | undefined => {
    const notes: string[] = [];
    const chosen = isGiven && wanted ? wanted : chooseLanguage(ruleSet, { path, text }, notes);
    if (notes.length) throw new UserError(notes[0]);
    return chosen;
  };
  // A page may hold code in the wanted language, and so may any host that was named.
  const isWanted = (own: Language | undefined): boolean =>
    selects(selection, own, wanted, entry.named) ||
    (wanted !== undefined &&
      own !== undefined &&
      embeddersOf(ruleSet, own).some(({ spec }) => entry.named || isOwnCode(spec)));
  const byPath = choose();
  // A file with an unknown extension is not read just to look for a shebang or a modeline.
  const mayBeWanted =
    entry.named ||
    isWanted(byPath) ||
    byPath !== undefined ||
    !/[^\\/]\.[^.\\/]+$/.test(entry.path) ||
    ruleSet.languages.ofPath(entry.path).rivals.length > 0;
  if (!mayBeWanted) return undefined;
  const isClaimed = byPath !== undefined && !byPath.spec.countsAs?.includes(ruleSet.languages.plainText.id);
  const bytes = input ?? (byPath && !isWanted(byPath) ? peekAt(entry) : readText(entry, isClaimed));
  if (!bytes || (isBinary(bytes) && (!entry.named || (byPath && !isWanted(byPath))))) return undefined;
  const ends = endsOf(bytes);
  const known = choose(ends) ?? (entry.named ? wanted : undefined);
  if (!isWanted(known)) return undefined;
  const isPattern = selection.query !== undefined && 'pattern' in selection.query;
  const language = known ?? (isPattern ? ruleSet.languages.plainText : guessLanguage(ruleSet.languages, ends));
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
  return named || !isForCode || (language !== undefined && !language.spec.prose && !language.spec.guessed);
}

/** A file whose path says that it is not wanted: its text may still say otherwise, but is no reason to complain. */
function peekAt(entry: FileEntry): Buffer | undefined {
  try {
    return entry.content ? readText(entry, false) : readBytes(entry.path, MIB, TOO_LARGE);
  } catch {
    return undefined;
  }
}

/** The start and the end of a file, which is all that tells its language. Most files of a search are never decoded. */
function endsOf(bytes: Buffer): string {
  if (isUtf16(bytes) || isBinary(bytes)) return decode(bytes).text;
  const tail = Math.max(SIGN_SIGHT, bytes.length - MODELINE_SIGHT);
  return bytes.toString('utf8', 0, SIGN_SIGHT) + bytes.toString('utf8', tail);
}

/** A huge file that walking found and that no language claims, or that is a table or the like, is data, and passed over in silence. */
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
