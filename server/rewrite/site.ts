import type { Reference, Template } from '../pattern/template';
import type { Span } from '../text/span';

/** Text of the document that moves into a replacement. */
export interface Slot extends Span {
  readonly filters?: Reference['filters'];
  readonly shift?: Shift;
  /** It is statements, or a part of a token, so it never gets parentheses. */
  readonly isText?: boolean;
}

/** The indentation that some code had, and that which it gets. */
export interface Shift {
  readonly from: string;
  readonly to: string;
}

/** One place to rewrite. */
export interface Site extends Span {
  /** Literal text, in which `\n` starts a new line, and slots. */
  readonly parts: readonly (string | Slot)[];
  /** It was matched as code, so the builder looks after its grouping and comments. Otherwise it is only text. */
  readonly structural: boolean;
  /** Its literal text is laid out already. The comments in `kept` need no other place. */
  readonly layout?: { readonly kept: readonly Span[]; readonly lineComment?: string };
  /** Why it cannot be rewritten, if that is already known. */
  readonly refusal?: string;
  /** As `refusal`, but `--force` overrides it. */
  readonly objection?: string;
  /** It is an edit that embedded code has made already: its text goes in as it is, and it counts as no match. */
  readonly finished?: boolean;
  /** It changes only layout or parentheses, so a grammar must read the result as it read the text. */
  readonly keepsTree?: boolean;
  /** Lines, trimmed, that the file's imports must then hold. */
  readonly imports?: readonly string[];
  /** The rule that it is a fix of. */
  readonly rule?: string;
}

/** A match that was left as it is. */
export interface Skip extends Span {
  readonly reason: string;
}

export const MAY_DECLARE = 'it may be a declaration and not a call, and there is no syntax tree to tell';

export const isSlot = (part: string | Slot): part is Slot => typeof part !== 'string';

export function partsOf(template: Template, spanOf: (name: string) => Span | undefined): Site['parts'] {
  return template.map((part) => {
    if (typeof part === 'string') return part;
    const span = spanOf(part.name);
    return span ? { from: span.from, to: span.to, filters: part.filters } : '';
  });
}
