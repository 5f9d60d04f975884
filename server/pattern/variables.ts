// A variable inside a string, as in "$name", is code to a pattern that spells just that variable.
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import type { Reading } from './elements';

const OPENER_LENGTH = 40;
const LONGEST_VARIABLE = 200;

/** The text of a pattern that has no hole and no white space. */
export const spellingOf = ({ elements, pieces }: Reading): string | undefined =>
  elements.every(({ type, gap }, at) => type === 'token' && (at === 0 || gap === ''))
    ? pieces.map(({ text }) => text).join('')
    : undefined;

/** The span of the pattern's own text at or just before `offset`, if it is a variable there or the name of one. */
export function spelledVariable(skeleton: Skeleton, reading: Reading, offset: number): Span | undefined {
  const spelled = spellingOf(reading);
  if (spelled === undefined) return undefined;
  const variable = variableAround(skeleton, offset);
  const span = variable && [variable, variable.name].find((each) => each && skeleton.text.of(each) === spelled);
  return span && { from: span.from, to: span.to };
}

/** Whether `text` in the place of `span` would leave a variable that ends where this one does. */
export function staysVariable(skeleton: Skeleton, span: Span, text: string): boolean {
  const { from, to } = variableAround(skeleton, span.from) ?? span;
  const changed = skeleton.text.slice(from, span.from) + text + skeleton.text.slice(span.to, to);
  return variableAt(skeleton, changed + skeleton.text.charAt(to), 0)?.[0] === changed;
}

/** Whether a variable that starts at `offset` is read as one: in code, or in a string that has them, and not escaped. */
export function isExpanded(skeleton: Skeleton, offset: number): boolean {
  const { text, language } = skeleton;
  const string = skeleton.lexemeAt(offset);
  if (string && (string.kind !== 'string' || string.delimiter?.spec.initial)) return false;
  if (!language.variables) return true;
  const spec = string?.delimiter?.spec;
  if (string) {
    // A heredoc's opener stands on the line before its body.
    const line = text.lineAround(Math.max(0, string.from - 1));
    const openers = [
      text.slice(string.from, string.from + OPENER_LENGTH),
      line.to <= string.from ? text.of(line).replace(/^.*?(?=<<|$)/, '') : '',
    ];
    if ([...openers, spec?.open ?? ''].some((opener) => language.variables?.raw?.test(opener))) return false;
    // The opener of a line's second heredoc is out of sight.
    if (spec?.heredoc && !spec.interpolation && !openers[1]) return false;
    // Kotlin's raw strings hold code, and a backslash in them hides nothing.
    if (spec?.interpolation && spec.escape === undefined) return true;
  } else if (language.expressions) return true;
  let from = offset;
  while (offset - from < LONGEST_VARIABLE && text.charAt(from - 1) === (spec?.escape ?? '\\')) from--;
  return (offset - from) % 2 === 0;
}

function variableAround(skeleton: Skeleton, offset: number): (Span & { name?: Span }) | undefined {
  const { text, language } = skeleton;
  const string = language.variables && skeleton.lexemeAt(offset);
  if (string?.kind !== 'string') return undefined;
  const base = Math.max(string.from, offset - LONGEST_VARIABLE);
  const near = text.slice(base, Math.min(string.to, offset + LONGEST_VARIABLE));
  const at = near.lastIndexOf('$', offset - base);
  const found = at >= 0 && isExpanded(skeleton, base + at) ? variableAt(skeleton, near, at) : undefined;
  if (!found || base + at + found[0].length <= offset) return undefined;
  const name = found.indices?.groups?.name;
  return {
    from: base + at,
    to: base + at + found[0].length,
    name: name && { from: base + name[0], to: base + name[1] },
  };
}

function variableAt({ language: { variables } }: Skeleton, text: string, offset: number): RegExpExecArray | null {
  if (!variables) return null;
  variables.match.lastIndex = offset;
  return variables.match.exec(text);
}
