// The captures that a rule's `let` computes, spelt out for one finding.
import { fillTemplate, filtered, parseTemplate, type Reference, type Template } from '../pattern/template';
import type { Skeleton } from '../skeleton/skeleton';
import { pastPiece } from '../structure/lists';
import { nextToken } from '../structure/tokens';
import type { Span } from '../text/span';
import type { Finding, Layers } from './layers';
import { captureOf } from './region';

const MAPPED = '#mapped';

/** Whether a capture is one item of an `each`; and whether `as` puts more around it. */
export const isItemName = (name: string): boolean => name.includes('#');
export const isMappedName = (name: string): boolean => name.endsWith(MAPPED);

/**
 * A template with no computed names in it, and the finding with a capture for each item that it then names. Items stay
 * captures, so they get parentheses, and the matches inside them are rewritten.
 */
export function expanded(layers: Layers, finding: Finding, template: Template): [Template, Finding] {
  const { variant } = finding;
  const { skeleton } = layers;
  const computed = variant.spec.let;
  if (!computed) return [template, finding];
  const captures: Record<string, Span> = { ...finding.captures };
  const textOf = (name: string): string =>
    skeleton.text.of(captureOf({ ...finding, captures }, name) ?? { from: 0, to: 0 });

  const expand = (parts: Template, item?: string): Template =>
    parts.flatMap((part) => {
      if (typeof part === 'string') return part;
      if (part.name === 'it' && item) return { ...part, name: item };
      if (!Object.hasOwn(computed, part.name)) return part;
      const own = valueFor(part);
      return part.filters?.length ? filtered(fillTemplate(own, textOf), part.filters) : own;
    });

  const valueFor = ({ name }: Reference): Template => {
    const { each = '', as = ':[it]', join = ', ', where, of, map = {} } = computed[name];
    if (of !== undefined) return [Object.hasOwn(map, textOf(of)) ? String(map[textOf(of)]) : { name: of }];
    const own = variant.once(`as ${name}`, () =>
      parseTemplate(as, [...variant.captureNames, ...Object.keys(computed), 'it']),
    );
    const list = captureOf(finding, each);
    const items = (list ? itemsIn(skeleton, list) : []).filter(
      (item) => !where || layers.holds(variant, where, item, finding),
    );
    // A capture that is empty, so that it takes its comma with it.
    if (!items.length) return [{ name: `${name}#` }];
    return items.flatMap((item, at) => {
      const itemName = `${name}#${at}${own.length > 1 ? MAPPED : ''}`;
      captures[itemName] = item;
      return [...(at ? [join] : []), ...expand(own, itemName)];
    });
  };

  return [joined(expand(template)), { ...finding, captures }];
}

/** What commas part in a span. In a string or a comment, every comma does. */
function itemsIn(skeleton: Skeleton, span: Span): Span[] {
  const lexeme = skeleton.lexemeAt(span.from);
  if (lexeme && lexeme.from < span.from)
    return [...skeleton.text.of(span).matchAll(/[^,\s](?:[^,]*[^,\s])?/g)].map(({ 0: item, index }) => ({
      from: span.from + index,
      to: span.from + index + item.length,
    }));
  const items: { from: number; to: number }[] = [];
  for (let token = nextToken(skeleton, span.from), isNew = true; token.from < span.to; ) {
    const end = Math.min(span.to, Math.max(token.to, pastPiece(skeleton, token)));
    if (token.text !== ',' && isNew) items.push({ from: token.from, to: end });
    else if (token.text !== ',') items[items.length - 1].to = end;
    isNew = token.text === ',';
    token = nextToken(skeleton, end);
  }
  return items;
}

function joined(parts: Template): Template {
  const result: (string | Reference)[] = [];
  for (const part of parts.filter((each) => each !== '')) {
    const last = result.at(-1);
    if (typeof part === 'string' && typeof last === 'string') result[result.length - 1] = last + part;
    else result.push(part);
  }
  return result;
}
