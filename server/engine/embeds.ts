import type { Language } from '../language/language';
import type { Layers } from '../regions/layers';
import { captureOf } from '../regions/region';
import type { Variant } from '../rules/variant';
import type { Skeleton } from '../skeleton/skeleton';
import { bisect, difference, type Span } from '../text/span';
import type { Paint } from '../views/flatten';
import type { ExtraPaint } from '../views/painter';
import { syntaxPaints } from '../views/syntax-paints';
import type { Document } from './document';

export interface Embed extends Span {
  readonly document: Document;
}

interface Body extends Span {
  readonly language: Language;
}

interface Child {
  readonly document: Document;
  content: string;
  /** New whenever its text is. */
  stamp: number;
  /** The host's revision when its text was last compared. */
  checked: number;
}

interface Host {
  readonly skeleton: Skeleton;
  readonly layers: Layers;
  readonly depth: number;
  readonly revision: number;
}

let lastStamp = 0;

/**
 * The code embedded in a document, each piece a document of its own. The n-th piece keeps the n-th child while its
 * language stays the same, and a change reaches that child as one edit.
 */
export class Embeds implements ExtraPaint {
  private bodies: Body[] = [];
  private readonly children: (Child | undefined)[] = [];

  constructor(
    private readonly host: Host,
    private readonly variants: readonly Variant[],
    private readonly open: (content: string, language: Language) => Document,
  ) {}

  /** Finds the pieces anew. Call after edits. */
  refresh(): void {
    if (!this.variants.length) return;
    const { layers } = this.host;
    const { text } = layers.skeleton;
    const bodies: Body[] = [];
    for (const finding of layers.findings(this.variants)) {
      const { embed = '' } = finding.variant.spec;
      const tag = embed.startsWith(':[') ? captureOf(finding, embed.slice(2, -1)) : undefined;
      const language = layers.ruleSet.languages.tagged(
        tag ? text.slice(tag.from, Math.min(tag.to, tag.from + 100)) : embed,
      );
      const { from, to } = captureOf(finding, 'body') ?? finding;
      if (language && from < to && from >= (bodies.at(-1)?.to ?? 0)) bodies.push({ from, to, language });
    }
    this.bodies = bodies;
    for (const child of this.children.splice(bodies.length)) child?.document.dispose();
  }

  all(): Embed[] {
    this.refresh();
    return this.bodies.map(({ from, to }, at) => ({ from, to, document: this.child(at).document }));
  }

  keyFor(index: number): string {
    if (!this.bodies.length) return '';
    const start = this.host.skeleton.text.starts[index];
    return this.overlapping(index)
      .map((at) => `${this.child(at).stamp}@${this.bodies[at].from - start}`)
      .join();
  }

  paintsIn(index: number): Paint[] {
    const { skeleton, depth } = this.host;
    const [start, end] = [skeleton.text.starts[index], skeleton.text.starts[index + 1]];
    const paints = depth > 0 ? syntaxPaints(skeleton, index) : [];
    for (const at of this.overlapping(index)) {
      const { from, to } = this.bodies[at];
      for (const token of this.child(at).document.tokens({
        from: Math.max(0, start - from),
        to: Math.min(to, end) - from,
      })) {
        paints.push({
          from: from + token.from - start,
          to: from + token.to - start,
          styleCode: token.styleCode,
          priority: 0,
          length: token.to - token.from,
        });
      }
    }
    return paints;
  }

  dispose(): void {
    for (const child of this.children.splice(0)) child?.document.dispose();
  }

  private overlapping(index: number): number[] {
    const { starts } = this.host.skeleton.text;
    const found: number[] = [];
    for (
      let at = bisect(this.bodies.length, (each) => this.bodies[each].to <= starts[index]);
      this.bodies[at]?.from < starts[index + 1];
      at++
    )
      found.push(at);
    return found;
  }

  private child(at: number): Child {
    const { revision, skeleton } = this.host;
    const body = this.bodies[at];
    let child = this.children[at];
    if (child?.checked === revision && child.content.length === body.to - body.from) return child;
    const content = skeleton.text.of(body);
    if (child?.document.language !== body.language) {
      child?.document.dispose();
      child = { document: this.open(content, body.language), content, stamp: ++lastStamp, checked: revision };
      this.children[at] = child;
    } else if (child.content !== content) {
      child.document.edit(difference(child.content, content));
      Object.assign(child, { content, stamp: ++lastStamp });
    }
    child.checked = revision;
    return child;
  }
}
