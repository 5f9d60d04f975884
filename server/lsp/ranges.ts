import type { Range } from 'vscode-languageserver/node';
import { type Encoding, offsetAt, positionsIn } from '../text/columns';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

export function rangesIn(text: Text, encoding: Encoding): (span: Span) => Range {
  const [startOf, endOf] = [positionsIn(text, encoding), positionsIn(text, encoding)];
  return ({ from, to }) => ({ start: startOf(from), end: endOf(to) });
}

/** A range that is reversed or lies outside the text moves to the nearest one that is not. */
export function spanIn(text: Text, range: Range, encoding: Encoding): Span {
  const [start, end] = [range?.start, range?.end].map((position) =>
    offsetAt(
      text,
      { line: Math.floor(Number(position?.line)) || 0, character: Math.floor(Number(position?.character)) || 0 },
      encoding,
    ),
  );
  return { from: Math.min(start, end), to: Math.max(start, end) };
}
