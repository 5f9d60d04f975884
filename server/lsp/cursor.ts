// The commands that ask about one open document: where to go, what to select, why it looks so, how many tags it has.
import type { Range } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { Document } from '../engine/document';
import { bisect, contains, type Span } from '../text/span';
import { type Arguments, asList } from './arguments';
import type { OpenDocument } from './open-document';
import type { Request } from './progress';
import { rangesIn } from './ranges';
import type { Session } from './session';

type Question<T> = (document: Document, args: Arguments, place: Place) => T;

interface Place {
  readonly offset: number;
  readonly selection: Span;
  rangeOf(span: Span): Range;
}

const STOPS: Readonly<Record<string, (document: Document, offset: number, rules: string[]) => Span[]>> = {
  tag: (document) => document.search({ rules: [], tags: true }),
  rule: (document, _, rules) => document.search({ rules }),
  occurrence: (document, offset) => document.sameWords(offset),
  partner: (document, offset) => document.partners(offset),
};

export const explainCommand = asking(['position'], (document, _, { offset }) => document.explain(offset));

export const tagsCommand = asking([], (document) => {
  const tags = document.search({ rules: [], tags: true });
  return [...document.ruleSet.rules.values()].flatMap(({ id, variants }) => {
    const count = tags.filter(({ rule }) => rule === id).length;
    const words = variants.find(({ spec }) => spec.tag)?.spec.words;
    return count ? { rule: id, label: String(Array.isArray(words) ? words[0] : id), count } : [];
  });
});

export const moveCommand = asking(['position', 'to'], (document, { to = '', rule, count }, { offset, rangeOf }) => {
  if (!Object.hasOwn(STOPS, to)) throw new UserError(`"to" must be one of ${Object.keys(STOPS).join(', ')}`);
  const stops = STOPS[to](document, offset, asList(rule).map(String));
  if (!stops.length) return null;
  const steps = stepsOf(count);
  const behind = bisect(stops.length, (at) => stops[at].from <= offset) - 1;
  const isOnStop = behind >= 0 && offset < stops[behind].to + (to === 'occurrence' ? 1 : 0);
  const wanted =
    to === 'partner' && !isOnStop
      ? steps > 0
        ? stops.length - 1
        : 0
      : behind + steps + (steps < 0 && !isOnStop ? 1 : 0);
  const at = ((wanted % stops.length) + stops.length) % stops.length;
  return { range: rangeOf(stops[at]), index: at + 1, total: stops.length, wrapped: at !== wanted };
});

export const selectCommand = asking(['range'], (document, { count }, { offset, selection, rangeOf }) => {
  const steps = stepsOf(count);
  const start = Math.max(selection.from, Math.min(offset, selection.to - 1));
  const others = document.selections(start).filter(({ from, to }) => from !== selection.from || to !== selection.to);
  const ahead =
    steps > 0
      ? others.filter((span) => contains(span, selection))
      : others.filter((span) => contains(selection, span)).reverse();
  const span = ahead[Math.min(Math.abs(steps), ahead.length) - 1];
  return span ? rangeOf(span) : null;
});

const stepsOf = (count: unknown): number => Math.trunc(Number(count)) || 1;

function asking<T>(
  needed: readonly (keyof Arguments)[],
  question: Question<T>,
): (session: Session, args: Arguments, request: Request) => Promise<T> {
  return async (session, args, { token }) => {
    const { uri } = args;
    if (typeof uri !== 'string' || needed.some((key) => !args[key]))
      throw new UserError(`the argument needs ${['uri', ...needed].map((key) => `"${key}"`).join(' and ')}`);
    const placeIn = (open: OpenDocument, { text }: Document): Place => {
      const selection = args.range ? open.spanOf(args.range) : { from: 0, to: 0 };
      const offset = args.position ? open.spanOf({ start: args.position, end: args.position }).from : selection.from;
      return { offset, selection, rangeOf: rangesIn(text, session.client.encoding) };
    };
    const answer = await session.answer({ textDocument: { uri } }, token, (open, document) => ({
      value: question(document, args, placeIn(open, document)),
    }));
    if (!answer) throw new UserError(`${uri} is not open`);
    return answer.value;
  };
}
