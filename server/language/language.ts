import { escapeRegex, translateRegex } from '../base/regex';
import { type Block, compileBlock } from './blocks';
import { Delimiter } from './delimiter';
import { ELEMENTS, XML_ELEMENTS } from './elements';
import { compileExpressions, type Expressions, wordsOf } from './expressions';
import { Markup } from './markup';
import type { LanguageSpec } from './schema';
import type { Trait } from './traits';

/** Operators that are one token even in a language whose table lacks them. */
const COMMON_OPERATORS = '== != <= >= && || += -= *= /= -> => :: ...';
const DIRECTIVE_WORDS =
  'if|ifn?def|elif|elifn?def|elseif|else|endif|define|undef|include|include_next|import|embed|error|warning|pragma|line|region|endregion|nullable';
const DIRECTIVE = {
  match: `#(?<=^[ \\t]*#)[ \\t]*(?<word>${DIRECTIVE_WORDS})\\b(?<never>[ \\t]+(?:0|false)[ \\t]*(?=$|/[*/]))?`,
};

/** A language's declaration, compiled when a document first needs it. */
export class Language {
  readonly id: string;
  /** The ids whose rules apply to it. */
  readonly ids: readonly string[];
  readonly delimiters: readonly Delimiter[];
  /** Openers at even indexes, each followed by its closer. */
  readonly brackets: string;
  readonly pairing: 'check' | 'paint' | 'none';
  readonly keywords: ReadonlySet<string>;
  readonly expressions?: Expressions;
  /** Finds text that joins two lines. */
  readonly continuation?: RegExp;
  /** Sticky: the longest operator of several characters. */
  readonly operator: RegExp;
  /** 1 for the first two ASCII characters of each such operator, at 128 times the first one's code plus the second's. */
  readonly operatorStarts = new Uint8Array(128 * 128);
  /** 1 for each ASCII character of a word. */
  readonly asciiWordChars: Uint8Array;
  /** Sticky, at the end of a word: the text that goes on with it. */
  readonly wordTail?: RegExp;
  readonly blocks: readonly Block[];
  readonly markup?: Markup;
  /** The indexes of the delimiters that open a template's comment, which unlike the page's may stand in a tag. */
  readonly tagComments: readonly number[];
  /** It is looked for only between entries. */
  readonly entry?: Delimiter;
  readonly wrappedValue?: RegExp;
  /** `match` is sticky, and has indices. */
  readonly variables?: { readonly match: RegExp; readonly raw?: RegExp };
  /** Where its delimiters are in doubt, or declare no `doubts`, the tree says what is a comment or a string. */
  readonly grammarGivesSkeleton: boolean;
  /** Prose and markup: there are no statements or lists, and white space is content. */
  readonly isText: boolean;
  /** A line ending can end a statement, at least outside brackets. */
  readonly hasLineStatements: boolean;
  private readonly ignoresCase: boolean;
  private inlineForm?: Language;

