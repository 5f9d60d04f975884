import { endsBetween } from '../../structure/extents';
import { seemsBlock } from '../../structure/item-lists';
import type { Token } from '../../structure/tokens';
import { indentationAt, shifted } from '../layout/indent';
import type { Run, Sample } from './sample';

export interface Hole extends Run {
  readonly text: string;
}

/**
 * A run of tokens as a pattern or a template. Only the line breaks between statements stay: the others come from this
 * example's length, and each match has its own.
 */
export function spelt(sample: Sample, run: Run, holes: readonly Hole[]): string {
  const { skeleton, tokens } = sample;
  let [result, literal] = ['', ''];
  const flush = (hole: string): void => {
    result += literal.replaceAll(':[', '\\:[') + hole;
    literal = '';
  };
  for (let at = run.first; at < run.end; ) {
    const hole = holes.find(({ first }) => first === at);
    if (at > run.first) literal += gapBetween(sample, tokens[run.first], tokens[at - 1], tokens[at]);
    if (hole) flush(hole.text);
    else literal += skeleton.text.of(tokens[at]);
    at = hole?.end ?? at + 1;
  }
  flush('');
  return result;
}

function gapBetween({ skeleton }: Sample, start: Token, before: Token, after: Token): string {
  const { language, text } = skeleton;
  const gap = text.slice(before.to, after.from);
  if (/^[ \t]*$/.test(gap)) return gap;
  const opener = skeleton.enclosing(after.from);
  const inBlock = opener < start.from || seemsBlock(skeleton, opener);
  const partsStatements =
    /^[{;]$/.test(before.text) ||
    after.text === '}' ||
    (before.text === ':' && language.spec.indentation) ||
    endsBetween(skeleton, before, after) === 'yes';
  if (after.broken && inBlock && partsStatements)
    return `\n${shifted(indentationAt(skeleton, after.from), { from: indentationAt(skeleton, start.from), to: '' })}`;
  const isTight =
    /^[([]$/.test(before.text) ||
    /^[)\],]$/.test(after.text) ||
    [before, after].some((token) => language.expressions?.access.has(token.text));
  return isTight ? '' : ' ';
}
