// What semantic tokens cannot say. Our plugins ask for it with the tokens, so that it costs no request of its own.
import type { Document } from '../engine/document';
import { hexOf } from '../rules/colours';
import { BACKGROUND_BITS, BACKGROUNDS, type Exact, styleWordsOf } from '../rules/styles';
import { type Encoding, positionsIn } from '../text/columns';
import type { Span } from '../text/span';
import type { Painted } from '../views/painter';
import { contrast, nearestTerminalColour } from '../views/palette';

/** A line, two columns, and an index into `looks`. */
type Place = readonly [number, number, number, number];

interface Look extends Exact {
  /** The nearest of a terminal's 256 colours. */
  readonly color256?: number;
  readonly background256?: number;
  /** The kind of screen on which the colour cannot be read, if it has nothing behind it. */
  readonly lostOn?: 'dark' | 'light';
  /** For cells, the style word of a background that is not exact. */
  readonly word?: string;
}

export interface Extras {
  readonly looks: readonly Look[];
  /** The tokens that have an exact colour. */
  readonly colors: readonly Place[];
  readonly swatches: readonly Place[];
  /** The columns of these are screen columns. */
  readonly cells: readonly Place[];
}

export interface ExtrasAsked {
  readonly extras?: { readonly swatches?: boolean };
}

/** The chunks from `first` on, as they were just painted for `span`. */
export interface PaintedSpan {
  readonly span: Span;
  readonly first: number;
  readonly painted: readonly Painted[];
  readonly quick: boolean;
}

const LEAST_CONTRAST = 1.5;

/** Undefined if there is nothing to add. */
export function extrasFor(
  document: Document,
  { span, first, painted, quick }: PaintedSpan,
  withSwatches: boolean,
  encoding: Encoding,
): Extras | undefined {
  const { text } = document;
  const positionOf = positionsIn(text, encoding);
  const looks: Look[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (key: string, make: () => Look): number => {
    if (!indexes.has(key)) indexes.set(key, looks.push(make()) - 1);
    return indexes.get(key) as number;
  };
  const place = (from: number, to: number, look: number): Place => {
    const { line, character } = positionOf(from);
    return [line, character, positionOf(to).character, look];
  };
  const colors: Place[] = [];
  for (const [offset, { runs, exacts = [] }] of painted.entries()) {
    const start = text.starts[first + offset];
    for (const [at, exact] of exacts.entries()) {
      const [from, to, isBare] = [
        start + runs[3 * at],
        start + runs[3 * at + 1],
        !(runs[3 * at + 2] & BACKGROUND_BITS),
      ];
      if (exact && from < span.to && to > span.from)
        colors.push(
          place(
            from,
            to,
            indexOf(`${exact.color} ${exact.background} ${isBare}`, () => lookOf(exact, isBare)),
          ),
        );
    }
  }
  const swatches = (withSwatches ? document.swatches(span, quick) : []).map(({ from, to, rgba }) => {
    const background = hexOf(rgba.slice(0, 3));
    return place(
      from,
      to,
      indexOf(`swatch ${background}`, () => lookOf({ color: textOn(background), background })),
    );
  });
  const cells = document.virtualCells(span, quick).flatMap(({ line, from, to, styleCode, exact }): Place[] => {
    const word = styleWordsOf(styleCode).find((each) => BACKGROUNDS.includes(each));
    const background = exact?.background;
    const make = (): Look => (background ? lookOf({ background }) : { word });
    return word ? [[line, from, to, indexOf(background ?? word, make)]] : [];
  });
  return looks.length ? { looks, colors, swatches, cells } : undefined;
}

function lookOf({ color, background }: Exact, isBare = false): Look {
  const isLostOn = (screen: string): boolean =>
    isBare && color !== undefined && contrast(color, screen) < LEAST_CONTRAST;
  return {
    color,
    background,
    color256: color ? nearestTerminalColour(color) : undefined,
    background256: background ? nearestTerminalColour(background) : undefined,
    lostOn: isLostOn('#1c1c1c') ? 'dark' : isLostOn('#ffffff') ? 'light' : undefined,
  };
}

const textOn = (background: string): string =>
  contrast(background, '#000000') > contrast(background, '#ffffff') ? '#000000' : '#ffffff';
