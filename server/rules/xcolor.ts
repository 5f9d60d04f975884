// Colours as LaTeX's xcolor package writes them.
import { type Colour, colourNamed, fromHsl, hexOf, NAMED_COLOURS, nearestWord, parseHex } from './colours';

/** A `\definecolor`, `\providecolor` or `\colorlet`. */
export interface Definition {
  readonly name: string;
  readonly model?: string;
  readonly value: string;
  readonly onlyIfNew: boolean;
}

/** With `rgb`, from 0 to 1, where that is known. */
interface Mixable extends Colour {
  readonly rgb?: readonly number[];
}

export type Palette = ReadonlyMap<string, Mixable | undefined>;

/** The colour of `\color[model]{value}`. */
export function xcolorOf(value: string, model: string | undefined, palette: Palette): Colour | undefined {
  const colour = model && model !== 'named' ? inModel(model, value) : mixed(value.trim(), palette);
  return colour && { word: colour.word, exact: colour.exact };
}

const GROUP = String.raw`[ \t]*\{([^{}\r\n]*)\}`;
const DEFINITION = new RegExp(
  String.raw`\\(?:(x?definecolor|providecolor)(?:\[\w*\])?${GROUP}${GROUP}|colorlet${GROUP}(?:\[\w*\])?)${GROUP}|\\[\\%]|%[^\r\n]*`,
  'g',
);

/** Those that stand on one line, outside comments. */
export function definitionsIn(text: string): Definition[] {
  if (!text.includes('color')) return [];
  return [...text.matchAll(DEFINITION)].flatMap(([, command, name, model, alias, value]) =>
    value === undefined ? [] : { name: (name ?? alias).trim(), model, value, onlyIfNew: command === 'providecolor' },
  );
}

/** Of several definitions of a name, the last counts. */
export function paletteOf(definitions: readonly Definition[]): Palette {
  const palette = new Map<string, Mixable | undefined>();
  for (const { name, model, value, onlyIfNew } of definitions) {
    if (onlyIfNew && (palette.has(name) || Object.hasOwn(BASE, name))) continue;
    palette.set(name, model && model !== 'named' ? inModel(model, value) : mixed(value.trim(), palette));
  }
  return palette;
}

/** The names that xcolor always has. Several differ from those of CSS. */
const BASE: Readonly<Record<string, readonly number[]>> = {
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  cyan: [0, 1, 1],
  magenta: [1, 0, 1],
  yellow: [1, 1, 0],
  black: [0, 0, 0],
  white: [1, 1, 1],
  gray: [0.5, 0.5, 0.5],
  darkgray: [0.25, 0.25, 0.25],
  lightgray: [0.75, 0.75, 0.75],
  brown: [0.75, 0.5, 0.25],
  lime: [0.75, 1, 0],
  olive: [0.5, 0.5, 0],
  orange: [1, 0.5, 0],
  pink: [1, 0.75, 0.75],
  purple: [0.75, 0, 0.25],
  teal: [0, 0.5, 0.5],
  violet: [0.5, 0, 0.5],
};

/** For each model, how many numbers it takes, the greatest of them, and how their shares become RGB. */
const MODELS: Readonly<Record<string, readonly [number, number, (shares: number[]) => number[]]>> = {
  rgb: [3, 1, (shares) => shares],
  RGB: [3, 255, (shares) => shares],
  gray: [1, 1, ([share]) => [share, share, share]],
  Gray: [1, 15, ([share]) => [share, share, share]],
  cmy: [3, 1, (inks) => inks.map((ink) => 1 - ink)],
  cmyk: [4, 1, (inks) => inks.slice(0, 3).map((ink) => 1 - Math.min(1, ink + inks[3]))],
  hsb: [
    3,
    1,
    ([hue, saturation, brightness]) =>
      fromHsl([hue * 360, 1, 0.5]).map((share) => brightness * (1 - saturation * (1 - share))),
  ],
};

/** Of several models, as in `{rgb/cmyk}{1,0,0/0,1,1,0}`, the first counts. */
function inModel(models: string, values: string): Mixable | undefined {
  const [model, value] = [models.split('/')[0].trim(), values.split('/')[0].trim()];
  if (model === 'HTML') {
    const channels = parseHex(value.toLowerCase());
    return channels && exactly(channels.map((channel) => channel / 255));
  }
  if (!Object.hasOwn(MODELS, model) || !/^[\d., ]+$/.test(value)) return undefined;
  const [count, most, toRgb] = MODELS[model];
  const shares = value.split(/ *, *| +/).map((number) => Number.parseFloat(number) / most);
  return shares.length === count && shares.every((share) => share <= 1) ? exactly(toRgb(shares)) : undefined;
}

/** A name, or a mix: `red!30!blue` is 30% red, `red!30` is filled up with white, and `-red` is the complement. */
function mixed(expression: string, palette: Palette): Mixable | undefined {
  const [signs] = /^-*/.exec(expression) as RegExpExecArray;
  const [name, ...steps] = expression.slice(signs.length).split(/ *! */);
  const first = named(name, palette);
  if (!signs && !steps.length) return first;
  let rgb = first?.rgb;
  for (let at = 0; at < steps.length && rgb; at += 2) {
    const share = /^[\d.]+$/.test(steps[at]) ? Number(steps[at]) / 100 : Number.NaN;
    const other = share <= 1 ? named(steps[at + 1] || 'white', palette)?.rgb : undefined;
    rgb = other && rgb.map((value, channel) => value * share + other[channel] * (1 - share));
  }
  if (!rgb) return first && !signs ? { word: first.word } : undefined;
  const colour = exactly(signs.length % 2 ? rgb.map((value) => 1 - value) : rgb);
  // The palest tint of red is still better shown as red than as gray.
  return first && !signs && steps.length === 1 ? { ...colour, word: first.word } : colour;
}

/** Another name has no exact colour, as that depends on the package's options: there are two ForestGreens. */
function named(name: string, palette: Palette): Mixable | undefined {
  if (palette.has(name)) return palette.get(name);
  const word = colourNamed(name)?.word;
  if (!word || !Object.hasOwn(BASE, name)) return word ? { word } : undefined;
  // Black is how a document goes back to plain text, which on a screen may have any colour.
  const isThemed = NAMED_COLOURS.includes(name) || name === 'black' || name === 'white';
  return isThemed ? { word, rgb: BASE[name] } : { ...exactly(BASE[name]), word };
}

function exactly(rgb: readonly number[]): Mixable {
  const channels = rgb.map((share) => Math.round(share * 255));
  return { word: nearestWord(channels), exact: hexOf(channels), rgb };
}
