// The top of a file: what must come first, and then its imports.
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { statementFrom } from './extents';
import { nextToken, pastGroup } from './tokens';
import type { Header } from './types';

const IMPORT =
  /^(?:(?:pub(?:\(\w+\))? +|global +|export +|@\w+ +)?(?:import|use|using|require(?:_relative|_once)?|include(?:_once)?|open|library|source|extern crate)\b(?!\s*[=.])|from\s+\S+\s+import\b|#\s*(?:include|import)\b|@(?:import|use)\b|\\usepackage\b|(?:const|let|var|local)\s[^=]*=\s*(?:require|@import)\b)/i;
const PREAMBLE =
  /^(?:(?:package|module|library|program|part of)\s+[\w.]|namespace\s+[\w.\\]+\s*;|pragma\s+\w|(?:syntax|edition)\s*=\s*"\w+";|declare\s*\(|#!\[|@file:|@charset\b|#\s*pragma\s+once|\\documentclass|__\w+__\s*=\s*["'\d]|set\s+[-+])/i;
/** PHP's `use` belongs inside the braces. */
const NAMESPACE = /^namespace(?:\s+[\w\\]+)?\s*\{/;
const LOOKED_AT = 300;

export function headerOf(skeleton: Skeleton): Header {
  const { text } = skeleton;
  const imports: Span[] = [];
  const page = skeleton.lexemeAt(0);
  let preambleEnd = page?.delimiter?.spec.initial ? page.to : -1;
  for (let at = Math.max(0, preambleEnd); ; ) {
    const first = nextToken(skeleton, at);
    const start = text.slice(first.from, first.from + LOOKED_AT);
    const isImport = first.kind !== 'edge' && IMPORT.test(start) && !/^library\s+\w/.test(start);
    const guard =
      /^#\s*ifndef\s+(\w+)\s+#\s*define\s+\1\b/.exec(start)?.[0] ??
      (page?.delimiter?.spec.initial ? NAMESPACE.exec(start)?.[0] : undefined);
    const leads =
      !imports.length && (first.kind === 'string' || PREAMBLE.test(start) || guard || /^#\s*define\s+_/.test(start));
    if (!isImport && !leads) return { preambleEnd, imports, rest: first.from };
    at = guard ? first.from + guard.length : endOf(skeleton, first.from);
    const isDocstring = !nextToken(skeleton, first.to).text.replace(';', '') || nextToken(skeleton, first.to).broken;
    if (first.kind === 'string' && !isDocstring) return { preambleEnd, imports, rest: first.from };
    if (isImport) imports.push({ from: first.from, to: at });
    else preambleEnd = at;
  }
}

function endOf(skeleton: Skeleton, from: number): number {
  const { text } = skeleton;
  const line = text.lineAround(from);
  if (text.slice(from, from + 3) === '#![')
    return Math.max(line.to, pastGroup(skeleton, nextToken(skeleton, from + 2)));
  // Haskell's `module` has its exports before its `where`.
  const exports = /^module\s+[\w.]+\s*\(/.exec(text.slice(from, from + LOOKED_AT))?.[0];
  const after = exports && nextToken(skeleton, pastGroup(skeleton, nextToken(skeleton, from + exports.length - 1)));
  if (after && after.text === 'where') return after.to;
  // A `module` or a `program` is a block that holds the imports.
  const isLine = /^(?:[#\\]|module\b(?!.*\()|program\b)/i.test(text.slice(from, Math.min(line.to, from + LOOKED_AT)));
  if (isLine) return Math.max(line.to, skeleton.commentsIn(line).at(-1)?.to ?? 0);
  return Math.max(statementFrom(skeleton, from).to, nextToken(skeleton, from).to);
}
