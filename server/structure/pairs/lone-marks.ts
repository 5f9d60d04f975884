import type { Skeleton } from '../../skeleton/skeleton';
import { contains } from '../../text/span';
import { nextToken } from '../tokens';
import { unclosedText } from '../unclosed';
import type { LaidMark } from './mark';
import type { Nesting } from './nesting';
import { nestingsOf } from './pairs';

/** The block words and tags that surely lack their partners. This may parse. */
export function loneMarks(skeleton: Skeleton): LaidMark[] {
  const { language } = skeleton;
  if ((language.spec.blockPairing ?? language.pairing) !== 'check') return [];
  const nestings = nestingsOf(skeleton);
  const conditionals = nestings.get('conditionals');
  const lone = [nestings.get('words'), nestings.get('tags')].flatMap((nesting) => {
    const marks = nesting?.lone() ?? [];
    return nesting && marks.length && conditionals && isCutByConditional(nesting, conditionals) ? [] : marks;
  });
  // A text that never ends hides the closers after it, and has an error of its own.
  if (!lone.length || unclosedText(skeleton)) return [];
  if (isTemplate(skeleton) || isOtherFormat(skeleton)) return [];
  if (language.spec.grammar && !grammarSeesFault(skeleton, nestings.get('words'))) return [];
  return lone.sort((a, b) => a.from - b.from);
}

/** A grammar may see no error in a spare `end`, and take it for a name that is a statement by itself. */
function grammarSeesFault(skeleton: Skeleton, words: Nesting | undefined): boolean {
  const root = skeleton.tree()?.rootNode;
  if (!root || root.hasError) return root !== undefined;
  return root.namedChildren.some(({ startIndex }) => words?.markAt(startIndex)?.role === 'close');
}

/** Markup starts with a tag. A `.plist` may be in an older format, where `<a1f0>` is data. */
const isOtherFormat = (skeleton: Skeleton): boolean =>
  skeleton.language.markup !== undefined && skeleton.text.charAt(nextToken(skeleton, 0).from) !== '<';

/** What a template's own branches and macros make of the words cannot be known. */
function isTemplate(skeleton: Skeleton): boolean {
  const { language, text } = skeleton;
  return (language.spec.templateMarks ?? []).some((mark) =>
    text.chunks.some((chunk, index) => {
      for (let at = chunk.text.indexOf(mark); at >= 0; at = chunk.text.indexOf(mark, at + 1))
        if (skeleton.kindAt(text.starts[index] + at) === 'code') return true;
      return false;
    }),
  );
}

/** Where the branches of an `#if` each open or close a block, the compiler sees only some of the words. */
function isCutByConditional(nesting: Nesting, conditionals: Nesting): boolean {
  const blocks = [...nesting.pairs(), ...nesting.lone().map(({ from }) => ({ from, to: Infinity }))];
  return conditionals.pairs().some(({ opener, middles, to }) =>
    [opener, ...middles].some((start, at) => {
      const branch = { from: start.to, to: middles[at]?.from ?? to };
      const isIn = (offset: number): boolean => contains(branch, { from: offset, to: offset });
      return blocks.some((block) => isIn(block.from) !== isIn(block.to));
    }),
  );
}
