import { didYouMean, SyntaxFault } from '../base/errors';

export interface Reference {
  /** `0` is the whole match. */
  readonly name: string;
  readonly filter?: 'upper' | 'lower';
}

export type Template = readonly (string | Reference)[];

/** A pattern's own forms of a hole are taken too, so that a pattern can be its own template. */
const REFERENCE =
  /\\:\[|:\[(?:\[(?<doubled>[\p{L}\p{N}_]+)\]\]|(?<name>[\p{L}\p{N}_]+)(?::arg)?(?:\|(?<filter>\w*))?\])?/gu;

/** Parses a template whose references must be among `names`. */
export function parseTemplate(source: string, names: readonly string[]): Template {
  const parts: (string | Reference)[] = [];
  let done = 0;
  for (const { 0: whole, index, groups } of source.matchAll(REFERENCE)) {
    parts.push(source.slice(done, index));
    done = index + whole.length;
    if (whole[0] === '\\') {
      parts.push(':[');
      continue;
    }
    const { doubled, name = doubled, filter } = groups ?? {};
    if (!name)
      throw new SyntaxFault(
        'write :[name], :[name|upper] or :[name|lower] for a capture, or \\:[ for a literal ":["',
        index,
      );
    if (name !== '0' && !names.includes(name)) {
      const known = names.length ? `the captures are ${names.join(', ')}` : 'there are no captures, only :[0]';
      throw new SyntaxFault(`nothing captures "${name}"${didYouMean(name, names) || `; ${known}`}`, index);
    }
    if (filter !== undefined && filter !== 'upper' && filter !== 'lower') {
      throw new SyntaxFault(`unknown filter "${filter}"; the filters are upper and lower`, index);
    }
    parts.push({ name, filter });
  }
  return [...parts, source.slice(done)].filter((part) => part !== '');
}

export function fillTemplate(template: Template, textOf: (name: string) => string): string {
  return template.map((part) => (typeof part === 'string' ? part : filtered(textOf(part.name), part.filter))).join('');
}

export function filtered(text: string, filter: Reference['filter']): string {
  return filter === 'upper' ? text.toUpperCase() : filter === 'lower' ? text.toLowerCase() : text;
}
