// Which parts of a document a feature is about.
import type { Language } from '../language/language';
import { contains, type Span } from '../text/span';
import type { Embed } from './embeds';
import type { Part } from './part';

/** A part, with where it lies. */
export interface Placed {
  readonly part: Part;
  /** Of its start in the document. */
  readonly offset: number;
  /** The embeds that lead to it, outermost first, each with its host. */
  readonly path: readonly { readonly host: Part; readonly embed: Embed<Part> }[];
}

/** What `--language` chose. */
export interface LanguageChoice {
  readonly language: Language;
  /** The user named this file, so its quoted code in that language is meant too. */
  readonly named: boolean;
}

export interface Reach {
  /** Code in prose or a heredoc is taken in unasked. */
  readonly quoted: boolean;
  /** Take each part as its grammar reads it. */
  readonly exact?: boolean;
  readonly choice?: LanguageChoice;
}

/** The parts of a document within reach, hosts before what they hold. */
export function partsOf(root: Part, { quoted, exact, choice }: Reach): Placed[] {
  const found: Placed[] = [];
  const visit = (placed: Placed, isHeld: boolean): void => {
    const isQuoted = placed.path.some(({ embed }) => embed.quoted);
    const isChosen = choice && placed.part.language.ids.includes(choice.language.id) && (choice.named || !isQuoted);
    const counts = isChosen || (isHeld && (quoted || !placed.path.at(-1)?.embed.quoted));
    if (counts) found.push(exact ? { ...placed, part: placed.part.exact } : placed);
    for (const embed of placed.part.kept(quoted || choice?.named ? allEmbeds : ownEmbeds))
      visit(inside(placed, embed), embed.isInherited ? isHeld : counts);
  };
  visit({ part: root, offset: 0, path: [] }, choice === undefined);
  return found;
}

const allEmbeds = ({ embeds }: Part): Embed<Part>[] => embeds.all(true);
const ownEmbeds = ({ embeds }: Part): Embed<Part>[] => embeds.all(false);

/** The parts that hold a span, outermost first. */
export function partsAround(root: Part, span: Span): Placed[] {
  const found: Placed[] = [];
  for (let placed: Placed | undefined = { part: root, offset: 0, path: [] }; placed; ) {
    found.push(placed);
    placed.part.update();
    const local: Span = { from: span.from - placed.offset, to: span.to - placed.offset };
    const embed: Embed<Part> | undefined = placed.part.embeds
      .within(local)
      .find((each) => contains(each, local) && local.from < each.to);
    placed = embed && inside(placed, embed);
  }
  return found;
}

/** Keeps the first of those that a host and its embedded code both found. */
export function once<T extends Span & { readonly rule?: string }>(found: readonly T[]): T[] {
  return [
    ...new Map(found.toReversed().map((each) => [`${each.rule} ${each.from} ${each.to}`, each])).values(),
  ].reverse();
}

const inside = ({ part, offset, path }: Placed, embed: Embed<Part>): Placed => ({
  part: embed.part,
  offset: offset + embed.from,
  path: [...path, { host: part, embed }],
});
