import cssColours from 'color-name';

export const NAMED_COLOURS: readonly string[] = ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'magenta', 'gray'];

/** The hue, in degrees, up to which each name holds. */
const HUES: readonly [number, string][] = [
  [16, 'red'],
  [44, 'orange'],
  [72, 'yellow'],
  [160, 'green'],
  [196, 'cyan'],
  [262, 'blue'],
  [338, 'magenta'],
  [361, 'red'],
];

/** A colour as any client can show it, and exactly where that is known and differs. */
export interface Colour {
  /** One of `NAMED_COLOURS`. */
  readonly word: string;
  /** `#rrggbb`, in lower case. */
  readonly exact?: string;
}

/** What a capture names. Our own eight names stay the theme's, as pure `blue` is hard to read on a dark screen. */
export function colourNamed(text: string): Colour | undefined {
  const [name, ...mix] = text.trim().split('!');
  const rgb = parseColour(name)?.slice(0, 3);
  if (rgb) {
    const isExact = !mix.length && !NAMED_COLOURS.includes(name.toLowerCase());
    return { word: nearestWord(rgb), exact: isExact ? hexOf(rgb) : undefined };
  }
  // xcolor's BrickRed and NavyBlue end in the colour that they are a shade of.
  const word = /^[a-z]{3,}$/i.test(name)
    ? NAMED_COLOURS.find((colour) => name.slice(1).endsWith(colour[0].toUpperCase() + colour.slice(1)))
    : undefined;
  return word ? { word } : undefined;
}

export function nearestWord(rgb: readonly number[]): string {
  return Math.max(...rgb) - Math.min(...rgb) < 32 ? 'gray' : (HUES.find(([limit]) => hueOf(rgb) < limit)?.[1] ?? 'red');
}

const FUNCTION = /^(rgb|hsl)a?\(([^()]*)\)$/;
const ARGUMENT = /^([-+]?(?:\d+\.?\d*|\.\d+))(%|deg|turn|rad|grad|)$/;
const DEGREES: Readonly<Record<string, number>> = { '': 1, deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };

/** Red, green and blue from 0 to 255, and the opacity from 0 to 1, of a CSS name, hex digits, `rgb()` or `hsl()`. */
export function parseColour(text: string): number[] | undefined {
  const name = text.trim().toLowerCase();
  if (Object.hasOwn(cssColours, name)) return [...cssColours[name as keyof typeof cssColours], 1];
  const digits = /^#[\da-f]{3,4}$/.test(name) ? name.replace(/[\da-f]/g, '$&$&') : name;
  if (/^#[\da-f]{8}$/.test(digits))
    return [...(parseHex(digits.slice(0, 7)) as number[]), Number.parseInt(digits.slice(7), 16) / 255];
  const [, model, list] = FUNCTION.exec(name) ?? [];
  return model ? parseArguments(model, list) : parseHex(digits)?.concat(1);
}

function parseArguments(model: string, list: string): number[] | undefined {
  const values = list
    .trim()
    .split(/\s*[,/]\s*|\s+/)
    .map((each, at) => {
      const [, digits, unit] = ARGUMENT.exec(each) ?? [];
      if (model === 'hsl' && at === 0) return Number(digits) * DEGREES[unit];
      const whole = unit === '%' ? 100 : unit ? Number.NaN : at === 3 ? 1 : model === 'rgb' ? 255 : 100;
      return Math.max(0, Math.min(1, Number(digits) / whole));
    });
  if (values.length < 3 || values.length > 4 || !values.every(Number.isFinite)) return undefined;
  const shares = model === 'hsl' ? fromHsl(values) : values.slice(0, 3);
  return [...shares.map((share) => Math.round(share * 255)), values[3] ?? 1];
}

/** Red, green and blue from 0 to 1. The hue is in degrees. */
export function fromHsl([hue, saturation, lightness]: readonly number[]): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((turn) => {
    const place = (((turn + hue / 30) % 12) + 12) % 12;
    return lightness - reach * Math.max(-1, Math.min(place - 3, 9 - place, 1));
  });
}

export const hexOf = (channels: readonly number[]): string =>
  `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;

/** In degrees. */
export function hueOf([red, green, blue]: readonly number[]): number {
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  const sector =
    most === red ? (green - blue) / chroma : most === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  return (sector * 60 + 360) % 360;
}

export function parseHex(text: string): number[] | undefined {
  const digits = /^#[\da-f]{3}$/.test(text) ? text.replace(/[\da-f]/g, '$&$&') : text;
  return /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/
    .exec(digits)
    ?.slice(1)
    .map((pair) => Number.parseInt(pair, 16));
}
