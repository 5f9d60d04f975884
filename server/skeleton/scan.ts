import type { Delimiter } from '../language/delimiter';
import type { Span } from '../text/span';

/** A comment or string. In a scan, `from` is -1 if it began earlier, and `to` is past the chunk if it goes on. */
export interface Lexeme extends Span {
  readonly kind: 'comment' | 'string';
  readonly delimiter?: Delimiter;
  /** Its line ended before its closer came. */
  readonly cut?: boolean;
}

/**
 * A mark is a bracket or a directive: its offset in the chunk and one of these codes, in one integer. Codes below
 * `IF` come in pairs, an even opener and an odd closer; a language's own brackets take those below `INTERPOLATION`.
 */
export const INTERPOLATION = 20;
/** A preprocessor line, whose brackets stand alone. */
export const DIRECTIVE_LINE = 22;
export const IF = 24;
export const IF_NEVER = 25;
export const ELIF = 26;
export const ELSE = 27;
export const ENDIF = 28;

export const mark = (offset: number, code: number): number => offset * 32 + code;
export const offsetOf = (mark: number): number => Math.floor(mark / 32);
export const codeOf = (mark: number): number => mark & 31;
export const isOpener = (code: number): boolean => code < IF && code % 2 === 0;

/** What either source of the skeleton finds in one chunk, at offsets from the chunk's start. */
export interface RawScan {
  readonly lexemes: Lexeme[];
  readonly marks: number[];
  /** Pairs of an offset and the depth that a nesting comment has from there on. */
  readonly nesting: number[];
  /** In markup, where each tag starts. */
  readonly tags: number[];
  /** The scanner met something that it may have misread. */
  doubtful: boolean;
}

export const emptyScan = (): RawScan => ({ lexemes: [], marks: [], nesting: [], tags: [], doubtful: false });

/** A chunk's part of the skeleton. */
export interface ChunkScan extends Readonly<RawScan> {
  /** For each mark, the index of its partner where the chunk alone settles that, else -1. */
  readonly partners: readonly number[];
  /** The indexes of the marks whose meaning depends on other chunks. */
  readonly unpaired: readonly number[];
  /** The codes of those marks, each as a character. */
  readonly signature: string;
  readonly hasComments: boolean;
  /** Its tokens, once the structure has asked for them. */
  tokens?: Int32Array;
  /** The opener that each mark lies in, once some bracket around a place was asked for. */
  openers?: readonly number[];
}

/** Cancels each pair with nothing unpaired between its ends: such a pair is one whatever the other chunks hold. */
export function toChunkScan({ lexemes, marks, nesting, tags, doubtful }: RawScan): ChunkScan {
  const partners: number[] = new Array(marks.length).fill(-1);
  const unpaired: number[] = [];
  for (let index = 0; index < marks.length; index++) {
    const code = codeOf(marks[index]);
    const top = unpaired.length ? unpaired[unpaired.length - 1] : -1;
    if (code < IF && code % 2 === 1 && top >= 0 && codeOf(marks[top]) === code - 1) {
      partners[index] = top;
      partners[top] = index;
      unpaired.pop();
    } else if (code !== ENDIF || !dropSettledConditional(marks, unpaired)) {
      unpaired.push(index);
    }
  }
  const hasComments = lexemes.some(({ kind }) => kind === 'comment');
  let signature = '';
  for (const index of unpaired) signature += String.fromCharCode(codeOf(marks[index]));
  return {
    lexemes,
    marks,
    nesting,
    tags,
    doubtful,
    partners,
    unpaired,
    signature,
    hasComments,
    tokens: undefined,
    openers: undefined,
  };
}

export function sameScan(a: ChunkScan, b: ChunkScan): boolean {
  const same = (x: readonly number[], y: readonly number[]): boolean =>
    x.length === y.length && x.every((value, at) => value === y[at]);
  if (
    !same(a.marks, b.marks) ||
    !same(a.nesting, b.nesting) ||
    !same(a.tags, b.tags) ||
    a.lexemes.length !== b.lexemes.length
  )
    return false;
  return a.lexemes.every(({ from, to, kind, delimiter }, at) => {
    const other = b.lexemes[at];
    return from === other.from && to === other.to && kind === other.kind && delimiter === other.delimiter;
  });
}

/** An `#if` whose branches are all balanced changes nothing around it. */
function dropSettledConditional(marks: readonly number[], unpaired: number[]): boolean {
  let at = unpaired.length - 1;
  while (at >= 0 && (codeOf(marks[unpaired[at]]) === ELIF || codeOf(marks[unpaired[at]]) === ELSE)) at--;
  if (at < 0 || (codeOf(marks[unpaired[at]]) !== IF && codeOf(marks[unpaired[at]]) !== IF_NEVER)) return false;
  unpaired.length = at;
  return true;
}

const bracketTables = new Map<string, Int8Array>();

/** For each UTF-16 unit, its code as one of these brackets, or -1. */
export function bracketTable(brackets: string): Int8Array {
  let table = bracketTables.get(brackets);
  if (!table) {
    table = new Int8Array(0x10000).fill(-1);
    for (let code = 0; code < brackets.length; code++) table[brackets.charCodeAt(code)] = code;
    bracketTables.set(brackets, table);
  }
  return table;
}
