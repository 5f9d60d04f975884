import { escapeRegex } from '../../base/regex';
import { remembering } from '../../base/remember';
import { charBefore, charFrom, isWordChar } from '../../language/language';
import { type Finder, type FinderContext, scopeReach } from '../finder';

const OWNER = /\(([^()\r\n]{1,60})\)/y;
/** Enough for an owner, and the colons after it. */
const OWNER_SIGHT = 64;

const regexFor = (flags: string): ((words: readonly string[]) => RegExp) =>
  remembering((words: readonly string[]) => {
    const sources = words
      .filter((word) => word && !/[\r\n]/.test(word))
      .sort((a, b) => b.length - a.length)
      .map((word) => escapeRegex(word));
    // Unicode's word characters make a regex slow to compile, so they are tested on each hit instead.
    return new RegExp(
      sources.map((source) => (/\w$/.test(source) ? `${source}(?!\\w)` : source)).join('|') || '[]',
      flags,
    );
  });
const [SAME_CASE, ANY_CASE] = ['g', 'gi'].map(regexFor);

export function wordsFinder(context: FinderContext): Finder | undefined {
  const { skeleton, variant } = context;
  const { tag, ignoreCase } = variant.spec;
  const { words: own } = variant.spec;
  const listed = Array.isArray(own) ? variant.once('words', () => own.map(String)) : undefined;
  if (listed && !listed.length) return undefined;

  const joins = (inner: string, outer: string, offset: number): boolean => {
    if (isWordChar(inner) && isWordChar(outer)) return true;
    const { language } = skeleton;
    return !tag && language.isWordChar(inner) && language.isWordChar(outer) && skeleton.kindAt(offset) === 'code';
  };

  return {
    ordered: false,
    find(window, found) {
      const words = listed ?? context.words;
      const regex = (tag || ignoreCase ? ANY_CASE : SAME_CASE)(words);
      const goesOn = !window.closes && skeleton.text.isCut(window.chunk);
      const text = skeleton.text.slice(
        window.from,
        goesOn ? scopeReach(context, window, window.to + OWNER_SIGHT) : window.to,
      );
      regex.lastIndex = 0;
      for (let hit = regex.exec(text); hit && window.from + hit.index < window.to; hit = regex.exec(text)) {
        const [start, end] = [hit.index, regex.lastIndex];
        const from = window.from + start;
        const whole =
          !joins(charFrom(text, start), charBefore(text, start), from) &&
          !joins(charBefore(text, end), charFrom(text, end), from);
        OWNER.lastIndex = end;
        const owner = tag ? OWNER.exec(text) : null;
        const counts =
          !tag || ignoreCase || words.includes(hit[0]) || isMarkedTag(text, start, end + (owner?.[0].length ?? 0));
        if (!whole || !counts || context.startsAt(from) !== from) regex.lastIndex = start + 1;
        else {
          const to = window.from + end;
          found.push(
            owner ? { from, to, captures: { owner: { from: to + 1, to: to + 1 + owner[1].length } } } : { from, to },
          );
        }
      }
      return undefined;
    },
  };
}

/** `@todo` or `todo:`, but not an address or a path such as `me@note.org` or `note::Kind`. */
function isMarkedTag(text: string, start: number, end: number): boolean {
  if (text[start - 1] === '@') return !isWordChar(charBefore(text, start - 1));
  return text[end] === ':' && text[end + 1] !== ':';
}
