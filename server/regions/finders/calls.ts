import { offsetOf } from '../../skeleton/scan';
import type { Skeleton } from '../../skeleton/skeleton';
import { judgeCall, seemsCall } from '../../structure/calls';
import { ask } from '../../structure/dialect';
import { isReserved } from '../../structure/operands';
import { nextToken, previousToken } from '../../structure/tokens';
import type { Finder, FinderContext, Window } from '../finder';

/** The name of each call. */
export function calleeFinder(context: FinderContext): Finder | undefined {
  const { skeleton } = context;
  const { language } = skeleton;
  if (!language.expressions) return undefined;
  return {
    ordered: false,
    find(window, found) {
      for (const opener of bracketsIn(skeleton, window, '(')) {
        const name = previousToken(skeleton, opener);
        if (name.kind !== 'word' || name.from < window.from || name.broken || context.startsAt(name.from) !== name.from)
          continue;
        const isMember = language.expressions?.access.has(previousToken(skeleton, name.from).text);
        if ((isMember || !isReserved(language, name.text)) && seemsCall(judgeCall(skeleton, name.from, opener)))
          found.push({ from: name.from, to: name.to });
      }
      return undefined;
    },
  };
}

const COMMA_AT_END = /,(?=\s*(?:[)/]|$))/g;

/** A comma that ends the arguments of a call. A macro may take an empty argument, so what may be one is left alone. */
export function callCommaFinder(context: FinderContext): Finder {
  const { skeleton } = context;
  return {
    ordered: false,
    find(window, found) {
      for (const { index } of skeleton.text.of(window).matchAll(COMMA_AT_END)) {
        const from = window.from + index;
        if (skeleton.kindAt(from) !== 'code' || context.startsAt(from) !== from) continue;
        const closer = nextToken(skeleton, from + 1);
        const opener = closer.text === ')' ? skeleton.partner(closer.from) : -1;
        if (
          opener < 0 ||
          /^[(,]$/.test(previousToken(skeleton, from).text) ||
          previousToken(skeleton, opener).kind !== 'word'
        )
          continue;
        if (!ask(skeleton.language, 'mayBeMacroCall', skeleton, opener)) found.push({ from, to: from + 1 });
      }
      return undefined;
    },
  };
}

function bracketsIn(skeleton: Skeleton, window: Window, bracket: string): number[] {
  const { text } = skeleton;
  const offsets = skeleton.scanOf(window.chunk).marks.map((mark) => text.starts[window.chunk] + offsetOf(mark));
  return offsets.filter((offset) => offset >= window.from && offset < window.to && text.charAt(offset) === bracket);
}
