// A rewrite as changes that a user can look at, and choose among.
import { Range } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { applyEdits, bisect, type Edit, type Span, shifted } from '../text/span';
import { type Arguments, asList } from './arguments';
import type { Client } from './client';
import { fingerprintOf, type Source } from './edits';
import { rangesIn } from './ranges';
import { keyOf } from './visit';

export interface Change {
  readonly uri: string;
  readonly range: Range;
  readonly before: string;
  readonly after: string;
  /** It names the text and the place, so that the server need not remember a preview. */
  readonly id: string;
  /** The rest of its first and its last line. */
  readonly lead: string;
  readonly trail: string;
  /** A match inside another is a part of that one's change. */
  readonly matches: number;
}

/** The places that some ids name in one text. */
export interface Places {
  readonly uri: string;
  readonly stamp: string;
  readonly ranges: Range[];
}

const CONTEXT_LENGTH = 200;
const ID = /^([\da-f]+):(\d+):(\d+):(\d+):(\d+)$/;

export const stampOf = (source: Source): string => fingerprintOf(source).slice(0, 16);

export const idOf = (source: Source, { start, end }: Range): string =>
  [stampOf(source), start.line, start.character, end.line, end.character].join(':');

/** `matches` are sorted. An edit that holds none is an import, or moves a comment to the line's end for the one before it. */
export function changesOf(
  { encoding }: Client,
  source: Source,
  edits: readonly Edit[],
  matches: readonly Span[],
): Change[] {
  const { text } = source.document;
  const groups: { edits: Edit[]; matches: number }[] = [];
  for (const edit of edits) {
    let held = 0;
    for (let at = bisect(matches.length, (each) => matches[each].from < edit.from); matches[at]?.from <= edit.to; at++)
      if (matches[at].to <= edit.to) held++;
    const last = groups.at(-1)?.edits.at(-1);
    if (held || !last || text.lineAround(last.to).to !== edit.from) groups.push({ edits: [edit], matches: held });
    else groups[groups.length - 1].edits.push(edit);
  }
  const rangeOf = rangesIn(text, encoding);
  const shown = (piece: string): string =>
    source.loneCrs.restore(piece).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return groups.map((group) => {
    const span = { from: group.edits[0].from, to: group.edits[group.edits.length - 1].to };
    const [range, before] = [rangeOf(span), text.of(span)];
    const after = applyEdits(
      before,
      group.edits.map((edit) => ({ ...shifted(edit, -span.from), text: edit.text })),
    );
    const isWholeLines = !range.start.character && /[\r\n]$/.test(before) && /(?:^|[\r\n])$/.test(after);
    return {
      uri: source.uri,
      range,
      before: shown(before),
      after: shown(after),
      id: idOf(source, range),
      lead: shown(text.slice(Math.max(text.lineAround(span.from).from, span.from - CONTEXT_LENGTH), span.from)),
      trail: isWholeLines
        ? ''
        : shown(text.slice(span.to, Math.min(text.lineAround(span.to).to, span.to + CONTEXT_LENGTH))),
      matches: group.matches,
    };
  });
}

/** By each text's `keyOf`. */
export function placesOf(list: Arguments['chosen']): Map<string, Places> {
  const keys = new Map<string, string>();
  const chosen = new Map<string, Places>();
  for (const each of asList(list)) {
    const [, stamp, ...numbers] = ID.exec(String(each?.id)) ?? [];
    if (!stamp || typeof each.uri !== 'string')
      throw new UserError('each of "chosen" needs the "uri" and the "id" of a change from a preview');
    const key = keys.get(each.uri) ?? keyOf(each.uri);
    const own = chosen.get(key) ?? { uri: each.uri, stamp, ranges: [] };
    const [line, character, endLine, endCharacter] = numbers.map(Number);
    own.ranges.push(Range.create(line, character, endLine, endCharacter));
    keys.set(each.uri, key);
    chosen.set(key, own);
  }
  for (const { ranges } of chosen.values())
    ranges.sort((a, b) => a.start.line - b.start.line || a.start.character - b.start.character);
  return chosen;
}
