// Colours as LaTeX's xcolor package writes them.
import { complement, type Model, mix, type Pigment, rgbOf } from './colour-models';
import { type Colour, colourNamed, hexOf, NAMED_COLOURS, nearestWord, parseHex } from './colours';

/** A `\definecolor`, `\providecolor` or `\colorlet`. */
export interface Definition {
  readonly name: string;
  readonly model?: string;
  readonly value: string;
  readonly onlyIfNew: boolean;
}

/** With its pigment, where that is known. */
interface Mixable extends Colour {
  readonly pigment?: Pigment;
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

const rgb = (...shares: number[]): Pigment => ({ model: 'rgb', shares });
const cmyk = (...shares: number[]): Pigment => ({ model: 'cmyk', shares });
const gray = (share: number): Pigment => ({ model: 'gray', shares: [share] });

/** The names that xcolor always has. Several differ from those of CSS. */
const BASE: Readonly<Record<string, Pigment>> = {
  red: rgb(1, 0, 0),
  green: rgb(0, 1, 0),
  blue: rgb(0, 0, 1),
  cyan: cmyk(1, 0, 0, 0),
  magenta: cmyk(0, 1, 0, 0),
  yellow: cmyk(0, 0, 1, 0),
  olive: cmyk(0, 0, 1, 0.5),
  black: gray(0),
  white: gray(1),
  gray: gray(0.5),
  darkgray: gray(0.25),
  lightgray: gray(0.75),
  brown: rgb(0.75, 0.5, 0.25),
  lime: rgb(0.75, 1, 0),
  orange: rgb(1, 0.5, 0),
  pink: rgb(1, 0.75, 0.75),
  purple: rgb(0.75, 0, 0.25),
  teal: rgb(0, 0.5, 0.5),
  violet: rgb(0.5, 0, 0.5),
};

/** For each model as it is written: how many numbers it takes, the greatest of them, and the model that keeps it. */
const MODELS: Readonly<Record<string, readonly [number, number, Model]>> = {
  rgb: [3, 1, 'rgb'],
  RGB: [3, 255, 'rgb'],
  gray: [1, 1, 'gray'],
  Gray: [1, 15, 'gray'],
  cmy: [3, 1, 'cmy'],
  cmyk: [4, 1, 'cmyk'],
  hsb: [3, 1, 'hsb'],
};

/** Of several models, as in `{rgb/cmyk}{1,0,0/0,1,1,0}`, the first counts. */
function inModel(models: string, values: string): Mixable | undefined {
  const [written, value] = [models.split('/')[0].trim(), values.split('/')[0].trim()];
  if (written === 'HTML') {
    const channels = parseHex(value.toLowerCase());
    return channels && exactly(rgb(...channels.map((channel) => channel / 255)));
  }
  if (!Object.hasOwn(MODELS, written) || !/^[\d., ]+$/.test(value)) return undefined;
  const [count, most, model] = MODELS[written];
  const shares = value.split(/ *, *| +/).map((number) => Number.parseFloat(number) / most);
  return shares.length === count && shares.every((share) => share <= 1) ? exactly({ model, shares }) : undefined;
}

/** A name, or a mix: `red!30!blue` is 30% red, `red!30` is filled up with white, and `-red` is the complement. */
function mixed(expression: string, palette: Palette): Mixable | undefined {
  const [signs] = /^-*/.exec(expression) as RegExpExecArray;
  const [name, ...steps] = expression.slice(signs.length).split(/ *! */);
  const first = named(name, palette);
  if (!signs && !steps.length) return first;
  let pigment = first?.pigment;
  for (let at = 0; at < steps.length && pigment; at += 2) {
    const share = /^[\d.]+$/.test(steps[at]) ? Number(steps[at]) / 100 : Number.NaN;
    const other = share <= 1 ? named(steps[at + 1] || 'white', palette)?.pigment : undefined;
    pigment = other && mix(pigment, share, other);
  }
  if (!pigment) return first && !signs ? { word: first.word } : undefined;
  const colour = exactly(signs.length % 2 ? complement(pigment) : pigment);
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
  return isThemed ? { word, pigment: BASE[name] } : { ...exactly(BASE[name]), word };
}

function exactly(pigment: Pigment): Mixable {
  const channels = rgbOf(pigment).map((share) => Math.round(share * 255));
  return { word: nearestWord(channels), exact: hexOf(channels), pigment };
}
