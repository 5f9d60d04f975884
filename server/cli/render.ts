import { parseHex } from '../rules/colours';
import { type Exact, type SettledStyle, type StyleCode, styleWordsOf } from '../rules/styles';
import type { StyledSpan } from '../views/painter';
import { BACKGROUND_SHADES, FOREGROUNDS, terminalColour } from '../views/palette';
import { printable } from './output';

const SGR: Readonly<Record<string, number>> = { bold: 1, italic: 3, underline: 4, strikethrough: 9, conceal: 2 };
const CSS =
  '.bold{font-weight:bold}.italic{font-style:italic}.underline{text-decoration:underline}.strikethrough{text-decoration:line-through}.conceal{opacity:.4}';

export function toAnsi(text: string, tokens: readonly StyledSpan[]): string {
  const scheme = /;(?:7|15)$/.test(process.env.COLORFGBG ?? '') ? 'light' : 'dark';
  const codesOf = (word: string, exact?: Exact): string[] => {
    const [colour, background] = [FOREGROUNDS[word], BACKGROUND_SHADES[word]];
    if (colour && exact?.color) return [`38;2;${parseHex(exact.color)?.join(';')}`];
    if (background && exact?.background) return [`48;2;${parseHex(exact.background)?.join(';')}`];
    if (colour) return [`38;5;${terminalColour(colour[scheme])}`, ...(colour.bold ? ['1'] : [])];
    return background ? [`48;5;${terminalColour(background[scheme])}`] : word in SGR ? [String(SGR[word])] : [];
  };
  const isPlain = !/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/u.test(text);
  const safe = (part: string): string =>
    isPlain ? part : part.replace(/\r(?!\n)/g, '\n').replace(/[^\r\n]+/g, printable);
  return interleave(
    text,
    tokens,
    safe,
    ({ styleCode, exact }) =>
      `\x1b[${styleWordsOf(styleCode)
        .flatMap((word) => codesOf(word, exact))
        .join(';')}m`,
    '\x1b[0m',
  );
}

export function toHtml(title: string, text: string, tokens: readonly StyledSpan[]): string {
  const sheet = (scheme: 'dark' | 'light'): string =>
    [
      ...Object.entries(FOREGROUNDS).map(
        ([word, shade]) => `.${word}{color:${shade[scheme]}${shade.bold ? ';font-weight:bold' : ''}}`,
      ),
      ...Object.entries(BACKGROUND_SHADES).map(([word, shade]) => `.${word}{background:${shade[scheme]}}`),
    ].join('');
  const body = interleave(
    text,
    tokens,
    escapeHtml,
    ({ styleCode, exact }) =>
      `<span class="${styleWordsOf(styleCode).join(' ')}"${exact ? ` style="${declarations(exact)}"` : ''}>`,
    '</span>',
  );
  const style = `:root{color-scheme:light dark}${CSS}\n${sheet('light')}\n@media(prefers-color-scheme:dark){${sheet('dark')}}`;
  return `<!doctype html>\n<meta charset="utf-8">\n<title>${escapeHtml(printable(title))}</title>\n<style>${style}</style>\n<pre>\n${body}</pre>\n`;
}

const declarations = (exact: Exact): string =>
  Object.entries(exact)
    .map(([property, hex]) => `${property}:${hex}`)
    .join(';');

function interleave(
  text: string,
  tokens: readonly StyledSpan[],
  safe: (part: string) => string,
  opener: (style: SettledStyle) => string,
  closer: string,
): string {
  const openers = new Map<StyleCode, string>();
  const parts: string[] = [];
  let done = 0;
  for (const token of tokens) {
    const { from, to, styleCode, exact } = token;
    if (!openers.has(styleCode)) openers.set(styleCode, opener({ styleCode }));
    parts.push(
      safe(text.slice(done, from)) +
        (exact ? opener(token) : openers.get(styleCode)) +
        safe(text.slice(from, to)) +
        closer,
    );
    done = to;
  }
  return parts.join('') + safe(text.slice(done));
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ENTITIES[char]).replace(/[^\P{Cc}\t\r\n]/gu, printable);
}
