import { Delimiter } from '../language/delimiter';
import type { Language } from '../language/language';

/** An open comment, string, tag, element or pattern of a `case`. */
export interface Frame {
  readonly delimiter: Delimiter;
  /** A regex's source; for an element, its name. */
  closer: string;
  /** What opened a mirrored one. It is empty while that is still to come, as between the parts of `s{a} {b}`. */
  quote?: string;
  /** A second text in quotes follows this one. */
  hasSecondPart: boolean;
  /** In an interpolation, what ends it. */
  codeCloser?: string;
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
  /** Heredocs that wait for the end of a command of several lines. */
  readonly heredocs?: readonly Readonly<Frame>[];
}

export const IN_CODE: ScanState = { frames: [], inDirective: false };

export const frameFor = (delimiter: Delimiter, closer = delimiter.closerFor(undefined), rawCloser?: string): Frame => ({
  delimiter,
  closer,
  quote: undefined,
  hasSecondPart: delimiter.spec.twice === true,
  codeCloser: undefined,
  depth: 1,
  brackets: delimiter.kind === 'pattern' ? 0 : -1,
  rawCloser,
  after: undefined,
});

export const isElement = ({ delimiter: { kind } }: Frame): boolean => kind === 'element' || kind === 'children';

const BETWEEN_ENTRIES = new Delimiter('between entries', {});

/** A fragment, such as a fenced block, starts in code even where a file does not. */
export function initialState(language: Language, fragment: boolean): ScanState {
  if (fragment) return IN_CODE;
  const delimiter = language.entry ? BETWEEN_ENTRIES : language.delimiters.find(({ spec }) => spec.initial);
  return delimiter ? { frames: [frameFor(delimiter)], inDirective: false } : IN_CODE;
}

export function sameState(a: ScanState, b: ScanState): boolean {
  if (a === b) return true;
  return a.inDirective === b.inDirective && sameFrames(a.frames, b.frames) && sameFrames(a.heredocs, b.heredocs);
}

function sameFrames(a: ScanState['frames'] = [], b: ScanState['frames'] = []): boolean {
  if (a.length !== b.length) return false;
  return a.every(
    ({ delimiter, closer, quote, hasSecondPart, codeCloser, depth, brackets, rawCloser, after }, index) => {
      const other = b[index];
      return (
        delimiter === other.delimiter &&
        closer === other.closer &&
        quote === other.quote &&
        hasSecondPart === other.hasSecondPart &&
        codeCloser === other.codeCloser &&
        depth === other.depth &&
        brackets === other.brackets &&
        rawCloser === other.rawCloser &&
        after === other.after
      );
    },
  );
}
