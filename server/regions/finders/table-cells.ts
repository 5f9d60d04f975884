import type { Finder, FinderContext } from '../finder';
import { textFact } from './text-fact';

/** Where in a row a chunk starts, if a quoted cell holds the line ending before it. */
interface RowState {
  readonly column: number;
}

const SEPARATORS = [',', ';', '|'];
const HEADER_SIGHT = 2000;

/** The cells of a table in CSV, each with its column's number as its depth. */
export function tableCellFinder(context: FinderContext): Finder {
  const { text } = context.skeleton;
  const { get, prepare, watch } = textFact(text, () => separatorOf(text.slice(0, Math.min(HEADER_SIGHT, text.length))));
  return {
    ordered: true,
    prepare,
    watch,
    find(window, found, state) {
      const content = text.of(window);
      const separator = get();
      let [column, isQuoted, start] = [(state as RowState | undefined)?.column ?? 1, state !== undefined, 0];
      const endCell = (to: number): void => {
        if (start < to) found.push({ from: window.from + start, to: window.from + to, depth: column });
        start = to + 1;
      };
      for (let at = 0; at < content.length; at++) {
        const char = content[at];
        if (isQuoted) {
          if (char === '"') isQuoted = content[at + 1] === '"' && ++at > 0;
        } else if (char === '"') isQuoted = at - start < 2 && !content.slice(start, at).trim();
        else if (char === separator || char === '\n' || char === '\r') {
          endCell(at);
          column = char === separator ? column + 1 : 1;
        }
      }
      endCell(content.length);
      return isQuoted ? { column } : undefined;
    },
  };
}

/** A tab, or else the commonest in the first line, outside quotes. */
function separatorOf(start: string): string {
  const [header] = start.replace(/"[^"]*"/g, '').split(/[\r\n]/, 1);
  if (header.includes('\t')) return '\t';
  const count = (separator: string): number => header.split(separator).length;
  return SEPARATORS.reduce((best, each) => (count(each) > count(best) ? each : best));
}
