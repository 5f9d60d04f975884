// Whether a new text would end a piece of embedded code early.
import { fillReferences } from '../base/regex';
import { bracketsAfter } from '../regions/finders/start-end';
import type { Finding } from '../regions/layers';
import type { Span } from '../text/span';
import type { Text } from '../text/text';
import { isServerComment } from './server-code';

const OPENER_SIGHT = 1000;

/** `candidate` is to take the place of `body`, the code of what a rule has found. */
export function endsEarly(text: Text, body: Span, finding: Finding, candidate: string): boolean {
  if (finding.variant.spec.embedding !== 'expression') return endOf(text, finding)?.test(candidate) ?? false;
  if (isServerComment(finding)) return false;
  const rest = candidate + text.slice(body.to, finding.to);
  return changesOpener(text, body, finding, rest) || lengthOfExpression(text, finding, rest) !== candidate.length;
}

/** Whether an expression's opener would be another before this text, as `{{` is before `-a`. */
function changesOpener(text: Text, { from, to }: Span, finding: Finding, rest: string): boolean {
  const { variant } = finding;
  const start = new RegExp(variant.regex('start')?.source ?? '', variant.spec.ignoreCase ? 'imuy' : 'muy');
  const head = text.slice(Math.max(0, finding.from - OPENER_SIGHT), from);
  const openerBefore = (content: string): string | undefined => {
    start.lastIndex = head.length - (from - finding.from);
    return start.exec(head + content)?.[0].trimEnd();
  };
  return openerBefore(rest) !== openerBefore(text.slice(from, Math.max(to, finding.to)));
}

/** How far an expression would reach in a text that follows its opener, past the strings and braces that it holds. */
function lengthOfExpression(text: Text, finding: Finding, rest: string): number {
  const { variant } = finding;
  const { nested, skipsBrackets, ignoreCase } = variant.spec;
  const [skipped, ending] = [variant.regex('skip'), endOf(text, finding)];
  const flags = ignoreCase ? 'gimu' : 'gmu';
  if (skipsBrackets && skipped && ending) return lengthPastBrackets(rest, new RegExp(skipped.source, flags), ending);
  const marks = { skipped, closer: ending, opener: nested ? variant.regex('start') : undefined };
  const any = Object.entries(marks).flatMap(([name, regex]) => (regex ? `(?<${name}>${regex.source})` : []));
  let depth = 0;
  for (const { index, groups = {} } of rest.matchAll(new RegExp(any.join('|'), flags))) {
    if (groups.opener) depth++;
    else if (groups.closer && --depth < 0) return index;
  }
  return Infinity;
}

function lengthPastBrackets(rest: string, skips: RegExp, ending: RegExp): number {
  const ends = new RegExp(ending, `g${ending.flags}`);
  let [end, skip, open] = [ends.exec(rest), skips.exec(rest), 0];
  while (end) {
    let at = end.index + 1;
    if ((!skip || end.index <= skip.index) && (!open || end.groups?.outermost !== undefined)) return end.index;
    if (skip && skip.index <= end.index) [at, open] = [skips.lastIndex, bracketsAfter(open, skip.groups)];
    ends.lastIndex = at;
    if (end.index < at) end = ends.exec(rest);
    if (skip && skip.index < at) skip = skips.exec(rest);
  }
  return Infinity;
}

function endOf(text: Text, finding: Finding): RegExp | undefined {
  const { variant, captures = {} } = finding;
  const end = variant.regex('end');
  const texts = (variant.regex('start')?.names ?? []).map((name) => [name, captures[name] && text.of(captures[name])]);
  return (
    end && new RegExp(fillReferences(end.source, Object.fromEntries(texts)), variant.spec.ignoreCase ? 'imu' : 'mu')
  );
}
