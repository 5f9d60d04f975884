// One variable has several spellings, such as `$a` and `${a:-b}`. A pattern that is just a variable finds them all.
import { remembering } from '../base/remember';
import type { Skeleton } from '../skeleton/skeleton';
import { ask, hasHook } from '../structure/dialect';
import type { Span } from '../text/span';
import type { Reading } from './elements';
import { isExpanded, spellingOf } from './variables';

const VARIABLE = /^([$@%])([A-Za-z_]\w*)(%?)$/;
const BRACED = /^(\$)\{([A-Za-z_]\w*)\}()$/;
/** How far a name may lie from the start of its spelling. */
const REACH = 8;

const variableOf = remembering((reading: Reading) => {
  const [, sigil, name, end] = VARIABLE.exec(spellingOf(reading) ?? '') ?? [];
  return { sigil, name, end, names: name ? new RegExp(`\\b${name}\\b`, reading.ignoreCase ? 'gi' : 'g') : undefined };
});

/** The matches that are the pattern's variable and no other, and its other spellings that start in `span`. */
export function withSpellings<T extends Span>(
  skeleton: Skeleton,
  reading: Reading,
  span: Span,
  matches: T[],
  matchOf: (span: Span) => T,
): T[] {
  const { language, text } = skeleton;
  if (!language.variables && !hasHook(language, 'variableStart')) return matches;
  const { sigil, name, end, names } = variableOf(reading);
  if (!names) return matches;
  const startOf = (from: number): number | undefined =>
    ask(language, 'variableStart', skeleton, sigil, { from, to: from + name.length });
  const kept = matches.filter(
    ({ from, to }) => startOf(to - end.length - name.length) !== -1 && isExpanded(skeleton, from),
  );
  const known = new Set(kept.map(({ to }) => to - end.length));
  for (const { index } of text.slice(span.from, Math.min(text.length, span.to + REACH + name.length)).matchAll(names)) {
    const [at, to] = [span.from + index, span.from + index + name.length];
    if (known.has(to) || language.isWordChar(text.charAt(to).replace(/[$@]/, ' '))) continue;
    const from = startOf(at) ?? (sigil === '$' ? bracedStart(skeleton, at, to) : -1);
    if (from >= span.from && from < span.to && isExpanded(skeleton, from)) kept.push(matchOf({ from, to }));
  }
  return kept;
}

function bracedStart({ text }: Skeleton, from: number, to: number): number {
  const lead = /\$\{[#!]?$/.exec(text.slice(Math.max(0, from - 3), from))?.[0];
  return lead && text.charAt(to) !== '(' ? from - lead.length : -1;
}

/** A match with the name of the variable that `template` is, if that is one of the same kind. */
export function renamed(reading: Reading, original: string, template: string): string | undefined {
  const { sigil, end, names } = variableOf(reading);
  const found = VARIABLE.exec(template) ?? (original.startsWith('${') ? BRACED.exec(template) : null);
  return names && found?.[1] === sigil && found[3] === end ? original.replace(names, found[2]) : undefined;
}
