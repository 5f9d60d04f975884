// What the structure says of expressions, statements and calls, and what a dialect is asked about.
import type { Level } from '../language/expressions';
import type { Skeleton } from '../skeleton/skeleton';
import type { Span } from '../text/span';
import type { Token } from './tokens';

export interface Operator {
  readonly text: string;
  /** Undefined if the language's table lacks it. */
  readonly level?: Level;
  readonly prefix: boolean;
}

/** What a piece of code looks like from outside its brackets. */
export interface Shape {
  /** `formula` is operands joined by operators; `other` is any more that might be an expression. */
  readonly kind: 'empty' | 'operand' | 'formula' | 'other' | 'statements';
  readonly operators: readonly Operator[];
  /** Its tokens outside brackets, each group by its opener. */
  readonly tokens: readonly Token[];
  /** A line ends in it, outside its brackets. */
  readonly broken: boolean;
  readonly endsInLineComment: boolean;
  /** It has a comma between two things. */
  readonly list: boolean;
  readonly statements: number;
}

/**
 * What stands on one side of an expression. `free` takes any expression; `operator` competes for its operand;
 * `suffix` is a member, call or subscript; `member` makes it a member's name; `operand` is another operand, or a
 * name that is being declared; `unknown` is anything else.
 */
export interface Side {
  readonly kind: 'free' | 'operator' | 'suffix' | 'member' | 'operand' | 'unknown';
  readonly token: Token;
  readonly operator?: Operator;
}

/** An expression about to take the place of `span`. */
export interface Placement {
  readonly skeleton: Skeleton;
  readonly span: Span;
  readonly left: Side;
  readonly right: Side;
  readonly code: string;
  readonly shape: Shape;
}

/** A statement, with its `;`. */
export interface Statement extends Span {
  /** Otherwise only a syntax tree can say where it ends. */
  readonly sure: boolean;
  /** The statements that it holds with no pair around them, as `b;` in `if (a) b;`. */
  readonly bodies: readonly Statement[];
}

export type Answer = 'yes' | 'no' | 'unsure';

/** What the tokens say of `name(…)`. `call` and `no` are sure; a syntax tree settles the other two. */
export type Verdict = 'call' | 'likely' | 'unlikely' | 'no';

/** A name with parentheses after it. It spans both. */
export interface CallSite extends Span {
  readonly opener: number;
  readonly before: Token;
  readonly after: Token;
  readonly startsStatement: boolean;
}

/** What stands between two brackets, parted by commas. It spans both brackets. */
export interface List extends Span {
  /** From each one's first token to its last. One between two commas may be empty. */
  readonly items: readonly Span[];
  /** The offset of the comma after each item that has one, a trailing comma included. */
  readonly commas: readonly number[];
  /** Otherwise some comma may belong to something else, and only a syntax tree can tell. */
  readonly sure: boolean;
}

/** The top of a file. */
export interface Header {
  /** Where the statements end that must come before any import; -1 if there are none. */
  readonly preambleEnd: number;
  readonly imports: readonly Span[];
  /** Where the first statement starts that is neither. */
  readonly rest: number;
}
