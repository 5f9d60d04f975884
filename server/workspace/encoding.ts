import { isUtf8 } from 'node:buffer';
import { UserError } from '../base/errors';

/** `latin1` stands for any other bytes: each is read as one character, and written back as it was. */
export type FileEncoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be' | 'latin1';

export interface Decoded {
  /** Without its byte order mark. */
  readonly text: string;
  readonly encoding: FileEncoding;
}

const SNIFFED = 8000;

export const isUtf16 = (bytes: Buffer): boolean =>
  (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);

/** As git judges it: by a NUL near the start. */
export function isBinary(bytes: Buffer): boolean {
  if (!isUtf16(bytes)) return bytes.subarray(0, SNIFFED).includes(0);
  return bytes.length % 2 === 1 || bytes.toString('utf16le', 0, SNIFFED).includes('\0');
}

const BINARY = 'it is binary, or text in an encoding that is not read: UTF-32, or UTF-16 with no byte order mark';

export function decode(bytes: Buffer): Decoded {
  if (isBinary(bytes)) throw new UserError(BINARY);
  if (isUtf16(bytes)) {
    const body = bytes[0] === 0xff ? bytes.subarray(2) : Buffer.from(bytes.subarray(2)).swap16();
    return { text: body.toString('utf16le'), encoding: bytes[0] === 0xff ? 'utf16le' : 'utf16be' };
  }
  if (!isUtf8(bytes)) return { text: bytes.toString('latin1'), encoding: 'latin1' };
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { text: bytes.toString('utf8', marked ? 3 : 0), encoding: marked ? 'utf8-bom' : 'utf8' };
}

export function encode(text: string, encoding: FileEncoding): Buffer {
  if (encoding === 'utf8') return Buffer.from(text);
  if (encoding === 'utf8-bom') return Buffer.from(`\ufeff${text}`);
  if (encoding !== 'latin1') {
    const bytes = Buffer.from(`\ufeff${text}`, 'utf16le');
    return encoding === 'utf16le' ? bytes : bytes.swap16();
  }
  const foreign = /[\u0100-\u{10ffff}]/u.exec(text);
  if (foreign) throw new UserError(`it is not UTF-8, and its encoding cannot hold "${foreign[0]}"`);
  return Buffer.from(text, 'latin1');
}
