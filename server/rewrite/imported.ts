// Whether a file has an import already, and whether one that is added would serve.
import { Skeleton } from '../skeleton/skeleton';
import { headerOf } from '../structure/header';
import { nextToken } from '../structure/tokens';
import type { Span } from '../text/span';

/** Whether an import that holds in `uses` says the same, or names that among others, as `from a import b, c` does `b`. */
export function isImported(skeleton: Skeleton, imports: readonly Span[], line: string, uses: Span): boolean {
  const { language, text } = skeleton;
  const wanted = wordsOf(Skeleton.of(language, line));
  const content = text.toString();
  // These declare a name for all of the file, and may not come twice. The others run, or are read, in their turn.
  const isDeclaration =
    /^(?:use|using|const|let)$/.test(wanted[0]) || (wanted[0] === 'import' && !language.spec.indentation);
  const later = [...content.matchAll(/^\S.*/gm)].filter(
    ({ 0: own, index }) =>
      own.startsWith(wanted[0]) &&
      skeleton.kindAt(index) === 'code' &&
      (isDeclaration || (index < uses.from && !leavesBranch(content.slice(index, uses.to)))),
  );
  const present = [...imports.map((span) => text.of(span)), ...later.map(([own]) => own)].flatMap((code) =>
    ungrouped(wordsOf(Skeleton.of(language, code))),
  );
  return ungrouped(wanted).every((each) => present.some((own) => says(own, each)));
}

/** Why an import at the top of the file cannot be what a rewrite at `place` needs. `faults` keeps the file's answers. */
export function importFault(
  skeleton: Skeleton,
  line: string,
  place: Span,
  faults: Map<string, string | undefined>,
): string | undefined {
  const { text } = skeleton;
  if (!faults.has(line)) {
    const page = skeleton.lexemeAt(0);
    const has = (own: string): boolean => isImported(skeleton, headerOf(skeleton).imports, own, place);
    const asType = line.replace(/^import (?=\{)/, 'import type ');
    const fault =
      page?.delimiter?.spec.initial && text.charAt(page.to - 1) === '='
        ? `the file's first code is an expression, so "${line}" has no place; add it first`
        : asType !== line && has(asType)
          ? `the file imports that only as a type, so "${line}" would declare it twice`
          : undefined;
    faults.set(line, fault && !has(line) ? fault : undefined);
  }
  const body = /^use\s.*::/.test(line) ? moduleAround(skeleton, place.from) : undefined;
  return body !== undefined && !body.includes('use super::*') && !body.includes(line)
    ? `it is in an inner module, which "${line}" at the top does not reach; add it there first`
    : faults.get(line);
}

/** The body of the innermost `mod NAME { … }`. */
function moduleAround(skeleton: Skeleton, offset: number): string | undefined {
  const { text } = skeleton;
  for (let opener = skeleton.enclosing(offset); opener >= 0; opener = skeleton.enclosing(opener))
    if (/\bmod\s+\w+\s*$/.test(text.slice(Math.max(0, opener - 200), opener)))
      return text.slice(opener, Math.max(opener, skeleton.partner(opener)));
  return undefined;
}

/** Whether some code ends the branch of an `#if` that it starts in. */
function leavesBranch(code: string): boolean {
  let depth = 0;
  for (const [, word] of code.matchAll(/^[ \t]*#[ \t]*(if|el|endif)/gm)) {
    if (word !== 'if' && !depth) return true;
    depth += word === 'if' ? 1 : word === 'endif' ? -1 : 0;
  }
  return false;
}

function says(own: readonly string[], wanted: readonly string[]): boolean {
  const start = Math.max(wanted.lastIndexOf('{'), wanted.lastIndexOf('import')) + 1;
  const end = wanted.includes('}') ? wanted.lastIndexOf('}') : wanted.length;
  const [head, items, tail, code] = [wanted.slice(0, start), wanted.slice(start, end), wanted.slice(end), own].map(
    (words) => words.join(' '),
  );
  const listed =
    code.startsWith(head) && code.endsWith(tail) ? code.slice(head.length, code.length - tail.length).split(',') : [];
  return items.split(',').every((item) => listed.some((each) => each.trim() === item.trim()));
}

/** `use a::{b, c::{self, d}}` is `use a::b`, `use a::c` and `use a::c::d`. */
function ungrouped(words: readonly string[]): (readonly string[])[] {
  const open = words.indexOf('{');
  if (open < 0 || words.at(-1) !== '}' || !/(?:::|[\\.])$/.test(words[open - 1] ?? '')) return [words];
  const items: string[][] = [[]];
  let depth = 0;
  for (const word of words.slice(open + 1, -1)) {
    depth += Number(word === '{') - Number(word === '}');
    if (word === ',' && !depth) items.push([]);
    else items[items.length - 1].push(word);
  }
  return items
    .filter((item) => item.length)
    .flatMap((item) =>
      item.join() === 'self' ? [words.slice(0, open - 1)] : ungrouped([...words.slice(0, open), ...item]),
    );
}

/** Quotes, parentheses and a `;` make no difference. */
function wordsOf(skeleton: Skeleton): string[] {
  const words: string[] = [];
  for (let token = nextToken(skeleton, 0); token.kind !== 'edge'; token = nextToken(skeleton, token.to))
    if (!/^[();]$/.test(token.text))
      words.push(token.kind === 'string' ? skeleton.text.of(token).replace(/^'|'$/g, '"') : token.text);
  return words;
}
