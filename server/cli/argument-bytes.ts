import { readFileSync } from 'node:fs';
import { isLossy, nameFromBytes } from '../workspace/names';

/**
 * Names from the command line, with the bytes that Node lost in decoding them as UTF-8. Only Linux gives those. A name
 * may be part of an argument, as in `--files-from=NAME` and `NAME:LINE:COLUMN`.
 */
export function exactNames(names: readonly string[]): readonly string[] {
  if (!names.some(isLossy)) return names;
  // Two names may differ only in the lost bytes, so each argument serves once, in order.
  const unused = rawArguments();
  return names.map((name) => {
    if (!isLossy(name)) return name;
    for (const [at, argument] of unused.entries()) {
      const parts = [argument, argument.replace(/^--[\w-]+=/, ''), argument.replace(/:\d+:\d+:?$/, '')];
      const bytes = parts.map((part) => Buffer.from(part, 'latin1')).find((part) => part.toString() === name);
      if (!bytes) continue;
      unused.splice(at, 1);
      return nameFromBytes(bytes);
    }
    return name;
  });
}

/** One character for each byte. */
function rawArguments(): string[] {
  try {
    return readFileSync('/proc/self/cmdline', 'latin1').split('\0');
  } catch {
    return [];
  }
}
