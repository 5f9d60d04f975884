import { PATTERN_KEYS, within } from '../rules/conditions';
import type { Variant } from '../rules/variant';
import type { Text } from '../text/text';
import { holds, namesIn, type Surroundings, Undecided } from './conditions';
import { captureOf, type Region } from './region';
import { Haystack, type Needle, needleFor } from './search';

/** Whether a match passes its rule's `notFollowedBy`, `notPrecededBy` and `where`, and an `ifFile` that depends on it. */
export function passes(around: Surroundings, region: Region): boolean {
  const { variant, skeleton } = around;
  const { text } = skeleton;
  const { where = {}, ifFile } = variant.spec;
  const [following, preceding] = variant.once('neighbours', () => {
    const [after, before] = [variant.regex('notFollowedBy'), variant.regex('notPrecededBy')];
    return [
      after && needleFor(after, variant.spec, 'y'),
      before && needleFor({ ...before, source: `(?<=${before.source})` }, variant.spec, 'y'),
    ];
  });
  if ((following && matchesAt(following, text, region.to)) || (preceding && matchesAt(preceding, text, region.from)))
    return false;
  try {
    for (const name in where) {
      const capture = captureOf(region, name);
      if (!capture || !holds(around, where[name], capture, region)) return false;
    }
    return !ifFile || !namesCaptures(variant) || holds(around, ifFile, { from: 0, to: text.length }, region);
  } catch (error) {
    if (error instanceof Undecided) return false;
    throw error;
  }
}

export const hasFilters = ({ spec }: Variant): boolean =>
  (spec.where ?? spec.ifFile ?? spec.notFollowedBy ?? spec.notPrecededBy) !== undefined;

/** The verdict of an `ifFile` that is the same for every match. */
export function passesFile(around: Surroundings): boolean {
  const { variant, skeleton } = around;
  const [{ ifFile }, whole] = [variant.spec, { from: 0, to: skeleton.text.length }];
  return !ifFile || namesCaptures(variant) || holds(around, ifFile, whole, whole);
}

const namesCaptures = (variant: Variant): boolean =>
  variant.once('file names captures', () =>
    within(variant.spec.ifFile).some(({ keys }) =>
      PATTERN_KEYS.some((key) => namesIn(variant, keys[key] ?? '').length),
    ),
  );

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
