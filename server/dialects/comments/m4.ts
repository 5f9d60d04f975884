import type { Skeleton } from '../../skeleton/skeleton';
import { bisect } from '../../text/span';
import { type RemovalJudge, unsure } from './removal';

interface Depth {
  readonly from: number;
  readonly quotes: number;
  /** The parentheses that are open outside quotes. */
  readonly calls: number;
}

/** In quotes a `#` is text, and `dnl` works only when the text is read again, as the argument of a macro is. */
export const m4Comments: RemovalJudge = (skeleton) => {
  const { text } = skeleton;
  const source = text.toString();
  const marks = /\(\s*`/.test(source) && !/\(\[/.test(source) ? "`'" : '[]';
  if (/\b(?:m4_)?changecom\b|changequote\((?!\s*`?\['?\s*,|[,)]|\[,)/.test(source))
    return () => unsure('the file chooses its own quotes or comments');
  const depths = depthsIn(skeleton, source, marks);
  return ({ from, to }) => {
    const { quotes, calls } = depths[bisect(depths.length, (at) => depths[at].from < from) - 1];
    const content = text.slice(from, to);
    const isUneven = content.split(marks[0]).length !== content.split(marks[1]).length;
    if (quotes && (content[0] === '#' || quotes > 1 || !calls || isUneven)) return unsure('in quotes it may be text');
    // The space before a dnl is output, and its line ending is not.
    return content[0] === '#' ? undefined : { from, to: text.line(text.lineAt(to) + 1).from, withLines: false };
  };
};

function depthsIn(skeleton: Skeleton, source: string, [opener, closer]: string): Depth[] {
  const depths = [{ from: -1, quotes: 0, calls: 0 }];
  let [quotes, calls] = [0, 0];
  for (const { 0: mark, index } of source.matchAll(/[`'[\]()]/g)) {
    if (!quotes && skeleton.kindAt(index) === 'comment') continue;
    if (mark === opener) quotes++;
    else if (quotes) quotes -= Number(mark === closer);
    else calls = Math.max(0, calls + Number(mark === '(') - Number(mark === ')'));
    depths.push({ from: index, quotes, calls });
  }
  return depths;
}
