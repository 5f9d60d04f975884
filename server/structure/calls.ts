import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../skeleton/skeleton';
import { ask } from './dialect';
import { endsOperand } from './operands';
import { startsStatement, tokenAfter, tokenBefore } from './statements';
import type { Verdict } from './types';

/** Judges the name from `from` up to the parenthesis at `opener`: is this a call, and not a declaration? */
export function judgeCall(skeleton: Skeleton, from: number, opener: number): Verdict {
  const { language } = skeleton;
  const table = language.expressions;
  if (!table) return 'call';
  const closer = skeleton.partner(opener);
  if (closer < 0) return 'no';
  const before = tokenBefore(skeleton, from);
  const starts = startsStatement(skeleton, before);
  if (
    before.to > from ||
    (before.kind === 'edge' && skeleton.directiveAround(from) >= 0 && isMacroName(skeleton, from))
  )
    return 'no';
  if (table.declares.has(before.text) && !starts) return 'no';
  const site = {
    from,
    to: closer + 1,
    opener,
    before,
    after: tokenAfter(skeleton, closer + 1),
    startsStatement: starts,
  };
  const own = ask(language, 'judgeCall', skeleton, site);
  if (own) return own;
  // In `g f(x)`, both f and x are arguments of g.
  if (language.has('juxtaposition') && !starts && endsOperand(skeleton, before) && !table.opens.has(before.text))
    return 'no';
  return language.has('call-patterns') ? 'likely' : 'call';
}

export const seemsCall = (verdict: Verdict): boolean => verdict === 'call' || verdict === 'likely';

/**
 * Settles a verdict that is not sure by the syntax tree. Where the grammar cannot read that place, the tokens' leaning
 * stands. `likely` is left only where there is no tree at all. This may parse.
 */
export function confirmCall(skeleton: Skeleton, from: number, opener: number): 'call' | 'likely' | 'no' {
  const verdict = judgeCall(skeleton, from, opener);
  if (verdict === 'call' || verdict === 'no') return verdict;
  const { calls, opaque = [], ambiguous = [] } = skeleton.language.spec.nodes ?? {};
  const list = calls && skeleton.tree()?.rootNode.descendantForIndex(opener, opener + 1)?.parent;
  if (!calls || !list) return verdict === 'likely' ? verdict : 'no';
  const owner = calls.includes(list.type) ? list : list.parent;
  const isUnread = isOpaque(list, opaque);
  if (!isUnread && owner && calls.includes(owner.type)) return 'call';
  return verdict === 'likely' && (isUnread || owner?.hasError || ambiguous.includes(owner?.type ?? '')) ? 'call' : 'no';
}

/** Inside these a grammar knows no more than the tokens do. */
function isOpaque(node: Node, types: readonly string[]): boolean {
  if (node.hasError) return true;
  for (let at: Node | null = node, depth = 0; at && depth < 4; at = at.parent, depth++) {
    if (at.isError || types.includes(at.type)) return true;
  }
  return false;
}

function isMacroName(skeleton: Skeleton, from: number): boolean {
  return /#\s*(?:define\s+)?$/.test(skeleton.text.slice(skeleton.directiveAround(from), from));
}
