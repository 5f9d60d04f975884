import { fillReferences } from '../base/regex';
import type { Language } from '../language/language';
import type { Finding, Layers } from '../regions/layers';
import { captureOf } from '../regions/region';
import type { HostCodeSpec } from '../rules/schema';
import { isOwnCode, type Variant } from '../rules/variant';
import { bisect, difference, type Edit, type Span, shifted } from '../text/span';
import type { Text } from '../text/text';
import type { Paint } from '../views/flatten';
import type { ExtraPaint, StyledSpan } from '../views/painter';
import { syntaxPaints } from '../views/syntax-paints';

/** What the host needs of the document that it keeps for a piece of embedded code. */
export interface Child {
  readonly text: Text;
  readonly language: Language;
  edit(edit: Edit): void;
  tokens(span: Span): StyledSpan[];
  dispose(): void;
}

/** A piece of embedded code, at its host's offsets. */
export interface Embed<T> extends Span {
  readonly part: T;
  /** It is only shown, as in prose or a heredoc. A page's scripts and styles are not. */
  readonly quoted: boolean;
  /** It is a piece of a template, and need not be whole, as `if a` is not in `<% if a %>`. */
  readonly isExpression: boolean;
  readonly isHeredoc: boolean;
  /** What the host replaces in it before it is run. */
  readonly hostCode: readonly HostCodeSpec[];
  /** Whether a text would end it early, as `</script>` would a script. */
  isEndedBy(text: string): boolean;
}

/** A child, whose text is always the host's from `from` to `to`. */
interface Kept<T> {
  from: number;
  to: number;
  readonly child: T;
  /** New whenever its text is. */
  stamp: number;
}

interface Body extends Span {
  readonly language: Language;
  readonly finding: Finding;
}

const LONGEST_TAG = 100;
let lastStamp = 0;

/**
 * The code embedded in a text, each piece a document of its own. A child moves with its text, and an edit inside it
 * is handed on. So a new piece at the top redoes no other.
 */
export class Embeds<T extends Child> implements ExtraPaint {
  private kept: Kept<T>[] = [];
  /** The pieces in the chunks that are being painted. */
  private inSight: Body[] = [];

  constructor(
    private readonly layers: Layers,
    private readonly variants: readonly Variant[],
    /** This text is embedded itself, so no editor paints its syntax. */
    private readonly isEmbedded: boolean,
    private readonly open: (content: string, language: Language) => T,
  ) {}

  /** Call with each edit of the host. */
  follow(edit: Edit): void {
    const growth = edit.text.length - (edit.to - edit.from);
    let lost = false;
    for (let at = bisect(this.kept.length, (each) => this.kept[each].to <= edit.from); at < this.kept.length; at++) {
      const kept = this.kept[at];
      if (edit.to <= kept.from) kept.from += growth;
      else if (kept.from <= edit.from && edit.to <= kept.to) {
        kept.child.edit({ ...shifted(edit, -kept.from), text: edit.text });
        kept.stamp = ++lastStamp;
      } else {
        kept.child.dispose();
        lost = true;
        kept.stamp = 0;
      }
      kept.to += growth;
    }
    if (lost) this.kept = this.kept.filter(({ stamp }) => stamp);
  }

  /** The pieces that touch a span. */
  within({ from, to }: Span): Embed<T>[] {
    const { text } = this.layers.skeleton;
    const bodies = this.bodiesIn(this.variants, text.indexAt(from), text.indexAt(Math.min(to, text.length)));
    return bodies.filter((body) => body.from <= to && from <= body.to).map((body) => this.embedFor(body));
  }

  /** Every piece; without `quoted`, only those that are the host's own code. */
  all(quoted: boolean): Embed<T>[] {
    const isWanted = ({ spec }: Variant): boolean => quoted || isOwnCode(spec);
    const bodies = this.variants.some(isWanted)
      ? this.bodiesIn(this.variants, 0, this.layers.skeleton.text.chunks.length - 1)
      : [];
    return bodies.filter(({ finding }) => isWanted(finding.variant)).map((body) => this.embedFor(body));
  }

  /** Every stretch that the host's own actions must leave alone, whether or not its language is known. */
  foreignSpans(): Span[] {
    return this.layers.findings(this.variants).map((finding) => captureOf(finding, 'body') ?? finding);
  }

  /** Call before the chunks from `first` to `last` are painted. */
  look(first: number, last: number): void {
    this.inSight = this.bodiesIn(
      this.layers.active((variant) => this.variants.includes(variant)),
      first,
      last,
    );
  }

  keyFor(index: number): string {
    if (!this.inSight.length) return '';
    const start = this.layers.skeleton.text.starts[index];
    return this.inChunk(index)
      .map((body) => `${this.keptFor(body).stamp}@${body.from - start}`)
      .join();
  }

  paintsIn(index: number): Paint[] {
    const { skeleton } = this.layers;
    const [start, end] = [skeleton.text.starts[index], skeleton.text.starts[index + 1]];
    const paints = this.isEmbedded ? syntaxPaints(skeleton, index) : [];
    for (const body of this.inChunk(index)) {
      const span = { from: Math.max(0, start - body.from), to: Math.min(body.to, end) - body.from };
      for (const token of this.keptFor(body).child.tokens(span))
        paints.push({
          ...shifted(token, body.from - start),
          styleCode: token.styleCode,
          exact: token.exact,
          priority: 0,
          length: token.to - token.from,
        });
    }
    return paints;
  }

