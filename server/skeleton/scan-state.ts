import type { Delimiter } from '../language/delimiter';
import type { Language } from '../language/language';

/** An open comment, string, tag or element. */
export interface Frame {
  readonly delimiter: Delimiter;
  /** A regex's source; for an element, its name. */
  readonly closer: string;
  /** How deep a nesting construct is. */
  depth: number;
  /** In an interpolation, how many brackets are open in it; -1 in the construct's own text. */
  brackets: number;
  /** For a tag, the closer of the raw text that follows it. */
  readonly rawCloser?: string;
  /** Among an element's children, what has come since the last tag or brace, if anything has. */
  after?: 'blank lines' | 'text';
}

/** What is open where one chunk ends and the next begins. */
export interface ScanState {
  readonly frames: readonly Readonly<Frame>[];
  readonly inDirective: boolean;
}

export const IN_CODE: ScanState = { frames: [], inDirective: false };

export const frameFor = (delimiter: Delimiter, closer = delimiter.closerFor(undefined), rawCloser?: string): Frame => ({
  delimiter,
  closer,
  depth: 1,
  brackets: -1,
  rawCloser,
  after: undefined,
});

export const isElement = ({ delimiter: { kind } }: Frame): boolean => kind === 'element' || kind === 'children';

/** A fragment, such as a fenced block, starts in code even where a file does not. */
export function initialState(language: Language, fragment: boolean): ScanState {
  const delimiter = fragment ? undefined : language.delimiters.find(({ spec }) => spec.initial);
  return delimiter ? { frames: [frameFor(delimiter)], inDirective: false } : IN_CODE;
}

export function sameState(a: ScanState, b: ScanState): boolean {
  if (a === b) return true;
  if (a.inDirective !== b.inDirective || a.frames.length !== b.frames.length) return false;
  return a.frames.every(({ delimiter, closer, depth, brackets, rawCloser, after }, index) => {
    const other = b.frames[index];
    return (
      delimiter === other.delimiter &&
      closer === other.closer &&
      depth === other.depth &&
      brackets === other.brackets &&
      rawCloser === other.rawCloser &&
      after === other.after
    );
  });
}
