import { didYouMean, UserError } from '../base/errors';
import { type Colour, colourNamed, NAMED_COLOURS } from './colours';

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);
const DEPTHS = ['depth1', 'depth2', 'depth3', 'depth4', 'depth5', 'depth6'];
const MEANINGS =
  'comment string keyword macro number function type variable property operator todo fixme note error warning info debug muted heading';

/** The legend of semantic tokens. Editors read it once, so it never depends on the rules. */
export const TOKEN_TYPES: readonly string[] = ['plain', ...MEANINGS.split(' '), ...DEPTHS, ...NAMED_COLOURS, 'normal'];
export const BACKGROUNDS: readonly string[] = NAMED_COLOURS.map((colour) => `on${capitalized(colour)}`);
const ATTRIBUTES: readonly string[] = ['bold', 'italic', 'underline', 'strikethrough', 'conceal', 'nospell'];
export const TOKEN_MODIFIERS: readonly string[] = [...BACKGROUNDS, ...ATTRIBUTES];
export const STYLE_WORDS: readonly string[] = [...TOKEN_TYPES, ...TOKEN_MODIFIERS, 'byDepth', 'byText', 'onByText'];

/** A settled style is one integer: its token type in the low byte, and its modifier bits above. */
export type StyleCode = number;
export const COLOUR_BITS = 0xff;
export const BACKGROUND_BITS = 0xff00;

const FIRST_DEPTH = TOKEN_TYPES.indexOf('depth1');
const FIRST_NAMED = TOKEN_TYPES.indexOf(NAMED_COLOURS[0]);

/** The colours, each `#rrggbb`, for which a style code has only the nearest names. */
export interface Exact {
  readonly color?: string;
  readonly background?: string;
}

export interface SettledStyle {
  readonly styleCode: StyleCode;
  readonly exact?: Exact;
}

/** A style as written: the fixed words, and those that are computed for each region. */
export interface Style extends SettledStyle {
  readonly byDepth?: boolean;
  readonly byText?: boolean;
  readonly onByText?: boolean;
  /** The capture that names the colour. */
  readonly named?: string;
}

export function parseStyle(style: string | readonly string[]): Style {
  const words = [style].flat().join(' ').split(/\s+/).filter(Boolean);
  const isBackground = (word: string): boolean =>
    BACKGROUNDS.includes(word) || word === 'onByText' || word.startsWith('on#');
  let styleCode = 0;
  let named: string | undefined;
  let exact: Exact | undefined;
  for (const word of words) {
    const capture = /^:\[(.+)\]$/.exec(word)?.[1];
    const [, on, hex] = /^(on)?(#.*)$/.exec(word) ?? [];
    if (hex && !/^#[\da-f]{6}$/i.test(hex))
      throw new UserError(`"${word}" needs six hexadecimal digits, as in ${on ?? ''}#c16e0d`);
    if (!hex && !capture && !STYLE_WORDS.includes(word)) {
      throw new UserError(
        `unknown style word "${word}"${didYouMean(word, STYLE_WORDS) || `; the words are ${STYLE_WORDS.join(', ')}, #rrggbb and on#rrggbb`}`,
      );
    }
    const colour = hex ? colourNamed(hex) : undefined;
    if (colour) exact = { ...exact, [on ? 'background' : 'color']: colour.exact };
    named ??= capture;
    styleCode |= styleCodeOf(!colour ? word : on ? `on${capitalized(colour.word)}` : colour.word);
  }
  const colours = words.filter((word) => !isBackground(word) && !ATTRIBUTES.includes(word));
  for (const [what, found] of [
    ['colour', colours],
    ['background', words.filter(isBackground)],
  ] as const) {
    if (found.length > 1) throw new UserError(`a style has at most one ${what}, but this has ${found.join(' and ')}`);
  }
  return {
    styleCode,
    exact,
    named,
    byDepth: words.includes('byDepth'),
    byText: words.includes('byText'),
    onByText: words.includes('onByText'),
  };
}

export const needsText = (style: Style): boolean => Boolean(style.byText || style.onByText || style.named);

/** Settles the words that depend on text. `own` is the styled text, and `colourIn` gives what a capture names. */
export function settleStyle(
  style: Style,
  own: () => string,
  colourIn: (capture: string) => Colour | undefined,
): SettledStyle {
  let { styleCode, exact } = style;
  // Gray is left out: it would read as no colour at all.
  const choice = style.byText || style.onByText ? hash(own()) % (NAMED_COLOURS.length - 1) : 0;
  if (style.byText) styleCode |= FIRST_NAMED + choice;
  if (style.onByText) styleCode |= 0x100 << choice;
  const colour = style.named ? colourIn(style.named) : undefined;
  if (colour) styleCode |= styleCodeOf(colour.word);
  if (colour?.exact) exact = { color: colour.exact, ...exact };
  return { styleCode, exact };
}

export const styleCodeForDepth = (depth: number): StyleCode => FIRST_DEPTH + ((depth - 1) % DEPTHS.length);

export function styleCodeOf(word: string): StyleCode {
  const modifier = TOKEN_MODIFIERS.indexOf(word);
  return modifier >= 0 ? 0x100 << modifier : Math.max(0, TOKEN_TYPES.indexOf(word));
}

export function styleWordsOf(styleCode: StyleCode): string[] {
  const colour = styleCode & COLOUR_BITS ? [TOKEN_TYPES[styleCode & COLOUR_BITS]] : [];
  return [...colour, ...TOKEN_MODIFIERS.filter((_, bit) => styleCode & (0x100 << bit))];
}

/** A style as a rule file would have it, with exact colours in place of their nearest names. */
export function spellStyle({ styleCode, exact }: SettledStyle): string {
  const spell = (word: string): string | undefined =>
    BACKGROUNDS.includes(word) ? exact?.background && `on${exact.background}` : exact?.color;
  return styleWordsOf(styleCode)
    .map((word) => (ATTRIBUTES.includes(word) ? word : (spell(word) ?? word)))
    .join(' ');
}

function hash(text: string): number {
  let value = 0;
  for (let at = 0; at < text.length; at++) value = (value * 31 + text.charCodeAt(at)) % 1_000_003;
  return value;
}
