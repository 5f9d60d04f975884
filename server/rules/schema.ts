import * as z from 'zod/mini';
import { about, described, languageSchema, nonEmpty, oneOrMore } from '../language/schema';

const word = z.union([nonEmpty, z.number()]);
const wordList = z.array(word);
const positive = z.int().check(z.gte(1));
const range = z.array(positive).check(z.minLength(1), z.maxLength(2));

/** A text is a regex. */
export type Condition = string | ConditionKeys;

export interface ConditionKeys {
  match?: string;
  is?: string;
  has?: string;
  inside?: string;
  followedBy?: string;
  precededBy?: string;
  kind?: string | string[];
  insideKind?: string | string[];
  parentKind?: string | string[];
  not?: Condition;
  any?: Condition[];
  all?: Condition[];
}

const condition: z.ZodMiniType<Condition> = z.union([nonEmpty, z.lazy(() => conditionKeys)]);
const conditions = z.array(condition).check(z.minLength(1));
const conditionKeys: z.ZodMiniType<ConditionKeys> = z.strictObject({
  match: about('A regex that is found in it', nonEmpty),
  is: about('A pattern that matches all of it', nonEmpty),
  has: about('A pattern that matches somewhere in it', nonEmpty),
  inside: about('A pattern, a match of which holds it', nonEmpty),
  followedBy: about('A pattern that matches later in the same block', nonEmpty),
  precededBy: about('A pattern that matches earlier in the same block', nonEmpty),
  kind: about('It is a syntax node of one of these types; `nestlight tree` shows them', oneOrMore),
  insideKind: about('It lies in a syntax node of one of these types', oneOrMore),
  parentKind: about('The smallest syntax node that holds more than it is of one of these types', oneOrMore),
  not: about('A condition that must not hold', condition),
  any: about('Conditions of which one must hold', conditions),
  all: about('Conditions that must all hold', conditions),
});
z.globalRegistry.add(condition, { id: 'Condition' });

const computedSchema = z.strictObject({
  each: about('A capture that holds the items of a list', nonEmpty),
  as: about('The template for each item, which is :[it]', z.string()),
  join: about('What stands between two of them (default ", ")', z.string()),
  where: about('Only the items for which this condition holds', condition),
  of: about('The capture to look up', nonEmpty),
  map: about(
    'What each text becomes; one that is not here stays',
    z.record(z.string(), z.union([z.string(), z.number()])),
  ),
});

