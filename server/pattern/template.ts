import { didYouMean, SyntaxFault } from '../base/errors';

const wordsOf = (text: string): string[] =>
  text.match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+\p{N}*|\p{N}+/gu) ?? [];
const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());
/** The underscores at a name's ends mean something of their own, and stay. */
const rejoined =
  (join: (words: string[]) => string) =>
  (text: string): string =>
    text.replace(/[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_ -]*[\p{L}\p{N}\p{M}])?/gu, (name) =>
      join(wordsOf(name).map((word) => word.toLowerCase())),
    );

const FILTERS = {
  upper: (text: string): string => text.toUpperCase(),
  lower: (text: string): string => text.toLowerCase(),
  capitalize,
  camel: rejoined(([first, ...rest]) => first + rest.map(capitalize).join('')),
  pascal: rejoined((words) => words.map(capitalize).join('')),
  snake: rejoined((words) => words.join('_')),
  kebab: rejoined((words) => words.join('-')),
};

export type Filter = keyof typeof FILTERS;

export interface Reference {
  /** `0` is the whole match. */
  readonly name: string;
  readonly filters?: readonly Filter[];
}

export type Template = readonly (string | Reference)[];

/** A pattern's own forms of a hole are taken too, so that a pattern can be its own template. */
const REFERENCE =
  /\\:\[|:\[(?:\[(?<doubled>[\p{L}\p{N}_]+)\]\]|(?<name>[\p{L}\p{N}_]+)(?::(?:args?|line|string|number))?(?<chain>(?:\|\w*)*)\])?/gu;

/** Parses a template whose references must be among `names`, or the number of one of a regex's `groups`. */
export function parseTemplate(source: string, names: readonly string[], groups: readonly string[] = []): Template {
  const parts: (string | Reference)[] = [];
  let done = 0;
  for (const { 0: whole, index, groups: found } of source.matchAll(REFERENCE)) {
    parts.push(source.slice(done, index));
    done = index + whole.length;
    if (whole[0] === '\\') {
      parts.push(':[');
      continue;
    }
    const { doubled, name: written = doubled, chain = '' } = found ?? {};
    const name = (/^[1-9]\d*$/.test(written) && groups[Number(written) - 1]) || written;
    if (!name)
      throw new SyntaxFault('write :[name] or :[name|filter] for a capture, or \\:[ for a literal ":["', index);
    if (name !== '0' && !names.includes(name)) {
      const known = names.length ? `the captures are ${names.join(', ')}` : 'there are no captures, only :[0]';
      throw new SyntaxFault(`nothing captures "${name}"${didYouMean(name, names) || `; ${known}`}`, index);
    }
    const filters = chain.split('|').slice(1);
    const unknown = filters.find((filter) => !Object.hasOwn(FILTERS, filter));
    if (unknown !== undefined)
      throw new SyntaxFault(`unknown filter "${unknown}"; the filters are ${Object.keys(FILTERS).join(', ')}`, index);
    parts.push({ name, filters: filters as Filter[] });
  }
  return [...parts, source.slice(done)].filter((part) => part !== '');
}

export function fillTemplate(template: Template, textOf: (name: string) => string): string {
  return template.map((part) => (typeof part === 'string' ? part : filtered(textOf(part.name), part.filters))).join('');
}

export function filtered(text: string, filters: readonly Filter[] = []): string {
  return filters.reduce((result, filter) => FILTERS[filter](result), text);
}
