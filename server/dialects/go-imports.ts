import type { Skeleton } from '../skeleton/skeleton';
import { headerOf } from '../structure/header';
import { nextToken } from '../structure/tokens';
import type { Header } from '../structure/types';
import { contains, type Edit, type Span } from '../text/span';

interface Import extends Span {
  readonly path: string;
  /** With its name, if it has one. */
  readonly text: string;
}

/** The standard library's paths have no dot before their first slash. */
const isStandard = (path: string): boolean => !path.split('/')[0].includes('.');

/** It joins the block, in order among those of its kind, as goimports has it. */
export function addImport(skeleton: Skeleton, { imports }: Header, line: string): Edit[] | undefined {
  const { text } = skeleton;
  const [, spec, path] = /^import\s+((?:\S+\s+)?"([^"]+)")$/.exec(line) ?? [];
  // The comment above `import "C"` belongs to it, so that one stands alone.
  const statements = imports.filter((statement) => !/^import\s+"C"$/.test(text.of(statement)));
  if (!spec || !statements.length) return undefined;
  if (
    statements.some((statement) =>
      importsIn(skeleton, statement).some((each) => each.text.replaceAll('`', '"') === spec),
    )
  )
    return [];
  const statement = statements.find((each) => text.of(each).endsWith(')')) ?? statements[statements.length - 1];
  const all = importsIn(skeleton, statement);
  const at = (offset: number, added: string): Edit[] => [{ from: offset, to: offset, text: added }];
  if (!text.of(statement).includes('\n')) {
    if (statements.length > 1) return undefined;
    const end = Math.max(
      statement.to,
      ...skeleton.commentsIn({ from: statement.to, to: text.lineAround(statement.to).to }).map(({ to }) => to),
    );
    const old = all.map((each, index) => ({
      path: each.path,
      text: each.text + (index ? '' : text.slice(statement.to, end)),
    }));
    const sorted = [...old, { path, text: spec }].sort((a, b) => (a.path < b.path ? -1 : 1));
    const groups = [true, false].map((kind) =>
      sorted
        .filter((each) => isStandard(each.path) === kind)
        .map((each) => `\t${each.text}\n`)
        .join(''),
    );
    return [{ from: statement.from, to: end, text: `import (\n${groups.filter(Boolean).join('\n')})` }];
  }
  const closerLine = text.lineAround(statement.to - 1).from;
  const kin = all.filter((each) => isStandard(each.path) === isStandard(path));
  if (!all.length) return at(closerLine, `\t${spec}\n`);
  if (!kin.length)
    return isStandard(path) ? at(startOf(skeleton, all[0]), `\t${spec}\n\n`) : at(closerLine, `\n\t${spec}\n`);
  const group = groupAround(
    skeleton,
    all,
    kin.toSorted((a, b) => sharedLength(b.path, path) - sharedLength(a.path, path))[0],
  );
  const next = group.find((each) => each.path > path);
  return next
    ? at(startOf(skeleton, next), `\t${spec}\n`)
    : at(text.lineAround(group[group.length - 1].to).to, `\n\t${spec}`);
}

/** As gofmt would leave it: an emptied statement goes too, and so does a blank line that parts nothing any more. */
export function dropImports(skeleton: Skeleton, deleted: readonly Span[]): Map<number, Edit> {
  const { text } = skeleton;
  const lines = new Set<number>();
  const spans: Span[] = [];
  const take = (whole: Span, own: readonly Span[]): void => {
    const last = text.lineAround(whole.to);
    const hasItsLines = text.leadsLine(whole.from) && nextToken(skeleton, whole.to).from >= last.to;
    if (!hasItsLines || (skeleton.lexemeAt(last.to)?.from ?? last.to) < last.to) return;
    for (let line = text.lineAt(whole.from); line <= text.lineAt(whole.to); line++) lines.add(line);
    spans.push(...own);
  };
  for (const statement of headerOf(skeleton).imports) {
    const all = importsIn(skeleton, statement);
    const spanOf = (each: Import): Span | undefined =>
      deleted.find((span) => contains(statement, span) && contains(span, each));
    const own = [...new Set(all.flatMap((each) => spanOf(each) ?? []))];
    if (own.length && all.every(spanOf)) take(statement, own);
    else for (const span of own) take(span, [span]);
  }
  const lineOf = (line: number): string => text.of(text.line(line)).trim();
  const isGone = (line: number): boolean => line >= 0 && line < text.lineCount && (lines.has(line) || !lineOf(line));
  const edits = new Map<number, Edit>();
  for (const [at, span] of spans.entries()) {
    let [first, next] = [text.lineAt(span.from), text.lineAt(span.to)];
    while (isGone(first - 1)) first--;
    while (isGone(next)) next++;
    const run = { from: text.line(first).from, to: next < text.lineCount ? text.line(next).from : text.length };
    const hadBlank = Array.from({ length: next - first }, (_, index) => first + index).some((line) => !lines.has(line));
    const isAtEdge = lineOf(first - 1).endsWith('(') || next === text.lineCount || lineOf(next).startsWith(')');
    const isLast = !(spans[at + 1]?.from < run.to);
    edits.set(span.from, {
      from: Math.max(run.from, spans[at - 1]?.to ?? 0),
      to: isLast ? run.to : span.to,
      text: isLast && hadBlank && !isAtEdge ? text.lineEndingAt(run.from) : '',
    });
  }
  return edits;
}

function importsIn(skeleton: Skeleton, statement: Span): Import[] {
  const { text } = skeleton;
  const found: Import[] = [];
  let name: Span | undefined;
  for (
    let token = nextToken(skeleton, nextToken(skeleton, statement.from).to);
    token.from < statement.to;
    token = nextToken(skeleton, token.to)
  ) {
    if (token.kind === 'string')
      found.push({
        from: name?.from ?? token.from,
        to: token.to,
        path: text.of(token).slice(1, -1),
        text: `${name ? `${text.of(name)} ` : ''}${text.of(token)}`,
      });
    name = token.kind === 'word' || token.text === '.' ? token : undefined;
  }
  return found;
}

/** Those that no blank line parts from one. */
function groupAround({ text }: Skeleton, all: readonly Import[], one: Import): Import[] {
  const isJoined = (a: Span, b: Span): boolean =>
    !/\n\s*\n/.test(text.slice(Math.min(a.to, b.to), Math.max(a.from, b.from)));
  return all.filter((each) => each === one || isJoined(each, one));
}

/** The start of its line, or of the comments just above it. */
function startOf(skeleton: Skeleton, { from }: Span): number {
  const { text } = skeleton;
  let line = text.lineAt(from);
  while (
    text
      .of(text.line(line - 1))
      .trimStart()
      .startsWith('//')
  )
    line--;
  return text.line(line).from;
}

function sharedLength(one: string, other: string): number {
  const parts = other.split('/');
  const differing = one.split('/').findIndex((part, at) => part !== parts[at]);
  return differing < 0 ? parts.length : differing;
}