const variantKeys = {
  words: about(
    'Whole words to find; words to add to, or remove from, a known rule; or the rule to take them from',
    z.union([
      wordList,
      z.strictObject({
        add: about('More words for a known rule', wordList),
        remove: about('Words that a known rule is to lose', wordList),
        from: about('The rule whose captures "name" are the words', nonEmpty),
        files: about('With all, a run over a tree collects them from all its files', z.literal('all')),
        except: about(
          'Rules whose captures "name", in any case and from all files of a run, are left out of the words',
          oneOrMore,
        ),
      }),
    ]),
  ),
  tag: about(
    'The words also count in any case as @word or word:, capture an owner, and enter the outline',
    z.boolean(),
  ),
  match: about('A JavaScript regex; named groups are captures', nonEmpty),
  start: about('A regex for the start of a region', nonEmpty),
  end: about('A regex for its end; \\k<name> is what start captured', nonEmpty),
  skip: about('A regex for text that cannot end the region', nonEmpty),
  nested: about('Each start inside needs its own end', z.boolean()),
  balanced: about('An end does not count within brackets opened after the start', z.boolean()),
  pattern: about('A pattern with holes, such as f(:[x])', nonEmpty),
  query: about('A tree-sitter query; @match is the region', nonEmpty),
  steps: about('Other rules, whose fixes are made in turn, as one edit', z.array(nonEmpty).check(z.minLength(1))),
  maxLines: about('How many lines a regex that holds \\n sees (default 20)', positive.check(z.lte(1000))),

  languages: about('The ids of the languages that it applies to', oneOrMore),
  files: about('Globs of the files that it applies to', oneOrMore),
  notFiles: about('Globs of files that it leaves alone', oneOrMore),
  inside: about("code, comment, string, prose or a rule's id", oneOrMore),
  notInside: about('Drops a match that starts in one of these', oneOrMore),
  within: about('The innermost bracket that must be open at the start, such as "{"; or none', oneOrMore),
  lines: about('[first, last], from 1; [first] runs to the end', range),
  columns: about('[first, last] screen columns, from 1; [first] runs to the end', range),
  tabWidth: about('The columns between tab stops (default 8)', positive.check(z.lte(100))),
  where: about(
    'A condition, or a regex, for each of these captures; 0 is the whole match',
    z.record(z.string(), condition),
  ),
  ifFile: about('A condition on the whole file', condition),
  notFollowedBy: about('A regex that must not match right after the match', nonEmpty),
  notPrecededBy: about('A regex that must not match right before the match', nonEmpty),
  ignoreCase: about('Match in either case', z.boolean()),

  style: about(
    'At most one colour, at most one background, and any attributes: "red onGray bold", or in quotes "#c16e0d on#202020"',
    oneOrMore,
  ),
  captures: about('A style for each of these captures', z.record(z.string(), oneOrMore)),
  line: about("The style covers the region's whole lines", z.boolean()),
  virtual: about('A rectangle is also painted where lines are too short to reach it, by our plugins', z.boolean()),
  color: about(
    'The capture, or true for the region, that spells a colour: it is shown as a swatch',
    z.union([nonEmpty, z.boolean()]),
  ),
  priority: about('Where regions overlap, the highest wins (default 0)', z.number()),
  fold: about('The region is a folding range', z.boolean()),
  symbol: about('The region is an entry in the outline, named by its capture "title" or its first line', z.boolean()),
  depthHint: about('Shows the depth at the right margin of its first and last line', z.boolean()),
  message: about('The text of a diagnostic; it may use :[captures]', nonEmpty),
  severity: about("The diagnostic's severity (default warning)", z.enum(['error', 'warning', 'info', 'hint'])),
  fix: about('A template that replaces the region', z.string()),
  let: about('More captures for fix and message, computed from others', z.record(z.string(), computedSchema)),
  ensure: about("Lines to put among the file's imports, if a fix was made and they are not there", oneOrMore),
  url: about("A page on the rule: the diagnostic's link", nonEmpty),
  title: about('The title of the fix', nonEmpty),
  statement: about('The fix is a statement, so a match that is a part of an expression is skipped', z.boolean()),
  safe: about('The fix never changes what correct code means', z.boolean()),
  at: about('The capture that the diagnostic and the fix apply to', nonEmpty),
  embed: about('The language of the body: an id, or :[capture]', nonEmpty),
  cursorLine: about("No tokens: the matches on the cursor's line are the document highlights", z.boolean()),
};

const exampleSchema = z.strictObject({
  text: described('The text to try the rule on', z.string()),
  finds: about('The text of each match, in order', z.array(z.union([z.string(), z.number()]))),
  fixed: about('The text after every fix', z.string()),
  messages: about('The message of each diagnostic, in order', z.array(z.string())),
  file: about('A file name, which chooses the language', nonEmpty),
});

function ruleSchemaWith<Keys extends typeof variantKeys>(keys: Keys) {
  return z.strictObject({
    id: described(
      "The rule's name. A known one changes or replaces that rule",
      z.string().check(z.regex(/^[a-z][a-z0-9-]*$/)),
    ),
    ...keys,
    variants: about(
      'Several matchers, each with the keys that differ',
      z.array(z.strictObject(keys)).check(z.minLength(1)),
    ),
    examples: about('Samples that `nestlight test` runs', z.array(exampleSchema)),
  });
}

