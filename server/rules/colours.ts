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

/** The named colour nearest to a CSS or xcolor name, or to hexadecimal RGB. */
export function nearestColour(text: string): string | undefined {
  const name = text.trim().toLowerCase().split('!')[0];
  const rgb = Object.hasOwn(cssColours, name) ? cssColours[name as keyof typeof cssColours] : parseHex(name);
  // xcolor's BrickRed and NavyBlue end in the colour that they are a shade of.
  if (!rgb)
    return /^[a-z]+[A-Z][a-z]+$/i.test(text.trim())
      ? NAMED_COLOURS.find((colour) => text.trim().endsWith(colour[0].toUpperCase() + colour.slice(1)))
      : undefined;
  return Math.max(...rgb) - Math.min(...rgb) < 32 ? 'gray' : HUES.find(([limit]) => hueOf(rgb) < limit)?.[1];
}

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
