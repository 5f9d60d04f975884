import { SyntaxFault } from '../../base/errors';
import { findMatches, type Match, withoutCrossings } from '../../pattern/matcher';
import type { Pattern } from '../../pattern/pattern';
import { listOf } from '../../rules/variant';
import { Skeleton } from '../../skeleton/skeleton';
import { shifted } from '../../text/span';
import { isNoDeclaration, WORDS } from '../conditions';
import { type Finder, type FinderContext, scopeReach, type Window } from '../finder';
import { moved, type Region } from '../region';
import { encloserFinder } from './enclosers';

export function patternFinder(context: FinderContext): Finder {
  const { skeleton, variant } = context;
  const pattern = variant.pattern as Pattern;
  const inCode = listOf(variant.spec.inside).every((name) => name === 'code' || name === 'prose');

  const inLexeme = (window: Window): Region[] | undefined => {
    const lexeme = inCode ? undefined : skeleton.lexemeAt(window.from);
    if (!lexeme || scopeReach(context, window, lexeme.to + 1) > lexeme.to) return undefined;
    if (scopeReach(context, window, lexeme.from - 1) < lexeme.from) return undefined;
    const reading = pattern.in(WORDS);
    if (reading instanceof SyntaxFault) return [];
    const inner = Skeleton.of(WORDS, skeleton.text.of(lexeme));
    const matches = findMatches(inner, reading, shifted(window, -lexeme.from), context.tried);
    return matches.map(({ call: _call, ...match }) => moved(match, lexeme.from));
  };

  const inDocument = (window: Window): Match[] => {
    const reading = pattern.in(skeleton.language);
    return reading instanceof SyntaxFault
      ? []
      : findMatches(skeleton, reading, window, context.tried, (match) => context.passes(match));
  };

  const allowedIn = (window: Window): Region[] =>
    (inLexeme(window) ?? inDocument(window)).filter(
      (match) =>
        (skeleton.kindAt(match.from) !== 'code' || context.startsAt(match.from) === match.from) &&
        scopeReach(context, window, match.to) === match.to &&
        context.passes(match),
    );

  if (context.isCondition) return encloserFinder(skeleton.text, (window) => allowedIn(window).filter(isNoDeclaration));
  return {
    ordered: true,
    filters: true,
    /** Carries the ends of the matches that run on, as a later match must not cross them. */
    find(window, found, state) {
      const earlier = ((state ?? []) as number[]).map((to, index) => ({
        from: index - Number.MAX_SAFE_INTEGER,
        to: window.from + to,
      }));
      const kept = withoutCrossings([...earlier, ...allowedIn(window)]);
      for (const match of kept) if (match.from >= 0) found.push(match);
      const open = kept.filter(({ to }) => to > window.to).map(({ to }) => to - window.to);
      return open.length ? open : undefined;
    },
  };
}