const feature = (what: string): z.ZodMiniOptional<z.ZodMiniBoolean> =>
  about(`false leaves ${what} to another server`, z.boolean());

export const ruleFileSchema = z.strictObject({
  version: about('The version of this format', z.literal(1)),
  include: about('Rule files to read first, by their paths from this one', oneOrMore),
  inherit: about("The project's rule file further up is read first too", z.boolean()),
  ignore: about('Globs that walking passes over', oneOrMore),
  disable: about('Rules to turn off', z.nullable(z.array(nonEmpty))),
  enable: about('Rules to turn on', z.nullable(z.array(nonEmpty))),
  features: about(
    'Views to leave to another server',
    z.strictObject({
      occurrences: feature('document highlights'),
      symbols: feature('the outline'),
      folds: feature('folding'),
      diagnostics: feature('diagnostics'),
      selections: feature('selection ranges'),
      linkedEditing: feature('linked editing'),
      colors: feature('colour swatches'),
    }),
  ),
  tabWidth: variantKeys.tabWidth,
  rules: about('New rules, and changes to known ones', z.nullable(z.array(ruleSchemaWith(variantKeys)))),
  languages: about('Languages of your own, and changes to known ones', z.nullable(z.array(languageSchema))),
});

/** Its regexes see the whole body, and have no groups. With `balanced`, it ends at the partner of `start`'s last bracket. */
const hostCodeSchema = z.strictObject({
  start: nonEmpty,
  end: z.optional(nonEmpty),
  balanced: z.optional(z.boolean()),
  /** Why a match beside it is skipped, in place of the usual reason. */
  reason: z.optional(nonEmpty),
});

/** The files under grammars/ may also name a matcher or an action that is written in code. */
const builtInKeys = {
  ...variantKeys,
  builtin: z.optional(nonEmpty),
  action: z.optional(nonEmpty),
  /** A reason, written in code, for which a match of `match` or `start` is dropped. */
  unless: z.optional(nonEmpty),
  /** It came after the first release, so a user's rule of this id may be older, and replaces it whatever its matcher. */
  yields: z.optional(z.boolean()),
  /**
   * What holds the code that `embed` finds. A page's code is checked and rewritten with its host; an expression is only rewritten.
   * An expression's `start` may capture "block" if it holds statements, and "attribute" if a value's quote would end it.
   */
  embedding: z.optional(z.enum(['page', 'expression', 'prose', 'heredoc'])),
  /** It was added to a released rule, and gives way when a user changes what that rule looks for. */
  supplement: z.optional(z.boolean()),
  /** The languages in whose docstrings a tag counts as in a comment. */
  docstrings: z.optional(z.array(nonEmpty)),
  /** The captures "model" and "colour" are read as LaTeX's xcolor reads them. */
  xcolor: z.optional(z.boolean()),
  /** What the host replaces in the body before that is run, unless `start` has captured a group "verbatim". */
  hostCode: z.optional(z.array(hostCodeSchema)),
  /**
   * The kind of server that runs the body, which says what language that is in. Its expressions also count inside the
   * page's scripts and styles. One whose `start` has captured a group "comment" is a comment, delimiters and all.
   */
  serverCode: z.optional(nonEmpty),
  /** `skip` captures brackets as "opener" and "closer". Inside them only an `end` that captures "outermost" counts. */
  skipsBrackets: z.optional(z.boolean()),
};
export const builtInFileSchema = z.extend(ruleFileSchema, { rules: z.nullish(z.array(ruleSchemaWith(builtInKeys))) });

export type RuleFile = z.infer<typeof builtInFileSchema>;
export type RuleSpec = NonNullable<RuleFile['rules']>[number];
export type VariantSpec = NonNullable<RuleSpec['variants']>[number];
export type Example = z.infer<typeof exampleSchema>;
export type Features = NonNullable<RuleFile['features']>;
export type HostCodeSpec = z.infer<typeof hostCodeSchema>;
