import type { PageLanguage } from '../dialects/aspx';
import type { Language } from '../language/language';
import type { Finding, Layers } from '../regions/layers';
import { captureOf } from '../regions/region';
import type { HostCodeSpec } from '../rules/schema';
import { isOwnCode, type Variant } from '../rules/variant';
import { bisect, difference, type Edit, outerFirst, type Span, shifted } from '../text/span';
import type { Text } from '../text/text';
import type { Paint } from '../views/flatten';
import type { ExtraPaint, StyledSpan } from '../views/painter';
import { syntaxPaints } from '../views/syntax-paints';
import { endsEarly } from './embed-ends';
import { type Inheritance, isServerComment, isServerExpression, ServerCode } from './server-code';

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
  /** It is a template's block of statements, which may be empty. */
  readonly isBlock: boolean;
  /** What the host replaces in it before it is run. */
  readonly hostCode: readonly HostCodeSpec[];
  /** It is the page's, though it stands in a script or a style, which is its host. */
  readonly isInherited: boolean;
  /** It is a comment of the server's, with its delimiters, where the host's own reading has none. */
  readonly isComment: boolean;
  /** The quote of the attribute's value that it stands in, if the server ends that value at the next such quote. */
  readonly quote?: string;
  /** Why its reading may be wrong. */
  readonly doubt?: string;
  /** Whether a text would end it early, as `</script>` would a script. */
  isEndedBy(text: string): boolean;
}

/** A child, whose text is always the host's from `from` to `to`. */
interface Kept<T> {
  from: number;
  to: number;
  readonly child: T;
  /** Of what it inherited. */
  readonly page?: PageLanguage;
  /** New whenever its text is. */
  stamp: number;
}

interface Body extends Span {
  readonly language: Language;
  readonly finding: Finding;
}

const LONGEST_TAG = 100;
const NEVER_CLOSED = 'the template code that it is in is never closed';
let lastStamp = 0;

/**
 * The code embedded in a text, each piece a document of its own. A child moves with its text, and an edit inside it
 * is handed on. So a new piece at the top redoes no other.
 */
export class Embeds<T extends Child> implements ExtraPaint {
  private kept: Kept<T>[] = [];
  /** The pieces in the chunks that are being painted. */
  private inSight: Body[] = [];
  private readonly server: ServerCode;

  constructor(
    private readonly layers: Layers,
    private readonly variants: readonly Variant[],
    /** This text is embedded itself, so no editor paints its syntax. */
    private readonly isEmbedded: boolean,
    private readonly open: (content: string, language: Language, inheritance?: Inheritance) => T,
    inheritedPage?: PageLanguage,
  ) {
    this.server = new ServerCode(layers.skeleton.text, inheritedPage);
  }

  /** Call with each edit of the host. */
  follow(edit: Edit): void {
    const growth = edit.text.length - (edit.to - edit.from);
    let lost = false;
    this.server.forget();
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
    const spans: Span[] = [];
    const findings = this.layers.findings(this.variants).filter((finding) => !this.isOwnComment(finding));
    for (const { from, to } of findings.map(bodyOf).sort(outerFirst))
      if (to > (spans.at(-1)?.to ?? -1)) spans.push({ from, to });
    return spans;
  }

  /** Call before the chunks from `first` to `last` are painted. */
  look(first: number, last: number): void {
    const { ruleSet, variants } = this.layers;
    const isPainted = (variant: Variant): boolean | undefined =>
      (variants.includes(variant) || this.server.isInherited(variant)) && ruleSet.rules.get(variant.id)?.enabled;
    this.inSight = this.bodiesIn(this.variants.filter(isPainted), first, last);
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
    const { embedding, hostCode = [], serverCode, skipsBrackets } = finding.variant.spec;
    const isCut = finding.unclosed && embedding === 'expression' && (serverCode || skipsBrackets);
    return {
      from,
      to,
      part: this.keptFor(body).child,
      quoted: !isOwnCode(finding.variant.spec),
      isExpression: embedding === 'expression',
      isBlock: captureOf(finding, 'block') !== undefined,
      isHeredoc: embedding === 'heredoc',
      hostCode: captureOf(finding, 'verbatim') ? [] : hostCode,
      isInherited: this.server.isInherited(finding.variant),
      isComment: isServerComment(finding),
      quote: captureOf(finding, 'attribute') && this.quoteAround(finding.from),
      doubt: isCut ? NEVER_CLOSED : this.server.doubtAbout(finding, body.language.id),
      isEndedBy: (candidate) => endsEarly(text, body, finding, candidate),
    };
  }

