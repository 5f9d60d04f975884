import type { Delimiter } from '../language/delimiter';
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import { previousToken } from './tokens';

export interface Unclosed extends Span {
  readonly what: 'comment' | 'string' | 'heredoc';
}

/** The opener of a block comment, long string or heredoc that runs to the end of the text. This may parse. */
export function unclosedText(skeleton: Skeleton): Unclosed | undefined {
  const { language, text, options } = skeleton;
  if (!language.grammarGivesSkeleton || options.delimitersOnly) return unclosedIn(skeleton);
  if (!skeleton.endsInsideLexeme) return undefined;
  // The delimiters misread some correct code, so the grammar must see something amiss too.
  const last = previousToken(skeleton, text.length);
  const root = skeleton.tree()?.rootNode;
  if (!root || (!root.hasError && !(last.kind === 'string' && last.to >= text.length - 2))) return undefined;
  const found = unclosedIn(skeleton.byDelimiters);
  if (!found || (skeleton.lexemeAt(found.from)?.from ?? found.from) < found.from) return undefined;
  if (found.what !== 'heredoc') return root.hasError ? found : undefined;
  return /heredoc/.test(root.descendantForIndex(found.to - 1, found.to)?.type ?? '') ? found : undefined;
}

function unclosedIn(skeleton: Skeleton): Unclosed | undefined {
  const { text } = skeleton;
  const index = text.chunks.length - 1;
  const piece = skeleton.scanOf(index).lexemes.at(-1);
  const delimiter = piece && piece.to > text.chunks[index].text.length ? piece.delimiter : undefined;
  if (!piece || !delimiter || !needsCloser(delimiter)) return undefined;
  const start =
    piece.kind === 'string'
      ? previousToken(skeleton, text.length).from
      : (skeleton.lexemeAt(text.length - 1)?.from ?? 0);
  const line = text.lineAround(start);
  const from = delimiter.spec.heredoc ? line.from : start;
  const { open = '' } = delimiter.spec;
  if (delimiter.opener) delimiter.opener.lastIndex = from - line.from;
  const content = text.of(line);
  const found = delimiter.opener?.exec(content) ?? { index: content.indexOf(open, from - line.from), 0: open };
  const opener = {
    from: delimiter.prefix && !delimiter.spec.heredoc ? start : line.from + found.index,
    to: line.from + found.index + found[0].length,
  };
  if (found.index < 0 || isLoneQuote(skeleton.language, found[0])) return undefined;
  // In markup, a quote before it shows a string of some template's code.
  if (skeleton.language.markup && /["'`]/.test(text.charAt(opener.from - 1))) return undefined;
  return {
    ...opener,
    what:
      piece.kind === 'comment' ? 'comment' : delimiter.spec.heredoc || found[0].includes('<<') ? 'heredoc' : 'string',
  };
}

/** Where plain strings span lines, a lone quote pairs with the next one, so the last is seldom the one at fault. */
function isLoneQuote({ delimiters }: Language, opener: string): boolean {
  if (/^["']?$/.test(opener)) return true;
  return /^[^\w"']["']$/.test(opener) && delimiters.some(({ spec }) => spec.multiline && spec.open === opener[1]);
}

const needsCloser = ({ block, kind, spec }: Delimiter): boolean =>
  block && !spec.initial && !spec.endless && (spec.multiline ?? (spec.heredoc || kind === 'comment'));
