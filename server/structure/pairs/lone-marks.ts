import type { Skeleton } from '../../skeleton/skeleton';
import { contains } from '../../text/span';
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
  if (isTemplate(skeleton)) return [];
  if (language.spec.grammar && !skeleton.tree()?.rootNode.hasError) return [];
  return lone.sort((a, b) => a.from - b.from);
}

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
