import { join } from 'node:path';
import { readIfThere } from './files';

// The format is that of git's own gitformat-index(5).
const HEADER_LENGTH = 12;
const STAT_LENGTH = 40;
const HAS_MORE_FLAGS = 0x4000;
const LARGEST_INDEX = 2 ** 30;

interface Index {
  readonly paths: string[];
  /** In a split index, the hash of the shared index and which of its paths are deleted. */
  readonly link?: Buffer;
}

/** The paths that git tracks, as byte strings and sorted. Throws if there is an index that cannot be understood. */
export function readTrackedPaths(gitFolder: string, hashLength: number): string[] {
  const bytes = readIfThere(join(gitFolder, 'index'), LARGEST_INDEX);
  if (!bytes) return [];
  const { paths, link } = parseIndex(bytes, hashLength);
  if (!link?.subarray(0, hashLength).some(Boolean)) return paths;

  const sharedBytes = readIfThere(join(gitFolder, `sharedindex.${link.toString('hex', 0, hashLength)}`), LARGEST_INDEX);
  const shared = parseIndex(sharedBytes ?? Buffer.of(), hashLength).paths;
  const deleted = setBits(link.subarray(hashLength), shared.length);
  // An entry with no name only updates one of the shared index.
  return [...shared.filter((_, at) => !deleted.has(at)), ...paths.filter(Boolean)].sort();
}

function parseIndex(bytes: Buffer, hashLength: number): Index {
  const version = bytes.readUInt32BE(4);
  if (bytes.toString('latin1', 0, 4) !== 'DIRC' || version < 2 || version > 4) throw new Error('unknown format');
  const paths: string[] = [];
  let at = HEADER_LENGTH;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const start = at;
    at += STAT_LENGTH + hashLength;
    at += bytes.readUInt16BE(at) & HAS_MORE_FLAGS ? 4 : 2;
    let stem = '';
    if (version === 4) {
      // A path starts with how many bytes to drop from the end of the one before.
      let dropped = bytes[at] & 0x7f;
      while (bytes[at++] & 0x80) dropped = (dropped + 1) * 0x80 + (bytes[at] & 0x7f);
      const previous = paths.at(-1) ?? '';
      stem = previous.slice(0, previous.length - dropped);
    }
    const end = bytes.indexOf(0, at);
    if (end < 0) throw new Error('cut short');
    paths.push(stem + bytes.toString('latin1', at, end));
    // Older versions pad each entry to a multiple of eight bytes.
    at = version === 4 ? end + 1 : end + 8 - ((end - start) % 8);
  }
  while (at + 8 <= bytes.length - hashLength) {
    const end = at + 8 + bytes.readUInt32BE(at + 4);
    if (bytes.toString('latin1', at, at + 4) === 'link') return { paths, link: bytes.subarray(at + 8, end) };
    at = end;
  }
  return { paths };
}

/** The ones among the first `count` bits of an EWAH bitmap: runs of equal 64-bit words, each before literal words. */
function setBits(bitmap: Buffer, count: number): Set<number> {
  const found = new Set<number>();
  const end = bitmap.length ? 8 + 8 * bitmap.readUInt32BE(4) : 0;
  for (let at = 8, bit = 0; at < end; ) {
    const marker = bitmap.readBigUInt64BE(at);
    const runEnd = bit + 64 * Number((marker >> 1n) & 0xffffffffn);
    if (marker & 1n) while (bit < Math.min(runEnd, count)) found.add(bit++);
    bit = runEnd;
    at += 8;
    for (let left = Number(marker >> 33n); left > 0; left--, at += 8) {
      const word = bitmap.readBigUInt64BE(at);
      for (let place = 0n; place < 64n; place++, bit++) if ((word >> place) & 1n) found.add(bit);
    }
  }
  return found;
}
