import type { Skeleton } from '../../skeleton/skeleton';
import { contains } from '../../text/span';
import { macrosIn } from '../macros';
import { nextToken, previousToken } from '../tokens';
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
  if (!lone.length || unclosedText(skeleton) || hasRunawayHeredoc(skeleton)) return [];
  if (isTemplate(skeleton) || isOtherFormat(skeleton) || definesBlockWord(skeleton) || splitsWord(skeleton)) return [];
  // A grammar for markup takes any tag for correct.
  if (language.spec.grammar && !language.markup && !grammarSeesFault(skeleton, nestings.get('words'))) return [];
  return lone.sort((a, b) => a.from - b.from);
}

/** A grammar may see no error in a spare `end`, and take it for a name that is a statement by itself. */
function grammarSeesFault(skeleton: Skeleton, words: Nesting | undefined): boolean {
  const root = skeleton.tree()?.rootNode;
  if (!root || root.hasError) return root !== undefined;
  return root.namedChildren.some(({ startIndex }) => words?.markAt(startIndex)?.role === 'close');
}

/** The grammar reads Ruby's `a <<b` as a heredoc, which it is unless `a` is a variable. The delimiters do not. */
function hasRunawayHeredoc(skeleton: Skeleton): boolean {
  const { language, text } = skeleton;
  if (!language.grammarGivesSkeleton || skeleton.endsInsideLexeme) return false;
  const last = previousToken(skeleton, text.length);
  return last.kind === 'string' && last.to === text.length && /[\r\n]/.test(text.charAt(last.to - 1));
}

/** Markup starts with a tag. A `.plist` may be in an older format, where `<a1f0>` is data. */
const isOtherFormat = (skeleton: Skeleton): boolean =>
  skeleton.language.markup !== undefined && skeleton.text.charAt(nextToken(skeleton, 0).from) !== '<';

/** What a template's own branches and macros make of the words cannot be known. They run in comments too. */
function isTemplate(skeleton: Skeleton): boolean {
  const { language, text } = skeleton;
  return (language.spec.templateMarks ?? []).some((mark) =>
    text.chunks.some((chunk, index) => {
      for (let at = chunk.text.indexOf(mark); at >= 0; at = chunk.text.indexOf(mark, at + 1))
        if (skeleton.kindAt(text.starts[index] + at) !== 'string') return true;
      return false;
    }),
  );
}

/** A macro such as `#define LOOP do i = 1, 3` opens or closes a block wherever it is used. */
function definesBlockWord({ language, text }: Skeleton): boolean {
  if (!language.spec.preprocessor) return false;
  const regexes = language.blocks.flatMap((block) => block.regexes.map(([, regex]) => regex));
  return macrosIn(text.toString()).some(({ body }) => regexes.some((regex) => body.search(regex) >= 0));
}

/** Where one continuation mark ends a line and another starts the next, they may part a block word: `en&`, `&d do`. */
function splitsWord(skeleton: Skeleton): boolean {
  const { language, text } = skeleton;
  if (!language.continuation) return false;
  const source = text.toString();
  const marks = [...source.matchAll(language.continuation)];
  return marks.some(({ index }, at) => {
    const next = marks[at + 1];
    const isParted = next && language.isWordChar(source.charAt(index - 1));
    if (!isParted || !language.isWordChar(source.charAt(next.index + next[0].length))) return false;
    return (
      skeleton.kindAt(index) === 'code' &&
      text.lineAt(next.index) > text.lineAt(index) &&
      !/[\r\n].*\S/.test(source.slice(index, next.index))
    );
  });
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
