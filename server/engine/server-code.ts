// The code that a server runs in a page, such as ASP.NET's, whose language the page itself names.
import type { PageLanguage } from '../dialects/aspx';
import { SERVERS } from '../dialects/servers';
import type { Finding } from '../regions/layers';
import { captureOf } from '../regions/region';
import type { Variant } from '../rules/variant';
import type { Span } from '../text/span';
import type { Text } from '../text/text';

/** What a page hands to its scripts and styles, as its server runs code in them too. */
export interface Inheritance {
  readonly variants: readonly Variant[];
  readonly page: PageLanguage;
}

export const isServerExpression = ({ spec }: Variant): boolean =>
  spec.serverCode !== undefined && spec.embedding === 'expression';

export const isServerComment = (finding: Finding): boolean =>
  isServerExpression(finding.variant) && captureOf(finding, 'comment') !== undefined;

/** What one text says, or has inherited, about the server's code in it. */
export class ServerCode {
  private ownPage?: PageLanguage;

  constructor(
    private readonly text: Text,
    readonly inheritedPage?: PageLanguage,
  ) {}

  /** Call with each edit of the text. */
  forget(): void {
    this.ownPage = undefined;
  }

  isInherited({ spec }: Variant): boolean {
    return this.inheritedPage !== undefined && spec.serverCode !== undefined;
  }

  /** The language of a piece that a rule with `serverCode` has found. */
  languageOf(finding: Finding): PageLanguage {
    const server = finding.variant.spec.serverCode as string;
    return SERVERS[server].ofPiece(this.text.of(captureOf(finding, 'start') as Span)) ?? this.pageLanguage(server);
  }

  /** Why the reading of a piece in the language `id` may be wrong. */
  doubtAbout(finding: Finding, id: string): string | undefined {
    const { serverCode } = finding.variant.spec;
    if (!serverCode || isServerComment(finding)) return undefined;
    const isBlock = captureOf(finding, 'block') !== undefined;
    return (
      this.languageOf(finding).doubt ?? (isBlock ? SERVERS[serverCode].doubtAt(this.text, finding.from, id) : undefined)
    );
  }

  /** `embedders` are the text's rules that find embedded code. */
  inheritanceFor({ variant: { spec } }: Finding, embedders: readonly Variant[]): Inheritance | undefined {
    if (spec.embedding !== 'page' || spec.serverCode) return undefined;
    const variants = embedders.filter(isServerExpression);
    const server = variants[0]?.spec.serverCode;
    return server ? { variants, page: this.pageLanguage(server) } : undefined;
  }

  private pageLanguage(server: string): PageLanguage {
    this.ownPage ??= this.inheritedPage ?? SERVERS[server].ofPage(this.text);
    return this.ownPage;
  }
}
