// The C preprocessor's `#define` lines.
const DEFINITION = /^[ \t]*#[ \t]*define[ \t]+(\w+)((?:\\\r?\n|.)*)/gm;

export interface Macro {
  readonly name: string;
  /** All after the name, with its continued lines. */
  readonly body: string;
  /** Where the body starts. */
  readonly from: number;
}

export const macrosIn = (source: string): Macro[] =>
  [...source.matchAll(DEFINITION)].map(({ 0: whole, 1: name, 2: body, index }) => ({
    name,
    body,
    from: index + whole.length - body.length,
  }));
