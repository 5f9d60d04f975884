/** Every limit and time budget. docs/limits.md describes the ones that users meet. */

export const MIB = 1024 * 1024;

export const MAX_DOCUMENT = 64 * MIB;
export const MAX_PARSED_DOCUMENT = 5 * MIB;
export const MAX_RULE_FILE = MIB;
export const MAX_NESTING = 10_000;
export const NEST_TOO_DEEP = `nest deeper than the limit of ${String(MAX_NESTING).replace(/\B(?=\d{3}$)/, ',')} levels`;
export const MAX_EMBED_DEPTH = 3;
export const MAX_YAML_ALIASES = 100;
/** How long a chain of `inside` or `extends` may be. */
export const MAX_CHAIN = 100;
/** How deep conditions may nest, and how many a rule may have. */
export const MAX_CONDITION_DEPTH = 20;
export const MAX_CONDITIONS = 200;
/** How many fixes a rule's `steps` may come to, and how many files a rule file may bring in. */
export const MAX_STEPS = 200;
export const MAX_INCLUDED = 100;
/** Each kind of block in a language has a bit. */
export const MAX_BLOCKS = 24;
export const MAX_PATTERN_TOKENS = 1000;
/** Editors slow down on more than this many diagnostics in one file. */
export const MAX_PUBLISHED_DIAGNOSTICS = 1000;
/** In an answer for a whole document. An editor draws each one, on screen or not. */
export const MAX_SWATCHES = 10_000;

/** An amount of processor time, and how a message names it. */
export interface Limit {
  readonly ms: number;
  readonly words: string;
}

/** For one rule, or a language's delimiters, on a text of this length. `timeout` is the user's own, in seconds. */
export const ruleLimit = (length: number, timeout?: number): Limit =>
  timeout === undefined ? growing(1, 1, length) : chosen(timeout);
/** For all the rules that users wrote. A user's own limit is for each of them, so then there is none. */
export const projectLimit = (length: number, timeout?: number): Limit =>
  timeout === undefined ? growing(3, 1, length) : chosen(0);
/** A user's own limit for rules can raise it, but not lower it. */
export const parseLimit = (length: number, timeout?: number): Limit =>
  timeout === undefined || chosen(timeout).ms < growing(2, 2, length).ms ? growing(2, 2, length) : chosen(timeout);

const growing = (seconds: number, perMib: number, length: number): Limit => ({
  ms: 1000 * (seconds + (perMib * length) / MIB),
  words: `${seconds} s plus ${perMib} s a MiB`,
});
const chosen = (seconds: number): Limit => ({ ms: 1000 * seconds || Infinity, words: `${seconds} s` });

/** What a rule earns back for each match, and a pattern for each place that it tries. */
export const CREDIT_MS = 0.2;
export const GLOB_BUDGET_MS = 1000;
export const RULE_FILE_BUDGET_MS = 5000;

/** The usual length of a chunk: the unit of work after a keystroke. */
export const CHUNK_LENGTH = 2048;
/** The same for a file that is read once and never edited. */
export const TREE_CHUNK_LENGTH = 8192;
/** How far past its chunk a regex sees, in a text whose chunks end inside lines. */
export const CUT_SIGHT = 2048;
/** Past this length, memory counts for more than time. */
export const PACKED_LENGTH = 8 * MIB;
/** A chunk that is longer than this holds a long line. */
export const LONG_LINE = 20_000;
/** How long the server works before it looks at its other messages. */
export const SLICE_MS = 15;
/** The server searches and rewrites a text of this length in another thread. */
export const ERRAND_LENGTH = 30_000;
/** The pause after opening, in which the first request for tokens arrives and goes first. */
export const OPEN_PAUSE_MS = 20;
/** The pause in typing after which diagnostics are computed. */
export const DIAGNOSTICS_PAUSE_MS = 150;
/** The pause after which a text with parse errors is parsed afresh. */
export const REPARSE_PAUSE_MS = 400;
export const RULE_FILE_POLL_MS = 400;
/** How many chunks past the screen a quick paint scans again. */
export const HORIZON_CHUNKS = 4;
/** Up to this length a text is parsed and scanned quickly enough that every paint is final. */
export const QUICK_PARSE_LENGTH = 100_000;

/** How much of a text's start is read to tell its language. */
export const SIGN_SIGHT = 32 * 1024;
/** How much of either end is read for a modeline; Emacs looks as far for its local variables. */
export const MODELINE_SIGHT = 3000;
