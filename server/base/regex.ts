import { messageOf, SyntaxFault } from './errors';

/** A user's regex, made ready for JavaScript's Unicode mode. */
export interface Translated {
  readonly source: string;
  /** It holds `\n`. Otherwise `source` cannot match or look past a line ending, so it may run on many lines at once. */
  readonly multiline: boolean;
  readonly names: readonly string[];
}

const VIM_FORMS: readonly [RegExp, string][] = [
  [/\\[<>]/y, 'write \\b for a word boundary'],
  [/\\zs/y, 'put what comes before it in a lookbehind: (?<=before)match'],
  [/\\ze/y, 'put what comes after it in a lookahead: match(?=after)'],
  [/\\\{-\d*,?\d*\\?\}/y, 'write *? for the shortest match'],
  [/\\%\(/y, 'write (?:…) for a group that captures nothing'],
  [/\\@<?[=!]/y, 'write (?=…), (?!…), (?<=…) or (?<!…)'],
  [/\\_[.s]/y, 'write (?:.|\\n) or [\\s\\n] to cross lines'],
  [/^\\v/y, 'leave it out: JavaScript regexes are always "very magic"'],
  [/\\[cC](?![A-Z])/y, 'set ignoreCase on the rule'],
];

const PIECE =
  /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|[\s\S])?|\[(?:\\[\s\S]|[^\]\\])*\]|\(\?<(?![=!])([^>]*)>|\(\??|\{\d+(?:,\d*)?\}|[\s\S]/gu;

/**
 * Translates and checks a regex. `outerNames` are the groups of another regex that `\k<name>` may refer to. With
 * `seesAll`, it may cross lines though it holds no `\n`.
 */
export function translateRegex(regex: string, outerNames: readonly string[] = [], seesAll = false): Translated {
  const pieces = [...regex.matchAll(PIECE)];
  const multiline =
    seesAll || pieces.some(([piece]) => !piece.startsWith('[^') && /^(?:\\.|[^\\])*?(?:\\n|\n)/s.test(piece));
  const names = pieces.flatMap((piece) => piece[1] ?? []);
  const source = pieces
    .map(({ 0: piece, index }) => {
      if (piece[0] === '\\') rejectVimForm(regex, index);
      if (/^\[\^?\[:\w+:\]$/.test(piece)) {
        throw new SyntaxFault(
          'POSIX classes are not JavaScript; write \\p{L}, \\d, \\s or a range such as [a-z]',
          index,
        );
      }
      const strict = toStrict(piece);
      return multiline ? strict : confineToLine(strict);
    })
    .join('');
  const outer = outerNames.filter((name) => !names.includes(name));
  try {
    new RegExp(fillReferences(source, Object.fromEntries(outer.map((name) => [name, '']))), 'u');
  } catch (error) {
    const cause = messageOf(error).replace(/^.*: /s, '').toLowerCase();
    const hint = /\(\?[ims]+\)/.test(regex) ? '; for (?i), set ignoreCase on the rule' : '';
    throw new SyntaxFault(`not a valid regex: ${cause}${hint}`);
  }
  return { source, multiline, names };
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Replaces `\k<name>` by the text given for that name. A name whose text is undefined matches nothing. */
export function fillReferences(source: string, texts: Readonly<Record<string, string | undefined>>): string {
  return source.replace(/\\(?:k<([^>]*)>|.)/gs, (whole, name?: string) => {
    if (name === undefined || !Object.hasOwn(texts, name)) return whole;
    const text = texts[name];
    return text === undefined ? '(?:(?!))' : `(?:${escapeRegex(text)})`;
  });
}

/** The same regex with a name for each group that had none: `_1` for the first group, and so on. */
export function withNumberedGroups(source: string): string {
  let count = 0;
  return source.replace(PIECE, (piece, name?: string) => {
    if (piece === '(' || name !== undefined) count++;
    return piece === '(' ? `(?<${NUMBERED}${count}>` : piece;
  });
}

/** For each group of a regex, in order, the name that `withNumberedGroups` leaves it with. */
export const groupNames = (source: string): string[] =>
  [...withNumberedGroups(source).matchAll(PIECE)].flatMap((piece) => piece[1] ?? []);

const NUMBERED = '_';

/** The same regex with no capturing groups, to be one alternative of a larger one. */
export function withoutGroups(source: string): string {
  return source.replace(PIECE, (piece, name?: string) => (piece === '(' || name !== undefined ? '(?:' : piece));
}

function rejectVimForm(regex: string, offset: number): void {
  for (const [form, advice] of VIM_FORMS) {
    form.lastIndex = offset;
    const found = form.exec(regex);
    if (found) throw new SyntaxFault(`${found[0]} is Vim's regex syntax; ${advice}`, offset);
  }
}

/** Unicode mode refuses needless escapes and lone braces, which every other regex dialect takes. */
function toStrict(piece: string): string {
  if (piece === '{' || piece === '}' || piece === ']') return `\\${piece}`;
  const escaped = piece.replace(/\\(.)/gsu, (whole, char: string) =>
    /[A-Za-z0-9\\^$.*+?()[\]{}|/]/.test(char) ? whole : `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
  if (piece[0] !== '[') return escaped;
  return escaped.replace(/(\\[wdsWDS])-|-(?=\\[wdsWDS])|\\./gs, (whole, before?: string) =>
    whole.endsWith('-') ? `${before ?? ''}\\-` : whole,
  );
}

function confineToLine(piece: string): string {
  if (piece === '\\s') return '[^\\S\\r\\n]';
  if (piece === '\\W') return '[^\\w\\r\\n]';
  if (piece === '\\D') return '[^\\d\\r\\n]';
  if (piece.length < 2 || !/^(?:\[|\\[pPr]|\\x0[aAdD])/.test(piece)) return piece;
  if (piece.startsWith('[^') && !piece.endsWith('-]')) return `${piece.slice(0, -1)}\\r\\n]`;
  try {
    if (!new RegExp(piece, 'u').test('\r\n')) return piece;
  } catch {
    return piece; // The check of the whole regex names the fault.
  }
  return `(?:(?![\\r\\n])${piece})`;
}

/** The source of a named group of a translated regex, with its parentheses. */
export function groupSource(source: string, name: string): string {
  let [start, depth] = [-1, 0];
  for (const { 0: piece, 1: named, index } of source.matchAll(PIECE)) {
    if (named === name && start < 0) start = index;
    if (start < 0) continue;
    depth += piece[0] === '(' ? 1 : piece === ')' ? -1 : 0;
    if (depth === 0) return source.slice(start, index + 1);
  }
  return '';
}