  private quoteAround(offset: number): string | undefined {
    const { skeleton } = this.layers;
    const lexeme = this.server.inheritedPage ? undefined : skeleton.lexemeAt(offset);
    return lexeme && /["']/.exec(skeleton.text.charAt(lexeme.from))?.[0];
  }

  /** A server's comment that the page's own delimiters have read as a comment. */
  private isOwnComment(finding: Finding): boolean {
    return (
      isServerComment(finding) &&
      !this.server.isInherited(finding.variant) &&
      this.layers.skeleton.kindAt(finding.from) === 'comment'
    );
  }

  /** The name of the language of what a rule has found. */
  private nameFor(finding: Finding): string {
    const { embed = '', serverCode } = finding.variant.spec;
    if (serverCode) return isServerComment(finding) ? serverCode : this.server.languageOf(finding).name;
    const tag = embed.startsWith(':[') ? captureOf(finding, embed.slice(2, -1)) : undefined;
    return tag ? this.layers.skeleton.text.slice(tag.from, Math.min(tag.to, tag.from + LONGEST_TAG)) : embed;
  }

  /** Of pieces that overlap, the first counts, even if it lies outside these chunks. */
  private bodiesIn(variants: readonly Variant[], first: number, last: number): Body[] {
    const { text } = this.layers.skeleton;
    const isCovered = ({ from, finding }: Body): boolean =>
      from < text.starts[first] &&
      variants.length > 1 &&
      this.candidatesIn(variants, text.indexAt(from), text.indexAt(from)).some(
        (other) => other.finding.from < finding.from && other.from <= from && other.to > from,
      );
    let reached = 0;
    return this.candidatesIn(variants, first, last).filter((body) => {
      const isFree = body.from >= reached && !isCovered(body);
      reached = Math.max(reached, body.to);
      return isFree;
    });
  }

  private candidatesIn(variants: readonly Variant[], first: number, last: number): Body[] {
    const findings = this.layers.findings(variants, { first, last });
    const served = findings.filter(({ variant }) => isServerExpression(variant));
    // A script that the server runs, or that starts in its code or comment, is none of the browser's.
    const isServed = ({ variant, from }: Finding): boolean =>
      !isServerExpression(variant) && served[bisect(served.length, (at) => served[at].to <= from)]?.from <= from;
    const bodies: Body[] = [];
    for (const finding of findings) {
      if (this.isOwnComment(finding) || isServed(finding)) continue;
      const language = this.layers.ruleSet.languages.tagged(this.nameFor(finding));
      const { from, to } = bodyOf(finding);
      if (language && from < to && this.holdsCode(finding)) bodies.push({ from, to, language, finding });
    }
    // The server's code may stand in the start tag of a script.
    return served.length ? bodies.sort((a, b) => a.from - b.from) : bodies;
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
  private keptFor({ from, to, language, finding }: Body): Kept<T> {
    const { kept } = this;
    const inheritance = this.server.inheritanceFor(finding, this.variants);
    const fits = ({ child, page }: Kept<T>): boolean =>
      child.language === language && page?.name === inheritance?.page.name && page?.doubt === inheritance?.page.doubt;
    const first = bisect(kept.length, (at) => kept[at].to <= from);
    if (kept[first]?.from === from && kept[first].to === to && fits(kept[first])) return kept[first];
    const overlapping = kept.slice(
      first,
      Math.max(
        first,
        bisect(kept.length, (at) => kept[at].from < to),
      ),
    );
    const content = this.layers.skeleton.text.slice(from, to);
    const reused = overlapping.find(fits)?.child;
    for (const { child } of overlapping) if (child !== reused) child.dispose();
    reused?.edit(difference(reused.text.toString(), content));
    kept.splice(first, overlapping.length, {
      from,
      to,
      child: reused ?? this.open(content, language, inheritance),
      page: inheritance?.page,
      stamp: ++lastStamp,
    });
    this.layers.skeleton.text.pauseIfDue();
    return kept[first];
  }
}

const bodyOf = (finding: Finding): Span =>
  isServerComment(finding) ? finding : (captureOf(finding, 'body') ?? finding);
