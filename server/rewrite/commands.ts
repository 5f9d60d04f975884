// A pattern that starts with a word may mean a command, and find another command's argument.
import type { Reading } from '../pattern/elements';
import type { Skeleton } from '../skeleton/skeleton';
import { ask, hasHook } from '../structure/dialect';
import { shapeOf } from '../structure/shape';
import type { Span } from '../text/span';

const NAME = /^[A-Za-z_][\w.-]*(?=\s|$)/;
/** Keywords that stand in the middle of a command. */
const CLAUSE = /^(?:in|do|then|else|not|exist|defined|errorlevel|equ|neq|lss|leq|gtr|geq)$/i;

/** Why a match cannot become `code`, if it starts at an argument. Plain words may be renamed anywhere. */
export function refusalAsArgument(
  skeleton: Skeleton,
  span: Span,
  { elements }: Reading,
  code: () => string,
): string | undefined {
  const { language, text } = skeleton;
  if (!hasHook(language, 'isArgument') || elements[0].type === 'hole') return undefined;
  const original = text.of(span);
  const name = NAME.exec(original)?.[0];
  if (!name || (CLAUSE.test(name) && language.keywords.has(language.fold(name)))) return undefined;
  const [old, words] = [original, code()].map((each) => wordsOf(skeleton, each));
  const keepsName = language.fold(words[0] ?? '') === language.fold(name);
  if (old.length === 1 && words.length <= 1) return undefined;
  const isRenaming =
    keepsName &&
    old.length === words.length &&
    elements.every(({ type }) => type === 'token') &&
    old.every((word, at) => word === words[at] || (word[0] !== '-' && words[at][0] !== '-'));
  if (isRenaming) return undefined;
  if (old.length === 1 && /^\+?=/.test(text.slice(span.to, span.to + 2))) return `"${name}" is being assigned to here`;
  if (ask(language, 'isArgument', skeleton, span.from))
    return `"${name}" is an argument here; put its command in the pattern too`;
  return text.charAt(span.from - 1) === '/' && old.length > 1 && !keepsName
    ? `"${name}" is the end of a path here; put all of that in the pattern`
    : undefined;
}

/** White space parts words, outside quotes and brackets. */
function wordsOf({ language }: Skeleton, code: string): string[] {
  const starts = shapeOf(language, code).tokens.flatMap(({ from }, at) =>
    at === 0 || /\s/.test(code[from - 1]) ? from : [],
  );
  return starts.map((from, at) => code.slice(from, starts[at + 1]).trim());
}
