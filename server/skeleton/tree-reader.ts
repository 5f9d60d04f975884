import type { Node, Tree } from 'web-tree-sitter';
import type { Language } from '../language/language';
import { bisect, type Span } from '../text/span';
import type { Text } from '../text/text';
import { bracketTable, emptyScan, INTERPOLATION, type Lexeme, mark, type RawScan } from './scan';
import { initialState } from './scan-state';
import { scanChunk } from './scanner';
import { pointAt } from './syntax-tree';

interface Outline {
  readonly lexemes: Lexeme[];
  /** Code in which brackets do not count. */
  readonly plain: Span[];
  /** The marks at the ends of interpolations, by offset. */
  readonly interpolationEnds: Map<number, number>;
}

/** Whether a place is read as code only because a syntax error left the text that holds it in no element. */
export function isInStrayText({ spec }: Language, tree: Tree, offset: number): boolean {
  const node =
    spec.nodes?.texts && tree.rootNode.hasError ? tree.rootNode.descendantForIndex(offset, offset + 1) : null;
  return node !== null && (spec.nodes?.texts?.includes(node.type) ?? false) && node.parent?.type === 'ERROR';
}

/** Reads chunks `first` to `last` from a syntax tree. One walk serves them all, as each walk starts at the root. */
export function readTree(language: Language, text: Text, tree: Tree, first: number, last: number): RawScan[] {
  const { lexemes, plain, interpolationEnds } = outline(language, text, tree, {
    from: text.starts[first],
    to: text.starts[last + 1],
  });
  const brackets = bracketTable(language.brackets);
  plain.sort((a, b) => a.from - b.from);
  const result: RawScan[] = [];
  for (let index = first, nextPlain = 0; index <= last; index++) {
    const start = text.starts[index];
    const content = text.chunks[index].text;
    const raw = emptyScan();
    const readCode = (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        const code = brackets[content.charCodeAt(at)];
        if (code < 0) continue;
        while (nextPlain < plain.length && plain[nextPlain].to <= start + at) nextPlain++;
        if (!(plain[nextPlain]?.from <= start + at)) raw.marks.push(mark(at, code));
      }
    };
    let done = 0;
    for (
      let at = bisect(lexemes.length, (i) => lexemes[i].to <= start);
      lexemes[at]?.from < start + content.length;
      at++
    ) {
      const lexeme = lexemes[at];
      const from = Math.max(-1, lexeme.from - start);
      const to = Math.min(content.length + 1, lexeme.to - start);
      readCode(done, from);
      if (from >= 0 && interpolationEnds.get(lexeme.from) === INTERPOLATION + 1)
        raw.marks.push(mark(from, INTERPOLATION + 1));
      if (to <= content.length && interpolationEnds.get(lexeme.to - 1) === INTERPOLATION)
        raw.marks.push(mark(to - 1, INTERPOLATION));
      raw.lexemes.push({ from, to, kind: lexeme.kind, delimiter: lexeme.delimiter });
      done = to;
    }
    readCode(done, content.length);
    result.push(raw);
  }
  return result;
}

function outline(language: Language, text: Text, tree: Tree, range: Span): Outline {
  const {
    comments = [],
    strings = [],
    interpolations = [],
    plain = [],
    loose = [],
    texts = [],
  } = language.spec.nodes ?? {};
  const types = [...comments, ...strings, ...interpolations, ...plain, ...loose, ...(texts.length ? ['ERROR'] : [])];
  /** The starts of the texts that no element holds. After a tag that is never closed, they are the code below it. */
  const strays = new Set<number>();
  const result: Outline = { lexemes: [], plain: [], interpolationEnds: new Map() };
  /** The strings and interpolations that are open, outermost first. A string's `from` is where its next piece starts. */
  const open: { isString: boolean; from: number; to: number }[] = [];
  const closeUpTo = (offset: number): void => {
    for (let top = open.at(-1); top && top.to <= offset; top = open.at(-1)) {
      if (top.isString && top.from < top.to) result.lexemes.push({ from: top.from, to: top.to, kind: 'string' });
      open.pop();
    }
  };
  for (const node of tree.rootNode.descendantsOfType(types, pointAt(text, range.from), pointAt(text, range.to))) {
    const { type, startIndex: from, endIndex: to } = node;
    if (!node.isNamed || from === to) continue;
    closeUpTo(from);
    const top = open.at(-1);
    if (top?.isString) {
      const code = interpolations.includes(type) ? interiorOf(node) : undefined;
      if (!code) continue;
      result.lexemes.push({ from: top.from, to: code.from, kind: 'string' });
      result.interpolationEnds.set(code.from - 1, INTERPOLATION).set(code.to, INTERPOLATION + 1);
      top.from = code.to;
      open.push({ isString: false, ...code });
    } else if (type === 'ERROR') {
      for (const child of node.namedChildren) if (texts.includes(child.type)) strays.add(child.startIndex);
    } else if (strays.has(from) && texts.includes(type)) {
      for (const lexeme of scannedIn(language, text, { from, to })) result.lexemes.push(lexeme);
    } else if (texts.includes(type)) addText(text, { from, to }, result.lexemes);
    else if (strings.includes(type)) open.push({ isString: true, from, to });
    else if (comments.includes(type)) result.lexemes.push(commentAt(language, text, from, to));
    else if (plain.includes(type)) result.plain.push({ from, to });
    else if (loose.includes(type)) {
      for (const child of node.children)
        if (/^[()]$/.test(child.type)) result.plain.push({ from: child.startIndex, to: child.endIndex });
    }
  }
  closeUpTo(Infinity);
  return result;
}

/** As the scanner has it: all up to the next tag or brace is one string, without the blank lines before it. */
function addText(text: Text, span: Span, lexemes: Lexeme[]): void {
  let from = span.from + (/^[\r\n]\s*/.exec(text.of(span))?.[0].length ?? 0);
  let to = span.to;
  while (/\s/.test(text.charAt(to))) to++;
  if (lexemes[lexemes.length - 1]?.to >= span.from && !/[>}]/.test(text.charAt(span.from - 1)))
    from = (lexemes.pop() as Lexeme).from;
  if (from < to) lexemes.push({ from, to, kind: 'string' });
}

/** The comments and strings of a span, by the language's delimiters. */
function scannedIn(language: Language, text: Text, span: Span): Lexeme[] {
  return scanChunk(language, text.of(span), initialState(language, true)).raw.lexemes.map((lexeme) => ({
    ...lexeme,
    from: span.from + lexeme.from,
    to: Math.min(span.to, span.from + lexeme.to),
  }));
}

function interiorOf(node: Node): Span | undefined {
  const { firstChild, lastChild } = node;
  if (!firstChild || !lastChild || node.childCount < 2 || lastChild.isMissing || lastChild.isNamed) return undefined;
  return { from: firstChild.endIndex, to: lastChild.startIndex };
}

function commentAt(language: Language, text: Text, from: number, to: number): Lexeme {
  const head = text.slice(from, Math.min(to, from + 8));
  const delimiter = language.delimiters.find(
    ({ kind, spec }) => kind === 'comment' && spec.open && head.startsWith(spec.open),
  );
  return { from, to: text.charAt(to - 1) === '\r' ? to - 1 : to, kind: 'comment', delimiter };
}
