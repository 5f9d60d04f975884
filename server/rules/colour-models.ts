// The models in which xcolor keeps and mixes colours. Every number is from 0 to 1.
import { fromHsl, hueOf } from './colours';

export type Model = 'rgb' | 'gray' | 'cmy' | 'cmyk' | 'hsb';
type Shares = readonly number[];

export interface Pigment {
  readonly model: Model;
  readonly shares: Shares;
}

interface Conversion {
  toRgb(shares: Shares): Shares;
  fromRgb(rgb: Shares): Shares;
}

const same = (shares: Shares): Shares => shares;
const inverted = (shares: Shares): Shares => shares.map((share) => 1 - share);

const CONVERSIONS: Readonly<Record<Model, Conversion>> = {
  rgb: { toRgb: same, fromRgb: same },
  gray: {
    toRgb: ([share]) => [share, share, share],
    fromRgb: ([red, green, blue]) => [0.3 * red + 0.59 * green + 0.11 * blue],
  },
  cmy: { toRgb: inverted, fromRgb: inverted },
  cmyk: {
    toRgb: (inks) => inks.slice(0, 3).map((ink) => 1 - Math.min(1, ink + inks[3])),
    fromRgb: (rgb) => [...rgb.map((share) => Math.max(...rgb) - share), 1 - Math.max(...rgb)],
  },
  hsb: {
    toRgb: ([hue, saturation, brightness]) =>
      fromHsl([hue * 360, 1, 0.5]).map((share) => brightness * (1 - saturation * (1 - share))),
    fromRgb(rgb) {
      const [most, least] = [Math.max(...rgb), Math.min(...rgb)];
      return most === least ? [0, 0, most] : [hueOf(rgb) / 360, 1 - least / most, most];
    },
  },
};

export const rgbOf = ({ model, shares }: Pigment): Shares => CONVERSIONS[model].toRgb(shares);

const sharesIn = (model: Model, pigment: Pigment): Shares =>
  pigment.model === model ? pigment.shares : CONVERSIONS[model].fromRgb(rgbOf(pigment));

/** `share` of the first and the rest of the second, in the first's model unless that is gray. */
export function mix(first: Pigment, share: number, second: Pigment): Pigment {
  const model = first.model === 'gray' ? second.model : first.model;
  const others = sharesIn(model, second);
  return { model, shares: sharesIn(model, first).map((own, at) => own * share + others[at] * (1 - share)) };
}

export function complement(pigment: Pigment): Pigment {
  const { model } = pigment;
  return { model, shares: CONVERSIONS[model].fromRgb(inverted(rgbOf(pigment))) };
}
