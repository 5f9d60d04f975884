import { isUtf8 } from 'node:buffer';
import { print, printable, type Tint, tinted } from './output';

const TINTS: Readonly<Record<string, Tint>> = { '-': 'red', '+': 'green', '@': 'cyan' };

/** To a pipe or a file, the exact bytes, so that the diff applies. To a terminal, in colour and with nothing to obey. */
export function printDiff(diff: Uint8Array, forReading = process.stdout.isTTY): void {
  if (!forReading) {
    print(diff);
    return;
  }
  const lines = Buffer.from(diff)
    .toString(isUtf8(diff) ? 'utf8' : 'latin1')
    .split(/\r?\n/);
  print(
    lines
      .map((line, index) =>
        index < 2 || TINTS[line[0]] ? tinted(index < 2 ? 'bold' : TINTS[line[0]], printable(line)) : printable(line),
      )
      .join('\n'),
  );
}
