import type { Color } from 'vscode-languageserver/node';
import { MAX_SWATCHES } from '../base/limits';
import { hexOf, hueOf } from '../rules/colours';
import { rangesIn } from './ranges';
import type { Session } from './session';

/** Document colours, and the spellings that an editor's colour picker may write. */
export function serveColours(session: Session): void {
  const { connection } = session;

  connection.onDocumentColor(async (params, token) => {
    const found = await session.answer(params, token, (_, document) => {
      const rangeOf = rangesIn(document.text, session.client.encoding);
      return document
        .swatches()
        .slice(0, MAX_SWATCHES)
        .map((swatch) => {
          const [red, green, blue, alpha] = swatch.rgba;
          return { range: rangeOf(swatch), color: { red: red / 255, green: green / 255, blue: blue / 255, alpha } };
        });
    });
    return found ?? [];
  });

  connection.onColorPresentation(async (params, token) => {
    const { color, range } = params;
    const labels = await session.answer(params, token, (open, { text }) =>
      spellings(color, text.of(open.spanOf(range))),
    );
    return (labels ?? []).map((label) => ({ label, textEdit: { range, newText: label } }));
  });
}

/** The form of the present text comes first. Bare digits, as after `0x`, can be nothing else. */
function spellings({ red, green, blue, alpha = 1 }: Color, present: string): string[] {
  const rgb = [red, green, blue].map((share) => Math.round(Math.max(0, Math.min(1, share)) * 255));
  const inCase = (digits: string): string =>
    /^#?[\dA-F]*[A-F][\dA-F]*$/.test(present) ? digits.toUpperCase() : digits;
  if (/^[\da-f]{6}$/i.test(present)) return [inCase(hexOf(rgb).slice(1))];
  const [most, least] = [Math.max(...rgb) / 255, Math.min(...rgb) / 255];
  const [hue, saturation] = most === least ? [0, 0] : [hueOf(rgb), (most - least) / (1 - Math.abs(most + least - 1))];
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  const call = (name: string, values: readonly unknown[]): string =>
    alpha < 1 ? `${name}a(${values.join(', ')}, ${Number(alpha.toFixed(2))})` : `${name}(${values.join(', ')})`;
  const all = [
    inCase(hexOf(alpha < 1 ? [...rgb, Math.max(0, alpha) * 255] : rgb)),
    call('rgb', rgb),
    call('hsl', [Math.round(hue), percent(saturation), percent((most + least) / 2)]),
  ];
  const isLikePresent = (spelling: string): number =>
    Number(spelling.slice(0, 3) === present.slice(0, 3).toLowerCase());
  return all.sort((a, b) => isLikePresent(b) - isLikePresent(a));
}
