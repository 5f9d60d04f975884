import * as z from 'zod/mini';
import { MAX_BLOCKS } from '../base/limits';
import { DIALECT_NAMES, TRAITS } from './traits';

/** Attaches the text that YAML editors show for a key. */
export function described<T extends z.ZodMiniType>(description: string, schema: T): T {
  z.globalRegistry.add(schema, { description });
  return schema;
}

/** The same for a key that may be left out. */
export const about = <T extends z.ZodMiniType>(description: string, schema: T): z.ZodMiniOptional<T> =>
  described(description, z.optional(schema));

export const nonEmpty = z.string().check(z.minLength(1));
export const oneOrMore = z.union([nonEmpty, z.array(nonEmpty)]);
const strings = z.array(nonEmpty);

const interpolationSchema = z.tuple([nonEmpty, nonEmpty]);

const delimiterSchema = z.strictObject({
  open: about('The text that opens it', nonEmpty),
  close: about('The text that closes it. Without one it ends with the line', nonEmpty),
  match: about('A regex for the whole of it, on one line', nonEmpty),
  start: about('A regex in place of open', nonEmpty),
  end: about('A regex in place of close; \\k<name> is what start captured', nonEmpty),
  until: about("A regex for text that ends it before its line does, and is no part of it, as PHP's ?> does", nonEmpty),
  prefix: about('A regex for letters that may stand before the opener, and then belong to it', nonEmpty),
  suffix: about('A regex for letters that may follow the closer, and then belong to it', nonEmpty),
  mirrored: about('What start captured as "quote" closes it; an opening bracket is closed by its partner', z.boolean()),
  twice: about('With mirrored: a second text in quotes follows the first, as in s/a/b/ and s{a}{b}', z.boolean()),
  escape: about('The text that hides the character after it', nonEmpty),
  skip: about('A regex for text that cannot close it', nonEmpty),
  continuation: about('The text that, at the end of a line, carries it on to the next', nonEmpty),
  nested: about('Each opener inside needs its own closer', z.boolean()),
  multiline: about('A string may hold line endings', z.boolean()),
  interpolation: about(
    'The opener and the closing bracket of code inside a string, or a list of such pairs',
    z.union([interpolationSchema, z.array(interpolationSchema)]),
  ),
  format: about('The character that starts a format specification in an interpolation', nonEmpty),
  heredoc: about('It begins on the line after its opener', z.boolean()),
  joinsLines: about("The comment also hides its line ending, as LaTeX's does", z.boolean()),
  doubtful: about("It is only a guess, and counts as one of the language's doubts", z.boolean()),
  endless: about('The end of the file may close it', z.boolean()),
  initial: about("A file starts inside it, as PHP's HTML does", z.boolean()),
});

const blockSchema = z.strictObject({
  open: nonEmpty,
  middle: about('A regex for a word between the two, such as else', nonEmpty),
  close: nonEmpty,
  optional: about('Its closer may be missing, and a closer may stand alone', z.boolean()),
  tag: about(
    'It is a tag or an environment: its group "name" is painted by tag-pairs, and edited in both places',
    z.boolean(),
  ),
  within: about('Its words do not count inside brackets', z.literal('none')),
});

const names = z.union([z.string(), strings]);

const tagsSchema = z.strictObject({
  ignoreCase: about('Names are the same in either case', z.boolean()),
  void: about('Elements that have no end tag: a list, or names parted by spaces', names),
  raw: about('Elements whose text holds no tags', names),
  rawIf: about(
    'For each element that is raw only sometimes, a regex for the attributes that make it so',
    z.record(z.string(), nonEmpty),
  ),
  endedBy: about('For each element whose end tag is optional, the start tags that end it', z.record(z.string(), names)),
});