  dispose(): void {
    for (const { child } of this.kept.splice(0)) child.dispose();
  }

  private embedFor(body: Body): Embed<T> {
    const { from, to, finding } = body;
    const { text } = this.layers.skeleton;
    const { embedding, hostCode = [] } = finding.variant.spec;
    return {
      from,
      to,
      part: this.keptFor(body).child,
      quoted: !isOwnCode(finding.variant.spec),
      isExpression: embedding === 'expression',
      isHeredoc: embedding === 'heredoc',
      hostCode: captureOf(finding, 'verbatim') ? [] : hostCode,
      isEndedBy: (candidate) =>
        embedding === 'expression'
          ? lengthOfExpression(text, finding, candidate + text.slice(to, finding.to)) !== candidate.length
          : (endOf(text, finding)?.test(candidate) ?? false),
    };
  }

  /** Of pieces that overlap, the first counts, even if it lies outside these chunks. */
  private bodiesIn(variants: readonly Variant[], first: number, last: number): Body[] {
    const { text } = this.layers.skeleton;
    const isCovered = ({ from, finding }: Body): boolean =>
      from < text.starts[first] &&
      variants.length > 1 &&
      this.candidatesIn(variants, text.indexAt(from), text.indexAt(from)).some(
        (other) => other.finding.from < finding.from && other.to > from,
      );
    let reached = 0;
    return this.candidatesIn(variants, first, last).filter((body) => {
      const isFree = body.from >= reached && !isCovered(body);
      reached = Math.max(reached, body.to);
      return isFree;
    });
  }

  private candidatesIn(variants: readonly Variant[], first: number, last: number): Body[] {
    const { skeleton, ruleSet } = this.layers;
    const bodies: Body[] = [];
    for (const finding of this.layers.findings(variants, { first, last })) {
      const { embed = '' } = finding.variant.spec;
      const tag = embed.startsWith(':[') ? captureOf(finding, embed.slice(2, -1)) : undefined;
      const language = ruleSet.languages.tagged(
        tag ? skeleton.text.slice(tag.from, Math.min(tag.to, tag.from + LONGEST_TAG)) : embed,
      );
      const { from, to } = captureOf(finding, 'body') ?? finding;
      if (language && from < to && this.holdsCode(finding)) bodies.push({ from, to, language, finding });
    }
    return bodies;
  }

  /** A component such as Vue's `<Script>` holds no code, and neither does a fence that is commented out. */
  private holdsCode({ variant, from }: Finding): boolean {
    const { skeleton } = this.layers;
    const { text, language } = skeleton;
    if (variant.spec.embedding === 'page') return !language.markup?.isComponent(text.slice(from, from + LONGEST_TAG));
    if (variant.spec.embedding !== 'prose' || skeleton.kindAt(from) !== 'comment') return true;
    // A `<!--` in an earlier fence is that fence's text, and comments nothing out.
    const opener = (skeleton.lexemeAt(from) as Span).from;
    const chunk = text.indexAt(opener);
    return this.layers
      .findings([variant], { first: chunk, last: chunk })
      .some((fence) => fence.from <= opener && opener < fence.to);
  }

  private inChunk(index: number): Body[] {
    const { inSight } = this;
    const { starts } = this.layers.skeleton.text;
    const first = bisect(inSight.length, (at) => inSight[at].to <= starts[index]);
    return inSight.slice(
      first,
      bisect(inSight.length, (at) => inSight[at].from < starts[index + 1]),
    );
  }

  /** A child that overlaps the piece and has its language is brought up to date; any other in its way goes. */
  private keptFor({ from, to, language }: Body): Kept<T> {
    const { kept } = this;
    const first = bisect(kept.length, (at) => kept[at].to <= from);
    if (kept[first]?.from === from && kept[first].to === to && kept[first].child.language === language)
      return kept[first];
    const overlapping = kept.slice(
      first,
      Math.max(
        first,
        bisect(kept.length, (at) => kept[at].from < to),
      ),
    );
    const content = this.layers.skeleton.text.slice(from, to);
    const reused = overlapping.find(({ child }) => child.language === language)?.child;
    for (const { child } of overlapping) if (child !== reused) child.dispose();
    reused?.edit(difference(reused.text.toString(), content));
    kept.splice(first, overlapping.length, {
      from,
      to,
      child: reused ?? this.open(content, language),
      stamp: ++lastStamp,
    });
    this.layers.skeleton.text.pauseIfDue();
    return kept[first];
  }
}

/** How far an expression would reach in a text that follows its opener, past the strings and braces that it holds. */
function lengthOfExpression(text: Text, finding: Finding, rest: string): number {
  const { variant } = finding;
  const marks = {
    skipped: variant.regex('skip'),
    closer: endOf(text, finding),
    opener: variant.spec.nested ? variant.regex('start') : undefined,
  };
  const any = Object.entries(marks).flatMap(([name, regex]) => (regex ? `(?<${name}>${regex.source})` : []));
  let depth = 0;
  for (const { index, groups = {} } of rest.matchAll(new RegExp(any.join('|'), 'gmu'))) {
    if (groups.opener) depth++;
    else if (groups.closer && --depth < 0) return index;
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
