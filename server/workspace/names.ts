import { isUtf8 } from 'node:buffer';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';

// A file's name is bytes, and need not be UTF-8. As in Python, a byte that is not is held as a lone surrogate: E9 is
// U+DCE9. No UTF-8 decodes to one, so the name stays a string and loses nothing.
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length; ) {
    let length = 1;
    while (length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(at, at + length))) length++;
    if (length > LONGEST_CHARACTER) name += String.fromCharCode(ESCAPE_BASE + bytes[at++]);
    else {
      name += bytes.toString('utf8', at, at + length);
      at += length;
    }
  }
  return name;
}

export function bytesOfName(name: string): Buffer {
  return Buffer.concat(
    name
      .split(ESCAPED_BYTE)
      .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

export const isUtf8Name = (name: string): boolean => !ESCAPED_BYTE.test(name);

/** What to give to `node:fs` for a path. */
export const systemPath = (path: string): string | Buffer => (isUtf8Name(path) ? path : bytesOfName(path));

/** Whether Node may have lost bytes in decoding this name. */
export const isLossy = (name: string): boolean => name.includes('\ufffd');

/** One character for each byte, since git compares and matches names by their bytes. */
export const byteString = (name: string): string =>
  /^\p{ASCII}*$/u.test(name) ? name : bytesOfName(name).toString('latin1');

export const realPath = (path: string): string => nameFromBytes(realpathSync.native(systemPath(path), 'buffer'));

export const workingFolder = (): string => (isLossy(process.cwd()) ? realPath('.') : process.cwd());

/** Links are kept, but for those before a `..`: `link/../a` lies beside the link's target, not beside the link. */
export function absolutePath(name: string): string {
  const climb = /^.*[\\/]\.\.(?:[\\/]+|$)/s.exec(name)?.[0];
  return climb ? resolve(realPath(climb), name.slice(climb.length)) : resolve(workingFolder(), name);
}
