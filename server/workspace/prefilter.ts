import { SyntaxFault } from '../base/errors';
import { remembering } from '../base/remember';
import { type Query, variantOf } from '../engine/query';
import type { Language } from '../language/language';
import type { Reading } from '../pattern/elements';
import { Pattern } from '../pattern/pattern';

const prefilters = remembering((query: Query) => remembering((language: Language) => prefilterOf(query, language)));

/** False only if a file with these bytes, in an encoding that extends ASCII, cannot hold a match. */
export const mayMatch = (query: Query, language: Language, bytes: Buffer): boolean =>
  prefilters(query)(language)(bytes);

function prefilterOf(query: Query, language: Language): (bytes: Buffer) => boolean {
  const pattern =
    'pattern' in query
      ? variantOf(query).pattern
      : 'rules' in query && query.subject
        ? new Pattern(query.subject.replace(/!$/, ''))
        : undefined;
  const reading = pattern?.in(language);
  if (!reading) return () => true;
  if (reading instanceof SyntaxFault) return () => false;
  const comments = language.spec.comments ?? [];
  // A regex of the user's may start or end a comment with any character at all.
  if (language.custom && comments.some(({ open, end }) => !open || end)) return () => true;
  // Where a regex opens a comment, or more than a backslash joins lines, any punctuation may.
  const hasOwnContinuation = language.continuation && !language.continuation.source.startsWith('\\\\');
  const commentChars =
    comments.some(({ open }) => !open) || hasOwnContinuation
      ? '#!%;/*-=[]{}()<>.$+'
      : comments.map(({ open, close }) => `${open?.[0]}${close?.at(-1) ?? ''}`).join('');
  return prefilterFor(reading, commentChars);
}

const NEAR = 64;
const isSpace = (byte: number): boolean => byte <= 32;
const isWordByte = (byte: number): boolean =>
  byte === 95 || (byte >= 48 && byte <= 57) || ((byte | 32) >= 97 && (byte | 32) <= 122);

/**
 * A test on a file's raw bytes that is false only if the pattern cannot match: a literal word must occur whole, with
 * the pattern's own tokens, or something that may be a comment or a continuation, on both sides. It saves decoding and
 * scanning most files. Only for encodings that extend ASCII.
 */
function prefilterFor({ elements, ignoreCase }: Reading, commentChars: string): (bytes: Buffer) => boolean {
  // Beside a hole of any number of items, a comma may be missing.
  const texts = elements.map((element) =>
    element.type === 'token' && element.text !== ',' && element.kind !== 'comment' && /^[!-~]+$/.test(element.text)
      ? element.text
      : '',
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
      // `${a}` is a spelling of `$a`.
      (byte === 123 && expected === 36) ||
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
