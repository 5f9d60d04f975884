import { listOf, type Variant } from '../rules/variant';
import type { Brackets } from '../skeleton/brackets';
import type { Skeleton } from '../skeleton/skeleton';
import { isInDocstring } from '../structure/docstrings';
import { bisect, outerFirst, type Span, shifted } from '../text/span';
import type { Surroundings } from './conditions';
import { hasFilters, passes, passesFile } from './filters';
import type { FinderContext, Window } from './finder';
import { captureOf, type Region } from './region';

/** Another rule's regions, chunk by chunk. */
export interface PieceSource {
  piecesIn(index: number): readonly Region[];
}

/** The same, whole. */
export interface RegionSource extends PieceSource {
  regions(): readonly Region[];
  regionsAround(first: number, last: number): readonly Region[];
}

/** Some of the names that `inside` and `notInside` take, with the rules among them looked up. */
export interface Places {
  readonly names: readonly string[];
  readonly rules: readonly PieceSource[];
}

/** Rules that capture names, and what they have captured in other files. */
export interface NameSource {
  readonly rule: readonly RegionSource[];
  readonly elsewhere: readonly string[];
}

export interface ScopeParts {
  /** The matcher runs on each of these as if it were the whole text. */
  readonly each?: Places;
  /** A match starts in one of these. */
  readonly startsIn?: Places;
  readonly notIn?: Places;
  /** The rules whose bodies are embedded code, and so neither prose nor the host's own code. */
  readonly embeds: readonly PieceSource[];
  /** The matches of each pattern of the rule's `inside` conditions. */
  readonly enclosers: ReadonlyMap<string, readonly RegionSource[]>;
  /** For `words` from another rule. */
  readonly names?: { readonly from: NameSource; readonly except: NameSource };
  readonly isCondition: boolean;
}

/** Where one variant looks. */
export class Scope implements FinderContext, Surroundings {
  words: readonly string[] = [];
  readonly isCondition: boolean;
  private readonly within: readonly string[];
  private readonly hasFilters: boolean;
  /** Strings that may span lines are searched too, and a match counts if its string is a docstring. */
  private readonly takesDocstrings: boolean;

  constructor(
    readonly variant: Variant,
    readonly skeleton: Skeleton,
    readonly brackets: Brackets,
    private readonly parts: ScopeParts,
    readonly tried: (places: number) => void,
  ) {
    this.within = listOf(variant.spec.within);
    this.hasFilters = hasFilters(variant);
    this.isCondition = parts.isCondition;
    this.takesDocstrings = variant.spec.docstrings?.some((id) => skeleton.language.ids.includes(id)) ?? false;
  }

  /** Whether it depends on the whole text in a way that `premise` sums up. */
  get hasPremise(): boolean {
    return this.variant.spec.ifFile !== undefined || this.parts.names !== undefined;
  }

  /** A text that differs whenever all regions must be found anew. Undefined if there can be none. */
  premise(): string | undefined {
    const { names } = this.parts;
    if (!passesFile(this)) return undefined;
    if (!names) return '';
    const [wanted, unwanted] = [names.from, names.except].map(({ rule, elsewhere }) =>
      rule
        .flatMap((source) => source.regions())
        .flatMap((region) => captureOf(region, 'name') ?? [])
        .map((span) => this.skeleton.text.of(span))
        .concat(elsewhere),
    );
    const leftOut = new Set(unwanted.map((word) => word.toLowerCase()));
    const words = [...new Set(wanted)].filter((word) => !leftOut.has(word.toLowerCase())).sort();
    if (words.join('\n') !== this.words.join('\n')) this.words = words;
    return words.join('\n');
  }

  passes(region: Region): boolean {
    return !this.hasFilters || passes(this, region);
  }

  matchesAround(pattern: string, span: Span, needsEnds: boolean): readonly Span[] {
    const { text } = this.skeleton;
    const index = text.read(text.indexAt(span.from));
    const isLocal = !needsEnds && text.indexAt(span.to) === index;
    return (this.parts.enclosers.get(pattern) ?? []).flatMap((layer) =>
      isLocal
        ? layer.piecesIn(index).map((piece) => shifted(piece, text.starts[index]))
        : layer.regionsAround(index, index),
    );
  }

