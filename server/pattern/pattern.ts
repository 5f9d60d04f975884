import { SyntaxFault } from '../base/errors';
import { Language } from '../language/language';
import type { DelimiterSpec } from '../language/schema';
import { type Reading, readPattern } from './elements';
import { type Hole, isHole, type Literal, splitHoles } from './holes';

const REGEX_LITERAL = { match: String.raw`/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\[])+/` };
const quoted = (quotes: string): DelimiterSpec[] => [...quotes].map((open) => ({ open, close: open, escape: '\\' }));

/** A pattern is refused outright only if none of these can read it. */
const NEUTRAL = [[], quoted(`"'`), quoted('"'), quoted('"\'`'), [...quoted('"\'`'), REGEX_LITERAL]].map(
  (strings) => new Language({ id: 'neutral', strings }, false),
);

/** A token sequence with holes. Each language splits it into tokens in its own way. */
export class Pattern {
  readonly names: readonly string[];
  private readonly pieces: readonly (Literal | Hole)[];
  private readonly readings = new WeakMap<Language, Reading | SyntaxFault>();

  constructor(
    readonly source: string,
    private readonly ignoreCase?: boolean,
    /** The language that must be able to read it, if it is meant for just one. */
    language?: Language,
  ) {
    this.pieces = splitHoles(source);
    this.names = [...new Set(this.pieces.filter(isHole).map(({ name }) => name))].filter((name) => name !== '_');
    if (!source.trim()) throw new SyntaxFault('the pattern is empty');
    if (
      this.pieces.every((piece) =>
        isHole(piece) ? /^(?:any|argument|items|line)$/.test(piece.kind) : !piece.text.trim(),
      )
    ) {
      throw new SyntaxFault('the pattern needs some text besides its holes');
    }
    const readers = language ? [language] : NEUTRAL;
    if (readers.every((each) => this.in(each) instanceof SyntaxFault)) throw this.in(readers[0]);
  }

  /** Whether a template says just what the pattern does. */
  isSpelled(template: string): boolean {
    return (
      template === this.source ||
      template === this.pieces.map((piece) => (isHole(piece) ? `:[${piece.name}]` : piece.text)).join('')
    );
  }

  /** The pattern in a language, or why it is none there. */
  in(language: Language): Reading | SyntaxFault {
    let reading = this.readings.get(language);
    if (!reading) {
      reading = readPattern(this.pieces, language, this.ignoreCase ?? language.spec.ignoreCase ?? false);
      this.readings.set(language, reading);
    }
    return reading;
  }
}
