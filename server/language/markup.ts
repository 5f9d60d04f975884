import { escapeRegex, translateRegex } from '../base/regex';
import { Delimiter } from './delimiter';
import { wordsOf } from './expressions';
import type { TagsSpec } from './schema';

const NAME = '[\\p{L}_:][\\p{L}\\p{N}\\p{M}_:.·-]*';
/** A server's code, whose quotes and `>` are not the page's. */
const SERVER_CODE = '<%(?:(?!<%).){0,1000}?%>';
const TEMPLATE_CODE = String.raw`${SERVER_CODE}|\{[{%](?:(?!\{[{%]).){0,1000}?[%}]\}`;
/** Braces hold code in Svelte and its kin, as in `on:click={() => a}`. A `<` shows that the tag was never finished. */
const IN_TAG = new RegExp(
  String.raw`(\{(?:[^{}\r\n]|\{[^{}\r\n]*\})*\}|${SERVER_CODE})|(?<=(?:=|^)[ \t]*)["']|>|(?=<[A-Za-z/!])`,
  'gm',
);
/** The bracket of a DOCTYPE's inner declarations is left to pair with its closer. */
const IN_DECLARATION = /["'>]|(?=\[)/g;
const LONGEST_TAG = 300;

/** Where the scanner must stop inside a tag: at its end, or at the quote of a `value`. */
interface Stop {
  readonly at: number;
  readonly length: number;
  readonly value?: Delimiter;
}

export const isTagName = (text: string): boolean => new RegExp(`^${NAME}$`, 'u').test(text);

/** How a language with tags as in XML is read. */
export class Markup {
  /** Sticky: the start of a tag, up to the end of its name. */
  readonly tagStart = new RegExp(`<(/?)(${NAME})`, 'uy');
  readonly delimiters: readonly Delimiter[];
  readonly rawText = new Delimiter('raw', { open: '>', close: '<', multiline: true }, true);
  private readonly voids: ReadonlySet<string>;
  private readonly raws: ReadonlySet<string>;
  private readonly rawAttributes: ReadonlyMap<string, RegExp>;
  private readonly enders: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly interrupters: ReadonlySet<string>;
  private readonly declaration = new Delimiter('tag', { start: '<!(?=[A-Za-z])' });
  /** A value that is half typed ends at the next line that starts with a tag, and not at the end of the file. */
  private readonly values = quoted((quote) => `${quote}|^(?=[ \\t]*<[A-Za-z/])`, TEMPLATE_CODE);
  private readonly literals = quoted((quote) => quote);

  constructor(private readonly spec: TagsSpec) {
    const keysOf = (list: TagsSpec['void']): Set<string> => new Set(wordsOf(list).map((name) => this.keyOf(name)));
    this.voids = keysOf(spec.void);
    this.raws = keysOf(spec.raw);
    this.rawAttributes = new Map(
      Object.entries(spec.rawIf ?? {}).map(([name, regex]) => [
        this.keyOf(name),
        new RegExp(translateRegex(regex).source, 'u'),
      ]),
    );
    this.enders = new Map(Object.entries(spec.endedBy ?? {}).map(([name, list]) => [this.keyOf(name), keysOf(list)]));
    this.interrupters = new Set([...this.enders.values()].flatMap((names) => [...names]));
    this.delimiters = [
      new Delimiter('tag', { start: `<(?:(?<name>${NAME})|/(?=${NAME})|\\?xml(?:-[a-z]+)?(?=\\s))` }),
      this.declaration,
      new Delimiter('raw', { open: '<?', end: '\\?>|^(?=[ \\t]*<[A-Za-z/])', multiline: true }),
    ];
  }

  /** A name in mixed case is a component's, as `Link` is in Vue, and so none of the standard's. */
  keyOf(name: string): string {
    return this.spec.ignoreCase && name === name.toUpperCase() ? name.toLowerCase() : name;
  }

  /** Whether a text starts with the tag of a component. */
  isComponent(text: string): boolean {
    this.tagStart.lastIndex = 0;
    const name = this.tagStart.exec(text)?.[2] ?? '';
    return this.keyOf(name) !== this.fold(name);
  }

  /** What an end tag must share with its start tag. */
  fold(name: string): string {
    return this.spec.ignoreCase ? name.toLowerCase() : name;
  }

  isVoid(name: string): boolean {
    return this.voids.has(this.keyOf(name));
  }

  /** If the element's end tag is optional, the start tags that end it. */
  endersOf(name: string): ReadonlySet<string> | undefined {
    return this.enders.get(this.keyOf(name));
  }

  /** Whether this start tag ends some element that has no end tag. */
  interrupts(name: string): boolean {
    return this.interrupters.has(this.keyOf(name));
  }

  /** If the element's text holds no tags, a regex for where that ends. Its name ends at `offset` of `text`. */
  rawCloserOf(name: string | undefined, text: string, offset: number): string | undefined {
    if (!name) return undefined;
    const key = this.keyOf(name);
    const isRaw = this.raws.has(key) || this.rawAttributes.get(key)?.test(attributesAt(text, offset));
    return isRaw ? `(?=</${escapeRegex(name)}(?![\\w-]))` : undefined;
  }

  nextInTag(tag: Delimiter, text: string, from: number): Stop | undefined {
    const [regex, values] = tag === this.declaration ? [IN_DECLARATION, this.literals] : [IN_TAG, this.values];
    regex.lastIndex = from;
    let found = regex.exec(text);
    while (found?.[1]) found = regex.exec(text);
    return found ? { at: found.index, length: found[0].length, value: values[found[0]] } : undefined;
  }
}

/** What the first line of a start tag holds after its name. */
const attributesAt = (text: string, offset: number): string =>
  text.slice(offset, offset + LONGEST_TAG).split(/[<>\r\n]/, 1)[0];

function quoted(endOf: (quote: string) => string, skip?: string): Readonly<Record<string, Delimiter | undefined>> {
  return Object.fromEntries(
    ['"', "'"].map((open) => [open, new Delimiter('string', { open, end: endOf(open), skip, multiline: true })]),
  );
}
