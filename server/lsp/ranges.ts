import type { Range } from 'vscode-languageserver/node';
import { type Encoding, positionsIn } from '../text/columns';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

export function rangesIn(text: Text, encoding: Encoding): (span: Span) => Range {
  const [startOf, endOf] = [positionsIn(text, encoding), positionsIn(text, encoding)];
  return ({ from, to }) => ({ start: startOf(from), end: endOf(to) });
}
