// Which brackets hold a list of items, as against a block, a condition, a subscript or a grouping.
import { INTERPOLATION } from '../skeleton/scan';
import type { Skeleton } from '../skeleton/skeleton';
import { holdsClauses, isComprehension } from './clauses';
import { ask } from './dialect';
import { listAt, settledListAt } from './lists';
import { endsOperand, headOf, isApplied } from './operands';
import { tokensIn } from './outer-tokens';
import { nextToken, previousToken, type Token } from './tokens';
import type { List } from './types';

const LEADS_TO_VALUE = /^(?:[=([,:]|=>|return)$/;

/** The list that the bracket at `opener` starts, if it surely is one, and has items. This may parse. */
export function itemListAt(skeleton: Skeleton, opener: number): List | undefined {
  const { language, text } = skeleton;
  const bracket = text.charAt(opener);
  const brackets = language.spec.lists?.brackets ?? (language.expressions ? '([{' : '');
  if (!bracket || !brackets.includes(bracket) || skeleton.markAt(opener) >= INTERPOLATION) return undefined;
  const list = skeleton.partner(opener) > opener ? settledListAt(skeleton, opener) : undefined;
  if (!list?.sure || !list.items.length || list.items.some(({ from, to }) => from === to)) return undefined;
  const holdsDirective = language.spec.preprocessor && /[\r\n][ \t]*#/.test(text.of(list));
  if (holdsDirective || holdsHeredoc(skeleton, list) || holdsClauses(skeleton, list)) return undefined;
  return (ask(language, 'isItemList', skeleton, opener) ?? holdsItems(skeleton, list)) ? list : undefined;
}

/** The body of a heredoc stands among the items, and is a part of none. */
function holdsHeredoc({ language, text }: Skeleton, list: List): boolean {
  return language.delimiters.some(({ spec }) => spec.heredoc) && /<<[~-]?["'`]?[A-Za-z_].*[\r\n]/.test(text.of(list));
}

/** Whether a bracket holds statements, at a guess that needs no tree. */
export function seemsBlock(skeleton: Skeleton, opener: number): boolean {
  if (skeleton.text.charAt(opener) !== '{') return false;
  const known = ask(skeleton.language, 'holdsStatements', skeleton, opener);
  const list = known === undefined ? listAt(skeleton, opener) : undefined;
  const isEntry = (first: Token): boolean => first.text === '...' || nextToken(skeleton, first.to).text === ':';
  return known ?? !(list?.commas.length || list?.items.some(({ from }) => isEntry(nextToken(skeleton, from))));
}

/** Whether a comma after the last item makes the list something else, or may not stand there. */
export function isLastCommaFixed(skeleton: Skeleton, list: List): boolean {
  return (
    ask(skeleton.language, 'fixesLastComma', skeleton, list) ?? (list.items.length === 1 && isTuple(skeleton, list))
  );
}

/** Whether a comma follows the last item when the closer has a line of its own. */
export const wantsLastComma = (skeleton: Skeleton, list: List): boolean =>
  (skeleton.language.spec.lists?.trailingComma ?? '').includes(skeleton.text.charAt(list.from)) &&
  !isLastCommaFixed(skeleton, list) &&
  !isComprehension(tokensIn(skeleton, list.items[list.items.length - 1]));

/** Whether, with one item, it needs a comma to be a list. */
export function isTuple(skeleton: Skeleton, { from }: List): boolean {
  const { language, text } = skeleton;
  return language.spec.lists?.oneTuples === true && text.charAt(from) === '(' && !isApplied(skeleton, from);
}

function holdsItems(skeleton: Skeleton, list: List): boolean {
  const { language, text } = skeleton;
  const [bracket, hasComma] = [text.charAt(list.from), list.commas.length > 0];
  const holdsStatements = bracket === '{' ? ask(language, 'holdsStatements', skeleton, list.from) : undefined;
  if (holdsStatements !== undefined) return !holdsStatements;
  const types = language.spec.nodes?.lists;
  if (types && (bracket === '{' || !language.expressions)) {
    const node = skeleton.tree()?.rootNode.descendantForIndex(list.from, list.from + 1)?.parent;
    return types.includes(node?.type ?? '');
  }
  const before = previousToken(skeleton, list.from);
  if (!language.expressions) return hasComma || LEADS_TO_VALUE.test(before.text) || bracket === '{';
  if (bracket === '(')
    return !headOf(skeleton, previousToken(skeleton, list.to)) && (hasComma || isApplied(skeleton, list.from));
  if (bracket === '{') return !language.spec.grammar && hasComma && LEADS_TO_VALUE.test(before.text);
  if (hasComma) return true;
  // Not a subscript, a computed key, an array's length or an attribute.
  const after = nextToken(skeleton, list.to);
  const isKey = !after.broken && (after.kind === 'word' || /^[:(=?[*]$/.test(after.text));
  return !endsOperand(skeleton, before) && LEADS_TO_VALUE.test(before.text) && !isKey;
}
