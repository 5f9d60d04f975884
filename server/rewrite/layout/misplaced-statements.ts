import { remembering } from '../../base/remember';
import type { Skeleton } from '../../skeleton/skeleton';
import { statementFrom } from '../../structure/extents';
import { hasTrailingBlock, isOperatorWord, isReserved } from '../../structure/operands';
import { nextToken } from '../../structure/tokens';
import type { Span } from '../../text/span';
import { endsWholeStatement, startsWholeStatement } from '../bounds';
import type { Alignment } from './alignment';

/** New statements around a match that is only a part of one, and pieces of a statement that would lose their owner. */
export function misplacedStatements(skeleton: Skeleton, match: Span, alignment: Alignment): string | undefined {
  const endsWithMatch = alignment.root.children.at(-1)?.hole?.name === '0';
  return (
    (endsWithMatch
      ? undefined
      : (partedBlock(skeleton, match, alignment) ?? orphanedRest(skeleton, match, alignment))) ??
    sharedDirective(skeleton, match, alignment) ??
    statementsInPart(skeleton, match, alignment)
  );
}

function keepsEnd({ root, oldRoot, twins }: Alignment): boolean {
  const last = root.children.at(-1);
  return last !== undefined && twins.get(last) === oldRoot?.children.at(-1);
}

function partedBlock(skeleton: Skeleton, match: Span, alignment: Alignment): string | undefined {
  const { children } = alignment.root;
  const keepsCall =
    children.at(-1)?.group?.role === 'call' &&
    children.length > 1 &&
    (keepsEnd(alignment) || children.filter(({ group }) => group).length === 1);
  return !keepsCall && alignment.oldRoot?.children.at(-1)?.group && hasTrailingBlock(skeleton, match.to)
    ? 'the block after it belongs to this call, and would be parted from it'
    : undefined;
}

function sharedDirective({ language, text }: Skeleton, match: Span, alignment: Alignment): string | undefined {
  const addsDirective = language.spec.preprocessor && /^\s*#\s*[a-z]+\b/m.test(alignment.skeleton.text.toString());
  if (!addsDirective || text.charAt(match.from) === '#') return undefined;
  const [first, last] = [text.lineAround(match.from), text.lineAround(match.to)];
  return text.slice(first.from, match.from).trim() || /^\s*[^\s/]/.test(text.slice(match.to, last.to))
    ? 'a preprocessor line needs a line of its own, and the match shares its line'
    : undefined;
}

/** The `else` of an `if` that goes, or the `, message` of an `assert` that becomes a call. */
function orphanedRest(
  skeleton: Skeleton,
  match: Span,
  { root, oldRoot, skeleton: code }: Alignment,
): string | undefined {
  const { language } = skeleton;
  const word = oldRoot?.children[0].token.text ?? '';
  if (!language.expressions || !isReserved(language, word)) return undefined;
  const next = nextToken(skeleton, match.to);
  const { continues } = language.expressions;
  const newWord = nextToken(code, statementStarts(code).at(-1) ?? 0).text;
  const isOrphaned =
    next.text === ','
      ? !isOperatorWord(language, word) &&
        oldRoot?.children.at(-1)?.hole &&
        root.children[0]?.token.kind === 'word' &&
        !isReserved(language, newWord)
      : continues.has(next.text) &&
        newWord !== word &&
        !continues.has(newWord) &&
        statementFrom(skeleton, match.from).to > next.from;
  return isOrphaned ? `the "${next.text}" after it belongs to its "${word}"; add that part to the pattern` : undefined;
}

function statementsInPart(skeleton: Skeleton, match: Span, alignment: Alignment): string | undefined {
  const { language } = skeleton;
  const { root, oldSkeleton, twins } = alignment;
  if (!oldSkeleton || (!language.expressions && !language.blocks.some(({ spec }) => !spec.tag))) return undefined;
  const starts = statementStarts(alignment.skeleton);
  const grows =
    starts.length > 1 && (starts.length > statementStarts(oldSkeleton).length || /^@/.test(root.children[0].text));
  if (!grows) return undefined;
  const staysLast =
    keepsEnd(alignment) &&
    root.children.every((node) => node.token.from >= starts[starts.length - 1] || !node.group || !twins.has(node));
  return startsWholeStatement(skeleton, match.from) && (staysLast || endsWholeStatement(skeleton, match.to))
    ? undefined
    : 'the template has several statements, and the match is not a statement of its own';
}

/** A decorator on a line of its own counts as one. */
const statementStarts = remembering((code: Skeleton): readonly number[] => {
  const starts = /^@.*\n/.test(code.text.toString()) ? [0] : [];
  for (
    let statement = statementFrom(code, starts.length ? code.text.line(1).from : 0);
    statement.from < statement.to;
    statement = statementFrom(code, statement.to)
  )
    starts.push(statement.from);
  return starts;
});
