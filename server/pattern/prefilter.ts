import type { Reading } from './pattern';

const NEAR = 64;
const isSpace = (byte: number): boolean => byte <= 32;
const isWordByte = (byte: number): boolean =>
  byte === 95 || (byte >= 48 && byte <= 57) || ((byte | 32) >= 97 && (byte | 32) <= 122);

/**
 * A test on a file's raw bytes that is false only if the pattern cannot match: a literal word must occur whole, with
 * the pattern's own tokens, or something that may be a comment or a continuation, on both sides. It saves decoding and
 * scanning most files. Only for encodings that extend ASCII.
 */
export function prefilterFor({ elements, ignoreCase }: Reading, commentChars: string): (bytes: Buffer) => boolean {
  const texts = elements.map((element) =>
    element.type === 'token' && element.kind !== 'comment' && /^[!-~]+$/.test(element.text) ? element.text : '',
  );
  const words = texts.map((text, at) => ({ text, at })).filter(({ text }) => /^[A-Za-z_]\w*$/.test(text));
  if (!words.length) return () => true;
  if (ignoreCase) {
    const regexes = words.map(({ text }) => new RegExp(text, 'i'));
    return (bytes) => {
      const text = bytes.toString('latin1');
      return regexes.every((regex) => regex.test(text));
    };
  }
  const vague = new Set(Buffer.from(`${commentChars}\\&`, 'latin1'));
  const fits = (bytes: Buffer, from: number, step: number, expected: number | undefined): boolean => {
    let at = from;
    while (Math.abs(at - from) < NEAR && (bytes[at] === 32 || bytes[at] === 9)) at += step;
    const byte = bytes[at];
    return (
      expected === undefined ||
      byte === expected ||
      isSpace(byte) ||
      byte > 127 ||
      vague.has(byte) ||
      (byte === 44 && step > 0)
    );
  };
  const tests = words
    .sort((a, b) => b.text.length - a.text.length)
    .map(({ text, at: index }) => {
      const needle = Buffer.from(text);
      const before = texts[index - 1]?.at(-1)?.charCodeAt(0);
      const after = texts[index + 1]?.at(0)?.charCodeAt(0);
      return (bytes: Buffer): boolean => {
        for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + needle.length)) {
          const end = at + needle.length;
          if (isWordByte(bytes[at - 1]) || isWordByte(bytes[end])) continue;
          if (fits(bytes, at - 1, -1, before) && fits(bytes, end, 1, after)) return true;
        }
        return false;
      };
    });
  return (bytes) => tests.every((test) => test(bytes));
}