const expressionsSchema = z.strictObject({
  operators: about('Levels of operators, loosest first: "left + -", "right =", "none < >", "prefix - !"', strings),
  access: about('Operators that select a member', z.string()),
  postfix: about('Operators that follow their operand', z.string()),
  opens: about('Tokens that any expression may follow', z.string()),
  closes: about('Tokens that any expression may precede', z.string()),
  declares: about('Words after which name(…) is no call', z.string()),
  values: about('Keywords that are operands', z.string()),
  ownBrackets: about('Words and operators whose expression needs brackets of its own', z.string()),
  unmixed: about('Pairs of operators that need parentheses between them', strings),
  misparsed: about('Operators that the grammar groups wrongly', z.string()),
  continues: about('Words that go on with the statement before them, such as else', z.string()),
  bareLists: about('Tokens beside which a list with no brackets is one value', z.string()),
  looser: about('Words that bind more loosely than an assignment', z.string()),
  lastItem: about('A regex for an argument that no other may follow', z.string()),
  callees: about('Keywords that start an operand where a parenthesis or a member follows', z.string()),
  sigils: about('Tokens that may lead a name, as a part of it', z.string()),
  constructs: about('Words that are a part of the operand after them, such as new', z.string()),
  notCallees: about('Names that look like callees, but do not give their argument', z.string()),
  needsCall: about('Words after which a call is a statement of its own kind', z.string()),
  notPositional: about('A regex for an argument that is named, spread or no expression', nonEmpty),
  continuation: about('A regex for text that joins two lines', nonEmpty),
  traits: about('What else a rewrite must know', z.array(z.enum(TRAITS))),
});

const listsSchema = z.strictObject({
  brackets: about(
    'The openers of lists whose items are parted by commas; by default all, if it has expressions',
    z.string(),
  ),
  trailingComma: about('Those after whose last item a formatter puts a comma, when each has a line', z.string()),
  padded: about('Those that usually have a space inside, on one line', z.string()),
  oneTuples: about('(a,) differs from (a)', z.boolean()),
  breaks: about('false if a list cannot simply be broken into lines', z.boolean()),
  lineEnd: about('What ends a line of a list that goes on', nonEmpty),
  lineStart: about('What starts each further line of a list', nonEmpty),
  indentsCloser: about('A closer on a line of its own must be indented like the items', z.boolean()),
});

const nodesSchema = z.strictObject({
  preamble: about('What a file must start with for its text to be code', z.string()),
  opaque: about('Node types whose inside the grammar does not read', strings),
  ambiguous: about('Node types that the grammar also makes of real calls', strings),
  calls: about('Node types that are calls', strings),
  lists: about('Node types of the lists that tokens cannot tell from a block or from text', strings),
  comments: about(
    'Node types that are comments. With these, the grammar and not the delimiters gives the skeleton',
    strings,
  ),
  strings: about('Node types that are strings', strings),
  texts: about('Those of the strings that have no quotes, and so may be code that a syntax error took in', strings),
  interpolations: about('Node types that are code inside a string', strings),
  plain: about('Node types in which brackets do not count', strings),
  loose: about('Node types whose own parentheses do not pair', strings),
});