  constructor(
    readonly spec: LanguageSpec,
    /** A user wrote its regexes, so they run under a time limit. */
    readonly custom: boolean,
  ) {
    this.id = spec.id;
    this.ignoresCase = spec.ignoreCase ?? false;
    this.ids = [spec.id, ...(spec.countsAs ?? [])];
    this.markup = spec.tags && new Markup(spec.tags);
    if (spec.entries) this.entry = new Delimiter('entry', { match: spec.entries }, spec.ignoreCase);
    this.delimiters = [
      ...(spec.preprocessor ? [new Delimiter('directive', DIRECTIVE)] : []),
      ...(spec.plain ?? []).map((match) => new Delimiter('plain', { match }, spec.ignoreCase)),
      ...(spec.casePatterns
        ? [
            new Delimiter('pattern', { match: spec.casePatterns.after }, spec.ignoreCase),
            new Delimiter('no pattern', { match: spec.casePatterns.unless }, spec.ignoreCase),
          ]
        : []),
      ...(spec.comments ?? []).map((comment) => new Delimiter('comment', comment, spec.ignoreCase)),
      ...(spec.strings ?? []).map((string) => new Delimiter('string', string, spec.ignoreCase)),
      ...(this.markup?.delimiters ?? []),
      ...(spec.elements ? [(spec.elements === 'literals' ? XML_ELEMENTS : ELEMENTS).tag] : []),
      ...(spec.doubts ?? []).map((match) => new Delimiter('doubt', { match }, spec.ignoreCase)),
    ];
    this.tagComments = this.delimiters.flatMap(({ kind, spec: { open, start } }, index) =>
      this.markup && kind === 'comment' && /^(?:<%|\\?\{)/.test(open ?? start ?? '') ? index : [],
    );
    this.brackets = (spec.brackets ?? ['()', '[]', '{}']).join('');
    this.pairing = spec.pairing ?? (spec.prose ? 'none' : 'check');
    this.keywords = new Set(wordsOf(spec.keywords).map((word) => this.fold(word)));
    const table = spec.expressions ?? (spec.prose ? false : {});
    if (table) {
      this.expressions = compileExpressions(table);
      if (table.continuation) this.continuation = new RegExp(translateRegex(table.continuation).source, 'gmu');
    }
    this.asciiWordChars = Uint8Array.from({ length: 128 }, (_, code) =>
      Number(this.isWordChar(String.fromCharCode(code))),
    );
    if (spec.wordTail) this.wordTail = new RegExp(translateRegex(spec.wordTail).source, 'uy');
    this.blocks = (spec.blocks ?? []).map((block) => compileBlock(block, spec.ignoreCase));
    if (spec.wrappedValue) this.wrappedValue = new RegExp(translateRegex(spec.wrappedValue).source, 'u');
    const { match, raw } = spec.variables ?? {};
    if (match)
      this.variables = {
        match: new RegExp(translateRegex(match).source, 'duy'),
        raw: raw ? new RegExp(translateRegex(raw).source, 'u') : undefined,
      };
    this.isText = this.pairing === 'none' || this.blocks.some((block) => block.spec.tag);
    this.hasLineStatements =
      !table || this.has('line-ends') || this.has('line-ends-outside-brackets') || this.has('optional-semicolons');
    const operators = operatorsOf(this.expressions);
    // One that ends with a letter ends with its word: -NewName is not -ne.
    const whole = (text: string): string => escapeRegex(text) + (/[a-z]$/i.test(text) ? '\\b' : '');
    this.operator = new RegExp(operators.map(whole).join('|') || '[]', 'iy');
    const spellings = operators.flatMap((text) => [text.toLowerCase(), text.toUpperCase()]);
    for (const text of spellings) this.operatorStarts[text.charCodeAt(0) * 128 + text.charCodeAt(1)] = 1;
    this.grammarGivesSkeleton = spec.grammar !== undefined && spec.nodes?.comments !== undefined;
  }

  /** The language for a piece of code that may start anywhere: no first column has a meaning, and a tag need not close. */
  get inline(): Language {
    if (this.inlineForm) return this.inlineForm;
    const { comments, plain, doubts, elements } = this.spec;
    const isAnchored = (regex?: string): boolean => regex?.startsWith('^') ?? false;
    const anchored = comments?.some(({ match, start }) => isAnchored(match ?? start)) || plain?.some(isAnchored);
    const floating = {
      comments: comments?.filter(({ match, start }) => !isAnchored(match ?? start)),
      plain: plain?.filter((regex) => !isAnchored(regex)),
      doubts: undefined,
      elements: false,
    };
    this.inlineForm = anchored || doubts || elements ? new Language({ ...this.spec, ...floating }, this.custom) : this;
    return this.inlineForm;
  }

  /** A word as the language compares it. */
  fold(word: string): string {
    return this.ignoresCase ? word.toLowerCase() : word;
  }

  has(trait: Trait): boolean {
    return this.expressions?.traits.has(trait) ?? false;
  }

  isWordChar(char: string): boolean {
    return isWordChar(char) || (char !== '' && (this.spec.wordChars?.includes(char) ?? false));
  }
}

/** Letters, digits and `_`. Takes a whole character; half of a surrogate pair is none. */
export function isWordChar(char: string): boolean {
  const code = char.charCodeAt(0);
  if (code >= 128) return /^[\p{L}\p{N}\p{M}]/u.test(char);
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}

/** The whole character that starts at `offset`. */
export function charFrom(text: string, offset: number): string {
  return text.slice(offset, offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1));
}

/** The whole character that ends at `offset`. */
export function charBefore(text: string, offset: number): string {
  return offset > 0 ? text.slice(offset - ((text.codePointAt(offset - 2) ?? 0) > 0xffff ? 2 : 1), offset) : '';
}

/** Those of several characters, longest first. */
function operatorsOf(table: Expressions | undefined): string[] {
  const declared = table
    ? [
        ...table.binary.keys(),
        ...table.prefix.keys(),
        ...table.access,
        ...table.postfix,
        ...table.opens,
        ...table.closes,
        ...table.ownBrackets,
      ]
    : [];
  const operators = [...declared, ...(table ? wordsOf(COMMON_OPERATORS) : [])].filter((text) => /^\W./.test(text));
  return operators.sort((a, b) => b.length - a.length);
}
