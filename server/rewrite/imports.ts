// Puts a line among a file's imports.
import { Skeleton } from '../skeleton/skeleton';
import { ask } from '../structure/dialect';
import { headerOf } from '../structure/header';
import { nextToken } from '../structure/tokens';
import type { Header } from '../structure/types';
import { composeEdits } from '../text/compose';
import { applyEdits, type Edit, type Span } from '../text/span';
import { Text } from '../text/text';
import { isImported } from './imported';
import { indentationAt } from './layout/indent';

/** `edits`, and with them each of the lines that their result lacks. Each line has the span that holds its uses. */
export function withImports(skeleton: Skeleton, edits: readonly Edit[], lines: ReadonlyMap<string, Span>): Edit[] {
  const source = skeleton.text.toString();
  let all = [...edits];
  for (const [line, uses] of lines) {
    const content = applyEdits(source, all);
    const after = new Skeleton(skeleton.language, new Text(content), { ...skeleton.options, delimitersOnly: true });
    after.update();
    const header = headerOf(after);
    const reach = { from: offsetAfter(all, uses.from), to: offsetAfter(all, uses.to) };
    const own =
      ask(after.language, 'addImport', after, header, line) ??
      (isImported(after, header.imports, line, reach) ? [] : insertion(after, header, line));
    const ending = after.text.lineEndingAt(header.rest);
    all = composeEdits(
      all,
      own.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, ending) })),
      content,
    );
  }
  return all;
}

const offsetAfter = (edits: readonly Edit[], offset: number): number =>
  edits.reduce(
    (at, { from, to, text }) => (from < offset && to <= offset ? at + text.length - (to - from) : at),
    offset,
  );

/** After the last import; or after what must come first, as a paragraph of its own. */
function insertion(skeleton: Skeleton, { preambleEnd, imports, rest }: Header, line: string): Edit[] {
  const { text } = skeleton;
  const at = (offset: number, added: string): Edit[] => [{ from: offset, to: offset, text: added }];
  const last = imports.at(-1);
  const indent = indentationAt(skeleton, last?.from ?? rest);
  if (last && line.includes('__future__')) return at(imports[0].from, `${line}\n${indent}`);
  const end = last ? last.to : preambleEnd >= 0 ? preambleEnd : endOfTopComments(skeleton, rest);
  // PEP 8 has two blank lines above a definition.
  const isDefinition = /^(?:@|(?:async|def|class)\s)/.test(text.slice(rest, rest + 6));
  const blanks = skeleton.language.spec.indentation && isDefinition ? 2 : 1;
  if (end < 0) {
    const start = text.lineAround(nextToken(skeleton, 0, true).from).from;
    return at(start, `${indent}${line}\n${'\n'.repeat(blanks)}`);
  }
  const { to } = text.lineAround(end);
  // Other code that follows on the line gets a line of its own.
  if (nextToken(skeleton, end).from < to || (skeleton.lexemeAt(to)?.from ?? to) < to)
    return [{ from: end, to: nextToken(skeleton, end, true).from, text: `\n${indent}${line}\n${indent}` }];
  if (last) return at(to, `\n${indent}${line}`);
  const present = text.lineAt(nextToken(skeleton, to, true).from) - text.lineAt(to) - 1;
  return at(to, `\n\n${indent}${line}${'\n'.repeat(Math.max(0, blanks - present))}`);
}

/** The comments at the top that are about the file: a `#!` line and its kin, and those above a blank line. -1 if none. */
function endOfTopComments(skeleton: Skeleton, rest: number): number {
  const { text } = skeleton;
  const comments = skeleton.commentsIn({ from: 0, to: rest });
  const isForFile = (comment: Span, at: number): boolean =>
    /^#!|coding[:=]|frozen_string_literal|^\/[/*]!|^\/\/\/\s*<|^\{-#|@(?:flow|ts-|jsx)/.test(text.of(comment)) ||
    text.lineAt(comments[at + 1]?.from ?? rest) > text.lineAt(comment.to) + 1;
  return comments.findLast(isForFile)?.to ?? -1;
}