export const languageSchema = z.strictObject({
  id: described(
    "The language's name. A known one changes that language",
    z.string().check(z.regex(/^[a-z][a-z0-9-]*$/)),
  ),
  extends: about('The language to start from', nonEmpty),
  linguist: about("Only in a built-in language: Linguist's names for it, which bring its files and aliases", strings),
  aliases: about("Editors' ids and fence names", strings),
  files: about('Globs of its files', oneOrMore),
  shebangs: about('Interpreters that a #! line may name', strings),
  refines: about("Editors' ids over which this language's files win", strings),
  signs: about('Only in a built-in language: regexes that show a file of the one it extends to be in it', strings),
  guessed: about('Only in a built-in language: it stands in for code of unknown type', z.boolean()),
  countsAs: about('Other languages whose rules apply too', strings),
  comments: about('Its comments', z.array(delimiterSchema)),
  strings: about('Its strings', z.array(delimiterSchema)),
  plain: about('Regexes for code in which no delimiter or bracket counts', strings),
  entries: about(
    'A regex for the start of an entry, which ends where its first bracket closes. Text between entries is a comment',
    nonEmpty,
  ),
  casePatterns: about(
    'Regexes for what a pattern that ends with a lone ")" comes after, and for the word that may come in its place',
    z.strictObject({ after: nonEmpty, unless: nonEmpty }),
  ),
  elements: about(
    "An element may stand where a value is due, as JSX's does; with `literals`, as Scala's XML does",
    z.union([z.boolean(), z.literal('literals')]),
  ),
  doubts: about(
    'Regexes for code that the delimiters may misread; only a file with one is read from its tree',
    strings,
  ),
  brackets: about("Pairs, such as '()'", z.array(z.string().check(z.length(2))).check(z.maxLength(10))),
  pairing: about(
    'Whether brackets are painted and checked, only painted, or neither',
    z.enum(['check', 'paint', 'none']),
  ),
  blocks: about(
    'Words that pair, each a regex; \\k<name> in close is what open captured',
    z.array(blockSchema).check(z.maxLength(MAX_BLOCKS)),
  ),
  tags: about('It is markup, with tags as in XML', tagsSchema),
  blockPairing: about(
    'Whether a lone block word or tag is an error; by default, if a lone bracket is',
    z.enum(['check', 'paint']),
  ),
  textPairing: about(
    'Whether a comment or long string that never ends is an error; by default, if a lone bracket is',
    z.enum(['check', 'paint']),
  ),
  variables: about(
    'A regex for a variable in a string, which starts with $, and one for the openers of strings that have none',
    z.strictObject({ match: nonEmpty, raw: z.optional(nonEmpty) }),
  ),
  emptyBlock: about('The statement that a block must hold if it has no other', nonEmpty),
  indentation: about('Its blocks are indented', z.boolean()),
  indentUnit: about('One level of indentation, for a file that has none yet (default four spaces)', nonEmpty),
  indentMarks: about(
    'Characters that count as indentation when they start a line before a space, as the dash of an item does',
    nonEmpty,
  ),
  wrappedValue: about(
    'A regex for a line whose value goes on in the lines indented below it, which are no block',
    nonEmpty,
  ),
  templateMarks: about(
    'Texts which show that code is a template, so that its brackets and blocks cannot be checked',
    strings,
  ),
  dialects: about('The built-in sets of quirks that it has', z.array(z.enum(DIALECT_NAMES))),
  wordTail: about('A regex for text that goes on with a word, such as the -Item of Get-Item', nonEmpty),
  wordSuffixes: about('Characters that may end a word, such as the ? of empty?', nonEmpty),
  preprocessor: about('Lines that start with # are directives, as in C', z.boolean()),
  keywords: about('Its keywords', z.union([z.string(), strings])),
  ignoreCase: about('Words are the same in either case', z.boolean()),
  wordChars: about('Characters of a word, besides letters, digits and _', z.string()),
  prose: about('It is text, not code', z.boolean()),
  directives: about('A regex for comments that remove-comments must leave', nonEmpty),
  lastColumn: about('The column past which a compiler reads no code', z.int().check(z.gte(1))),
  expressions: about('How expressions group; false if it has none', z.union([z.literal(false), expressionsSchema])),
  lists: about('How its lists are written', listsSchema),
  grammar: about("A tree-sitter parser's .wasm file. Not allowed in a project's rule file", nonEmpty),
  nodes: about("What the grammar's node types mean", nodesSchema),
});

export type LanguageSpec = z.infer<typeof languageSchema>;
export type BlockSpec = z.infer<typeof blockSchema>;
export type TagsSpec = z.infer<typeof tagsSchema>;
export type DelimiterSpec = z.infer<typeof delimiterSchema>;
export type ExpressionsSpec = z.infer<typeof expressionsSchema>;
export type NodesSpec = z.infer<typeof nodesSchema>;
