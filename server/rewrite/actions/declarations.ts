import { escapeRegex } from '../../base/regex';
import type { Skeleton } from '../../skeleton/skeleton';
import { beforeGroup, previousToken } from '../../structure/tokens';

const TYPE_ARGUMENTS = '<(?:[^<>;{}]|<(?:[^<>;{}]|<(?:[^<>;{}]|<[^<>;{}]*>)*>)*>)*>';
const MAP = `\\b\\w*(?:map|Map|Hash|Dictionary)\\s*${TYPE_ARGUMENTS}`;
const DECLARED = '[\\s>]*(?:const\\b\\s*)?[&*\\s]*(\\w+(?:\\s*,\\s*[&*]?\\w+(?=\\s*[,;]))*)';

/** The names that a C++ file declares as maps, directly or through an alias. */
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
  return new Set([...direct, ...aliases.flatMap((alias) => declaredAs(`\\b${alias}\\b`))]);
}

/** Whether a C++ file declares the name as a pointer or a built-in array, which have no `at`. */
export function isRawArray({ text }: Skeleton, name: string): boolean {
  const word = escapeRegex(name);
  const type =
    '(?:^|[;{}(,])\\s*(?!(?:return|else|delete|case|throw|co_return)\\b)(?:[\\w:]+(?:<[^;{}()]*>)?\\s+)*?[\\w:]+(?:<[^;{}()]*>)?';
  const regex = new RegExp(
    `${type}(?:\\s*\\*+\\s*(?:const\\s+)?${word}\\s*[,;=)[]|(?<!return|else|delete|throw)\\s+${word}\\s*\\[)`,
  );
  const mentions = new RegExp(`^.{0,200}\\b${word}\\b.{0,20}`, 'gm');
  return text.chunks.some(
    (chunk) => chunk.text.includes(name) && (chunk.text.match(mentions) ?? []).some((line) => regex.test(line)),
  );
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
