import { ask } from '../../structure/dialect';
import { bisect } from '../../text/span';
import type { Finder, FinderContext, RawRegion } from '../finder';

/** A directive that the scanner does not see, as a continuation or a comment stands before its word. */
const SPLIT_DIRECTIVE = /^[ \t]*#[ \t]*(?:\\\r?$|\/\*)/m;

export function bracketFinder(context: FinderContext): Finder | undefined {
  const { skeleton, brackets } = context;
  if (skeleton.language.pairing === 'none') return undefined;
  return {
    ordered: false,
    prepare: () => brackets.checkDepths(),
    find(window, found) {
      const start = skeleton.text.starts[window.chunk];
      const depths = brackets.depthsIn(window.chunk);
      for (let at = 0; at < depths.length; at += 2) {
        const [from, depth] = [start + depths[at], depths[at + 1]];
        if (from >= window.from && from < window.to && context.startsAt(from) === from)
          found.push({ from, to: from + 1, depth });
      }
      return undefined;
    },
  };
}

export function unmatchedBracketFinder(context: FinderContext): Finder | undefined {
  const { text, language } = context.skeleton;
  if (language.pairing !== 'check') return undefined;
  const unmatched = (): readonly number[] => {
    const lone = context.brackets.unmatched();
    return lone.length && ask(language, 'rereadsBrackets', context.skeleton) ? [] : lone;
  };
  return wholeDocumentFinder(context, () =>
    unmatched().map((from) => {
      const bracket = text.charAt(from);
      const opens = language.brackets.indexOf(bracket) % 2 === 0;
      return {
        from,
        to: from + 1,
        message: opens ? `this "${bracket}" is never closed` : `this "${bracket}" closes nothing`,
      };
    }),
  );
}

export function unmatchedConditionalFinder(context: FinderContext): Finder | undefined {
  const { text, language } = context.skeleton;
  if (!language.spec.preprocessor) return undefined;
  const lone = (): readonly number[] => {
    const found = context.brackets.loneConditionals();
    return found.length && SPLIT_DIRECTIVE.test(text.toString()) ? [] : found;
  };
  return wholeDocumentFinder(context, () =>
    lone().map((from) => {
      const [whole = '#', word = ''] = /^#[ \t]*([a-z]*)/i.exec(text.slice(from, from + 200)) ?? [];
      return {
        from,
        to: from + whole.length,
        message: `this #${word} has no ${word.startsWith('if') ? '#endif' : '#if'}`,
      };
    }),
  );
}

/** For what any edit may change anywhere. `findAll` may parse. */
export function wholeDocumentFinder(context: FinderContext, findAll: () => RawRegion[]): Finder {
  let all: RawRegion[] = [];
  return {
    ordered: false,
    global: true,
    prepare() {
      all = findAll();
    },
    find(window, found) {
      for (let at = bisect(all.length, (index) => all[index].from < window.from); all[at]?.from < window.to; at++) {
        if (context.startsAt(all[at].from) === all[at].from) found.push(all[at]);
      }
      return undefined;
    },
  };
}
