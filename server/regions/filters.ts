import { translateRegex } from '../base/regex';
import type { Variant } from '../rules/variant';
import type { Text } from '../text/text';
import { captureOf, type Region } from './region';
import { Haystack, type Needle, needleFor } from './search';

/** The test for a variant's `where`, `notFollowedBy` and `notPrecededBy`, if it has any. */
export function filterFor(variant: Variant): ((text: Text, region: Region) => boolean) | undefined {
  const { spec } = variant;
  const [after, before] = [variant.regex('notFollowedBy'), variant.regex('notPrecededBy')];
  if (!after && !before && !spec.where) return undefined;
  return variant.once('filter', () => {
    const following = after && needleFor(after, spec, 'y');
    const preceding = before && needleFor({ ...before, source: `(?<=${before.source})` }, spec, 'y');
    const wheres = Object.entries(spec.where ?? {}).map(
      ([name, source]) => [name, needleFor(translateRegex(source), spec).regex] as const,
    );
    return (text: Text, region: Region): boolean => {
      if (
        (following && matchesAt(following, text, region.to)) ||
        (preceding && matchesAt(preceding, text, region.from))
      )
        return false;
      return wheres.every(([name, regex]) => {
        const capture = captureOf(region, name);
        return capture !== undefined && new Haystack(text, capture, true).text.search(regex) >= 0;
      });
    };
  });
}

function matchesAt({ regex, lines }: Needle, text: Text, offset: number): boolean {
  const line = text.lineAt(offset);
  const haystack = new Haystack(
    text,
    text.linesNear(Math.max(0, line - lines + 1), line + lines - 1, { from: offset, to: offset }),
    lines > 1,
  );
  regex.lastIndex = haystack.fromDocument(offset);
  return regex.test(haystack.text);
}
