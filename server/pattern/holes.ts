import { SyntaxFault } from '../base/errors';
import { translateRegex } from '../base/regex';

export interface Hole {
  /** `_` captures nothing. */
  readonly name: string;
  readonly kind: 'any' | 'argument' | 'items' | 'line' | 'string' | 'number' | 'identifier' | 'regex';
  /** The source of its regex. */
  readonly regex?: string;
  readonly offset: number;
}

export interface Literal {
  readonly text: string;
  readonly offset: number;
}

const NAME = /[\p{L}\p{N}_]+/uy;
const KINDS: Readonly<Record<string, Hole['kind']>> = {
  arg: 'argument',
  args: 'items',
  line: 'line',
  string: 'string',
  number: 'number',
};
const FORMS =
  'a hole is :[x], :[[x]], :[x~regex], or :[x:KIND] with arg, args, line, string or number; write \\:[ for a literal ":["';

/** Splits a pattern into its literal text and its holes. */
export function splitHoles(source: string): (Literal | Hole)[] {
  const pieces: (Literal | Hole)[] = [];
  let done = 0;
  for (let at = source.indexOf(':['); at >= 0; at = source.indexOf(':[', done)) {
    const escaped = source[at - 1] === '\\';
    pieces.push({ text: source.slice(done, escaped ? at - 1 : at), offset: done });
    const [piece, end] = escaped ? [{ text: ':[', offset: at }, at + 2] : readHole(source, at);
    pieces.push(piece);
    done = end;
  }
  pieces.push({ text: source.slice(done), offset: done });
  return pieces.filter((piece) => isHole(piece) || piece.text !== '');
}

export const isHole = (piece: object): piece is Hole => 'name' in piece;

function readHole(source: string, offset: number): [Hole, number] {
  const doubled = source[offset + 2] === '[';
  NAME.lastIndex = offset + (doubled ? 3 : 2);
  const name = NAME.exec(source)?.[0];
  if (!name) throw new SyntaxFault(`this hole has no name: ${FORMS}`, offset);
  if (name === '0' || name === '__proto__') throw new SyntaxFault(`"${name}" cannot name a hole`, offset);
  const at = NAME.lastIndex;
  if (doubled && source.startsWith(']]', at)) return [{ name, kind: 'identifier', offset }, at + 2];
  if (!doubled && source[at] === ']') return [{ name, kind: 'any', offset }, at + 1];
  const typed = doubled ? undefined : Object.entries(KINDS).find(([word]) => source.startsWith(`:${word}]`, at));
  if (typed) return [{ name, kind: typed[1], offset }, at + typed[0].length + 2];
  if (doubled || source[at] !== '~') throw new SyntaxFault(`this hole is malformed: ${FORMS}`, offset);
  const end = regexEnd(source, at + 1);
  if (end < 0) throw new SyntaxFault('the regex of this hole is never closed by "]"', offset);
  try {
    return [{ name, kind: 'regex', regex: translateRegex(source.slice(at + 1, end)).source, offset }, end + 1];
  } catch (error) {
    throw error instanceof SyntaxFault ? new SyntaxFault(error.message, at + 1 + error.offset) : error;
  }
}

function regexEnd(source: string, from: number): number {
  let inClass = false;
  for (let at = from; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === '[') inClass = true;
    else if (source[at] === ']') {
      if (!inClass) return at;
      inClass = false;
    }
  }
  return -1;
}
