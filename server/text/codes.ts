const encoder = new TextEncoder();
/** Below this length, a loop is quicker than a call to the encoder. */
const SHORT = 100;
const MOST_KEPT = 1 << 20;

/** Stands for any UTF-16 unit that is not ASCII. */
export const NOT_ASCII = 128;

let scratch = new Uint8Array(1 << 14);

/**
 * A byte for each unit of a text, and then a 0. A chunk's text is a slice of a longer string, and reading such a
 * slice unit by unit takes several times longer than reading this. The next call overwrites it.
 */
export function codesOf(text: string): Uint8Array {
  const { length } = text;
  const codes = length < scratch.length ? scratch : new Uint8Array(length + 1);
  if (codes.length <= MOST_KEPT) scratch = codes;
  const done = length < SHORT ? undefined : encoder.encodeInto(text, codes);
  if (done?.read !== length || done.written !== length)
    for (let at = 0; at < length; at++) codes[at] = Math.min(NOT_ASCII, text.charCodeAt(at));
  codes[length] = 0;
  return codes;
}