  windowsIn(chunk: number): Window[] {
    const { text } = this.skeleton;
    const { each } = this.parts;
    const start = text.starts[text.read(chunk)];
    const length = text.chunks[chunk].text.length;
    const isLast = chunk === text.chunks.length - 1;
    if (!each) return [{ from: start, to: start + length, chunk, opens: chunk === 0, closes: isLast }];
    const scan = this.skeleton.scanOf(chunk);
    const hasAny = scan.hasComments || each.names.includes('string') || this.takesDocstrings;
    let spans: Span[] = hasAny
      ? scan.lexemes.filter(
          ({ kind, delimiter }) => each.names.includes(kind) || (this.takesDocstrings && delimiter?.spec.multiline),
        )
      : [];
    if (each.rules.length) spans = spans.concat(each.rules.flatMap((rule) => rule.piecesIn(chunk))).sort(outerFirst);
    const merged: { from: number; to: number }[] = [];
    for (const { from, to } of spans) {
      const last = merged.at(-1);
      if (last && (from < last.to || from < 0)) last.to = Math.max(last.to, to);
      else merged.push({ from, to });
    }
    return merged.map(({ from, to }) => ({
      from: start + Math.max(0, from),
      to: start + Math.min(length, to),
      chunk,
      opens: from >= 0 || chunk === 0,
      closes: to <= length || isLast,
    }));
  }

  beside(window: Window, step: 1 | -1): Window | undefined {
    if (step > 0 ? window.closes : window.opens) return undefined;
    return this.windowsIn(window.chunk + step).at(step > 0 ? 0 : -1);
  }

  startsAt(offset: number): number {
    const { skeleton, within } = this;
    const { startsIn, notIn } = this.parts;
    if (startsIn && !this.isIn(startsIn, offset)) {
      const lexeme = startsIn.rules.length ? undefined : skeleton.lexemeAt(offset);
      return lexeme?.to ?? offset + 1;
    }
    if (this.takesDocstrings && skeleton.kindAt(offset) === 'string' && !isInDocstring(skeleton, offset))
      return offset + 1;
    if (notIn && this.isIn(notIn, offset)) return offset + 1;
    if (this.variant.spec.embedding === 'page' && !this.startsTag(offset)) return offset + 1;
    if (!within.length) return offset;
    const opener = skeleton.enclosing(offset);
    return within.includes(opener < 0 ? 'none' : skeleton.text.charAt(opener)) ? offset : offset + 1;
  }

  endsAt(offset: number): boolean {
    return !this.parts.startsIn || this.isIn(this.parts.startsIn, offset);
  }

  /** A `<script>` in an attribute's value or in a `<textarea>` is only text. */
  private startsTag(offset: number): boolean {
    const { text, language } = this.skeleton;
    const index = text.indexAt(offset);
    const { tags } = this.skeleton.scanOf(index);
    const local = offset - text.starts[index];
    return (
      !language.markup || text.charAt(offset) !== '<' || tags[bisect(tags.length, (at) => tags[at] < local)] === local
    );
  }

  private isIn({ names, rules }: Places, offset: number): boolean {
    const { skeleton } = this;
    const kind = skeleton.kindAt(offset);
    const isNamed =
      names.includes(kind) || (kind === 'code' && skeleton.language.spec.prose && names.includes('prose'));
    if (isNamed && (kind !== 'code' || !this.covers(this.parts.embeds, offset, 'body'))) return true;
    return this.covers(rules, offset, '0');
  }

  private covers(rules: readonly PieceSource[], offset: number, capture: string): boolean {
    if (!rules.length) return false;
    const { text } = this.skeleton;
    const index = text.indexAt(offset);
    const local = offset - text.starts[index];
    return rules.some((rule) =>
      rule.piecesIn(index).some((piece) => {
        const { from, to } = captureOf(piece, capture) ?? (piece.captures?.start ? { from: 0, to: 0 } : piece);
        return from <= local && local < to;
      }),
    );
  }
}
