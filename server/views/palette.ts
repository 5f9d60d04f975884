import { hexOf, NAMED_COLOURS, parseHex } from '../rules/colours';
import { BACKGROUNDS } from '../rules/styles';

export interface Shade {
  readonly dark: string;
  readonly light: string;
  readonly bold?: boolean;
  /** The highlight group that an editor's colour scheme has for this meaning, which wins there. */
  readonly group?: string;
}

const channels = (hex: string): number[] => parseHex(hex) as number[];

const HUES = {
  red: { dark: '#f07178', light: '#c62f3b' },
  orange: { dark: '#f0a35e', light: '#b45309' },
  yellow: { dark: '#e2c872', light: '#8a6d00' },
  green: { dark: '#98c379', light: '#2e7d32' },
  cyan: { dark: '#63c5c9', light: '#087a85' },
  blue: { dark: '#7cb0f4', light: '#1f62c4' },
  magenta: { dark: '#cf95e6', light: '#9333b8' },
  gray: { dark: '#8b929e', light: '#6f7680' },
};

/** The default colour of each token type but `plain` and `normal`, for the command line and the editor plugins. */
export const FOREGROUNDS: Readonly<Record<string, Shade>> = {
  comment: { ...HUES.gray, group: 'Comment' },
  string: { ...HUES.green, group: 'String' },
  keyword: { ...HUES.magenta, group: 'Statement' },
  macro: { ...HUES.magenta },
  number: { ...HUES.orange, group: 'Number' },
  function: { ...HUES.blue, group: 'Function' },
  type: { ...HUES.yellow, group: 'Type' },
  variable: { ...HUES.cyan, group: 'Identifier' },
  property: { ...HUES.cyan, group: 'Identifier' },
  operator: { ...HUES.cyan, group: 'Operator' },
  todo: { ...HUES.yellow, bold: true },
  fixme: { ...HUES.red, bold: true },
  note: { ...HUES.cyan, bold: true },
  error: { ...HUES.red, bold: true },
  warning: HUES.orange,
  info: HUES.blue,
  debug: HUES.gray,
  muted: { dark: '#6b7280', light: '#959ba5' },
  heading: { ...HUES.blue, bold: true },
  // Brackets are everywhere, so their colours are quieter than the named ones.
  depth1: { dark: '#d4bd7f', light: '#8a6d1f' },
  depth2: { dark: '#bf9bd6', light: '#8a4bb0' },
  depth3: { dark: '#7fb2dd', light: '#2a6db0' },
  depth4: { dark: '#9cc48f', light: '#3d7d3a' },
  depth5: { dark: '#dba07f', light: '#ad5a28' },
  depth6: { dark: '#79c0b8', light: '#187d78' },
  ...HUES,
};

/** Each background is its hue, thinned towards the screen's own. */
export const BACKGROUND_SHADES: Readonly<Record<string, Shade>> = Object.fromEntries(
  NAMED_COLOURS.map((name, index) => {
    const { dark } = HUES[name as keyof typeof HUES];
    return [BACKGROUNDS[index], { dark: mix(dark, 0x18, 0.3), light: mix(dark, 0xff, 0.35) }];
  }),
);

/** The nearest of a terminal's 256 colours, keeping a hue where there is one. */
export function terminalColour(hex: string): number {
  const rgb = channels(hex);
  const [least, most] = [Math.min(...rgb), Math.max(...rgb)];
  if (most - least < 24) return 232 + Math.min(23, Math.max(0, Math.round((rgb[1] - 8) / 10)));
  const steps = rgb.map(cubeStep);
  const stretched = rgb.map((value) => Math.round((value - least) / (most - least)) + (most > 128 ? 4 : 0));
  const [red, green, blue] = most < 128 || least > 190 ? stretched : steps;
  return 16 + 36 * red + 6 * green + blue;
}

/** The nearest of a terminal's colours from 16 on, which no theme changes. */
export function nearestTerminalColour(hex: string): number {
  const rgb = channels(hex);
  const steps = rgb.map(cubeStep);
  const gray = Math.min(23, Math.max(0, Math.round(((rgb[0] + rgb[1] + rgb[2]) / 3 - 8) / 10)));
  const distance = (other: number[]): number => Math.hypot(...rgb.map((value, at) => value - other[at]));
  return distance(steps.map((step) => step && 55 + 40 * step)) <= distance(rgb.map(() => 8 + 10 * gray))
    ? 16 + 36 * steps[0] + 6 * steps[1] + steps[2]
    : 232 + gray;
}

/** WCAG's ratio of contrast, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const ratio = luminance(one) / luminance(other);
  return Math.max(ratio, 1 / ratio);
}

function luminance(hex: string): number {
  const [red, green, blue] = channels(hex).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

function cubeStep(value: number): number {
  return value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40);
}

function mix(hex: string, base: number, share: number): string {
  return hexOf(channels(hex).map((value) => value * share + base * (1 - share)));
}
