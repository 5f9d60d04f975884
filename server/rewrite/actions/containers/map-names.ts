import type { Skeleton } from '../../../skeleton/skeleton';
import { beforeGroup, previousToken } from '../../../structure/tokens';

const TYPE_ARGUMENTS = '<(?:[^<>;{}]|<(?:[^<>;{}]|<(?:[^<>;{}]|<[^<>;{}]*>)*>)*>)*>';
const MAP = `\\b\\w*(?:map|Map|Hash|Dictionary)\\s*${TYPE_ARGUMENTS}`;
const LOOKUP =
  /\b(\w+)(?:\(\))?(?:\.|->)(?:find|count|contains|try_emplace|insert_or_assign|emplace_hint|lower_bound|upper_bound|equal_range)\(/g;
const DECLARED = '[\\s>]*(?:const\\b\\s*)?[&*\\s]*(\\w+(?:\\s*,\\s*[&*]?\\w+(?=\\s*[,;]))*)';

/** The names that a file declares or uses as maps. It reads the text, so it also sees what the tree cannot. */
export function mapNames({ text }: Skeleton): Set<string> {
  const source = text.toString();
  const declaredAs = (type: string): string[] =>
    [...source.matchAll(new RegExp(type + DECLARED, 'g'))].flatMap((found) => found[1].match(/\w+/g) ?? []);
  const direct = declaredAs(MAP);
  const aliases = [
    ...source.matchAll(
      new RegExp(`\\busing\\s+(\\w+)\\s*=\\s*[\\w:]*?${MAP}|\\btypedef\\s+[\\w:]*?${MAP}\\s*(\\w+)`, 'g'),
    ),
  ].map((found) => found[1] ?? found[2]);
  const searched = [...source.matchAll(LOOKUP)].map((found) => found[1]);
  return new Set([...direct, ...searched, ...aliases.flatMap((alias) => declaredAs(`\\b${alias}\\b`))]);
}

/** The last name of the operand that ends at `offset`: `rows` in `s.rows`, `s.rows()` and `(*rows)`. */
export function lastNameBefore(skeleton: Skeleton, offset: number): string {
  const token = previousToken(skeleton, offset);
  if (token.text !== ')') return token.text;
  const callee = previousToken(skeleton, beforeGroup(skeleton, token));
  return callee.kind === 'word' && !skeleton.language.keywords.has(callee.text)
    ? callee.text
    : previousToken(skeleton, token.from).text;
}
