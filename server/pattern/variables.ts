// A variable inside a string, as in "$name", is code to a pattern that spells just that variable.
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import type { Reading } from './elements';

const OPENER_LENGTH = 40;
const LONGEST_VARIABLE = 200;

/** The span of the pattern's own text at or just before `offset`, if it is a variable there or the name of one. */
export function spelledVariable(skeleton: Skeleton, { elements, pieces }: Reading, offset: number): Span | undefined {
  if (!elements.every(({ type, gap }, at) => type === 'token' && (at === 0 || gap === ''))) return undefined;
  const spelled = pieces.map(({ text }) => text).join('');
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

function variableAround(skeleton: Skeleton, offset: number): (Span & { name?: Span }) | undefined {
  const { text, language } = skeleton;
  const string = language.variables && skeleton.lexemeAt(offset);
  if (string?.kind !== 'string' || string.delimiter?.spec.initial) return undefined;
  // A heredoc's opener stands on the line before its body.
  const line = text.lineAround(Math.max(0, string.from - 1));
  const openers = [
    text.slice(string.from, string.from + OPENER_LENGTH),
    line.to <= string.from ? text.of(line).replace(/^.*?(?=<<|$)/, '') : '',
  ];
  const spec = string.delimiter?.spec;
  if ([...openers, spec?.open ?? ''].some((opener) => language.variables?.raw?.test(opener))) return undefined;
  // The opener of a line's second heredoc is out of sight.
  if (spec?.heredoc && !spec.interpolation && !openers[1]) return undefined;
  const base = Math.max(string.from, offset - LONGEST_VARIABLE);
  const near = text.slice(base, Math.min(string.to, offset + LONGEST_VARIABLE));
  const at = near.lastIndexOf('$', offset - base);
  // Kotlin's raw strings hold code, and a backslash in them hides nothing.
  const hasEscapes = !spec?.interpolation || spec.escape !== undefined;
  const found =
    at < 0 || (hasEscapes && /(?<!\\)(?:\\\\)*\\$/.test(near.slice(0, at)))
      ? undefined
      : variableAt(skeleton, near, at);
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
