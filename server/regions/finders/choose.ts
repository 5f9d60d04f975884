import type { Finder, FinderContext } from '../finder';
import { bracketFinder, unmatchedBracketFinder, unmatchedConditionalFinder } from './brackets';
import { callCommaFinder, calleeFinder } from './calls';
import { commentInCommentFinder, inlineCommentFinder, nestedCommentFinder } from './comments';
import { withExceptions } from './exceptions';
import { indentLevelFinder } from './indent-levels';
import { pairFinder, unclosedTextFinder, unmatchedBlockFinder } from './pairs';
import { patternFinder } from './pattern';
import { queryFinder } from './query';
import { regexFinder } from './regex';
import { startEndFinder } from './start-end';
import { tableCellFinder } from './table-cells';
import { underlinedSectionFinder } from './underlined-sections';
import { wordsFinder } from './words';
import { xcolorFinder } from './xcolor';

/** The matchers that need the skeleton's internals, by the name that `builtin` gives them in grammars/. */
const BUILT_IN: Readonly<Record<string, (context: FinderContext) => Finder | undefined>> = {
  brackets: bracketFinder,
  'unmatched-bracket': unmatchedBracketFinder,
  'unmatched-conditional': unmatchedConditionalFinder,
  'tag-pairs': (context) => pairFinder(context, ['tags']),
  'block-words': (context) => pairFinder(context, ['words', 'conditionals']),
  'unmatched-block': unmatchedBlockFinder,
  'unclosed-text': unclosedTextFinder,
  'nested-comment': nestedCommentFinder,
  'comment-in-comment': commentInCommentFinder,
  'inline-comment': inlineCommentFinder,
  'table-cells': tableCellFinder,
  'underlined-section': underlinedSectionFinder,
  'indent-levels': indentLevelFinder,
  callee: calleeFinder,
  'call-comma': callCommaFinder,
};

/** With no matcher, the whole scope is the region, and `lines` and `columns` clip it. */
const RECTANGLE: Finder = {
  ordered: false,
  find: ({ from, to, opens, closes }, found) =>
    void found.push({ from: opens ? from : -Infinity, to: closes ? to : Infinity }),
};

/** Undefined if the variant can find nothing in this language. */
export function finderFor(context: FinderContext): Finder | undefined {
  const { spec } = context.variant;
  if (spec.builtin) return BUILT_IN[spec.builtin](context);
  if (spec.words) return wordsFinder(context);
  if (spec.match) return withExceptions(regexFinder(context), context);
  if (spec.start) return withExceptions(spec.xcolor ? xcolorFinder(context) : startEndFinder(context), context);
  if (spec.pattern) return patternFinder(context);
  if (spec.query) return queryFinder(context);
  return spec.action || spec.steps ? undefined : RECTANGLE;
}
