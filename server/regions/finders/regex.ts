import type { Translated } from '../../base/regex';
import type { Finder, FinderContext } from '../finder';
import { needleFor, nextAllowed, Search } from '../search';

/** `match`. What it carries is how far into the next window its last match reached. */
export function regexFinder(context: FinderContext): Finder {
  const { variant } = context;
  const needle = variant.once('needle', () => needleFor(variant.regex('match') as Translated, variant.spec));
  return {
    ordered: needle.lines > 1 || context.skeleton.text.cutsLines,
    find(window, found, state) {
      let at = window.from + ((state as number | undefined) ?? 0);
      const search = new Search(needle, context, window);
      for (
        let hit = nextAllowed(search, context, at);
        hit;
        hit = nextAllowed(search, context, hit.to > hit.from ? at : at + 1)
      ) {
        found.push(hit);
        at = hit.to;
      }
      return at > window.to ? at - window.to : undefined;
    },
  };
}
