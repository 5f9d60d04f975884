import { remembering } from '../base/remember';
import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import type { Edit, Span } from '../text/span';
import type { Mark } from './pairs/mark';
import type { Token } from './tokens';
import type { Answer, CallSite, Header, List, Operator, Placement, Shape, Side, Statement, Verdict } from './types';

/** What a language does that its tables cannot say. A hook that answers undefined leaves it to the general rule. */
export interface Dialect {
  /** A word that one of its `blocks` matched, as it really is; false if it is no block word here. */
  judgeMark?(skeleton: Skeleton, mark: Mark): Mark | false | undefined;
  /** The tags that start in a chunk of code. */
  tagsIn?(skeleton: Skeleton, index: number): Mark[] | undefined;
  /** Where a stretch ends that starts with `token` and whose commas part no items, such as a lambda's parameters. */
  pastParameters?(skeleton: Skeleton, token: Token): number | undefined;
  /** Whether the tokens can tell the items between `opener` and its partner apart. */
  isListSure?(skeleton: Skeleton, opener: number): boolean | undefined;
  /** Whether brackets that the tokens can part into items hold a list at all. */
  isItemList?(skeleton: Skeleton, opener: number): boolean | undefined;
  /** Whether a comma after a list's last item may be neither added nor taken away. */
  fixesLastComma?(skeleton: Skeleton, list: List): boolean | undefined;
  /** The end of an operand that starts with `token` and is no name, literal or pair, such as a type. */
  pastPrimary?(skeleton: Skeleton, token: Token): number | undefined;
  /** Where an operand really starts that seems to start at `offset`. */
  primaryStart?(skeleton: Skeleton, offset: number): number | undefined;
  /** Whether a bracket applies to the operand that ends at `offset`. */
  attaches?(skeleton: Skeleton, offset: number, opener: Pick<Token, 'from' | 'text' | 'broken'>): boolean | undefined;
  /** Whether the name after `token` is a member, though that is no `access` of the table. */
  selectsMember?(token: Token): true | undefined;
  /** Whether the bracket at `opener` holds statements, and not a literal's items. */
  holdsStatements?(skeleton: Skeleton, opener: number): boolean | undefined;
  /** The statement that starts with `first`. Its bodies are read at `depth` + 1. */
  statementFrom?(skeleton: Skeleton, first: Token, depth: number): Statement | undefined;
  /** Whether a statement ends between two neighbours. Without `first`, its start is not known: only a "yes" counts. */
  endsBetween?(skeleton: Skeleton, before: Token, after: Token, first?: Token): Answer | undefined;
  judgeCall?(skeleton: Skeleton, site: CallSite): Verdict | undefined;
  /** Whether a call may be assigned to, as in `*f(x) = 1`, and is still a call. */
  assignsToCalls?(): boolean | undefined;
  /** Whether the parenthesis at `opener` may belong to a macro, which can take an empty argument. */
  mayBeMacroCall?(skeleton: Skeleton, opener: number): boolean | undefined;
  /** What `token` is to an expression that starts at `offset`, after it. */
  leftSide?(skeleton: Skeleton, token: Token, offset: number): Side | undefined;
  /** The operator that a space between two operands is, where it applies the first to the second. `token` touches it. */
  application?(skeleton: Skeleton, token: Token): Operator | undefined;
  /** Whether an `access` of the table selects no member here. */
  isLooseAccess?(skeleton: Skeleton, token: Token): boolean | undefined;
  /** Whether an expression needs no parentheses, though the table cannot show that. */
  standsBare?(placement: Placement): true | undefined;
  /** Whether code is a type, which parentheses would break. */
  isType?(language: Language, shape: Shape): boolean | undefined;
  /** Whether two characters would be read as one token, though they are no operator. */
  fuses?(pair: string): boolean | undefined;
  /** Whether an expression needs parentheses for a reason that precedence does not show. */
  isHazardous?(placement: Placement): true | undefined;
  /** Whether the parentheses that are the placement's span do more than group. */
  needsOwnParentheses?(placement: Placement): true | undefined;
  /** Whether an expression needs parentheses beside a word that is no operator of the table, as in `a to b`. */
  needsGroupBesideWord?(shape: Shape): boolean | undefined;
  /** New text with whatever else keeps it one thing in its place, in a language with no parentheses for that. */
  fit?(placement: Placement): string | undefined;
  /** Whether a capture needs parentheses at `span` of the filled template, `target`. */
  groupsSlot?(source: Skeleton, site: Span, slot: Span, target: Skeleton, span: Span): boolean | undefined;
  /** Whether a word at `offset` is an argument of a command, and not its name. Undefined where no command stands. */
  isArgument?(skeleton: Skeleton, offset: number): boolean | undefined;
  /** What carries a command on to the next line, if that is no backslash. */
  lineJoiner?(): string;
  /** Whether some code ends with an operator that gives the call after it a first argument. */
  endsWithPipe?(code: string): boolean;
  /** Whether a call's arguments, in their parentheses, say where a pipe's value goes. */
  placesPipedValue?(list: string): boolean;
  /** Where the variable starts whose name is at `name`; -1 unless it is the one that has `sigil` when it stands alone. */
  variableStart?(skeleton: Skeleton, sigil: string, name: Span): number | undefined;
  /** Whether no statement may follow the one from `first` to `last` in its block. */
  mustEndBlock?(first: Token, last: Token): true | undefined;
  /** Whether a function with no parentheses, as in `print $a, $b`, takes a list, and may take a block. */
  hasListOperators?(): true;
  /** Whether a name is known to be a module or a global object, with no import in sight. */
  namesModule?(name: string): true | undefined;
  /** What a `case` must hold that has no other statement. */
  emptyCase?(): string | undefined;
  /** Why an expression cannot go there. `wraps` says that it would get parentheses. */
  refuse?(placement: Placement, wraps: boolean): string | undefined;
  /** Why a call cannot give way to this expression. `inner` is its shape without parentheses around it. */
  refuseForCall?(placement: Placement, inner: Shape): string | undefined;
  /** Whether `span` is a body that takes one statement, so that `replacement` may not be several. */
  isBareBody?(skeleton: Skeleton, span: Span, replacement: Shape): boolean | undefined;
  /** Whether a line that ends with `rest` may end outside code, where a comment would be text. */
  mayLeaveCode?(rest: string): boolean | undefined;
  /** The edits that add a line to the imports; none if they hold it already. */
  addImport?(skeleton: Skeleton, header: Header, line: string): Edit[] | undefined;
  /** Whether the text changes how its own brackets are read, so that a lone one need be no fault. */
  rereadsBrackets?(skeleton: Skeleton): boolean | undefined;
  /** For each of some sorted spans that is an import, by its start, the edit that deletes it. They do not overlap. */
  dropImports?(skeleton: Skeleton, deleted: readonly Span[]): Map<number, Edit> | undefined;
  /** Whether a comment means something to the compiler. */
  isDirective?(skeleton: Skeleton, comment: Span): boolean | undefined;
}

type Hook<Name extends keyof Dialect> = NonNullable<Dialect[Name]>;

let choose: (language: Language) => readonly Dialect[] = () => {
  throw new Error('the dialects are not installed');
};

type Hooks = Map<string, ((...args: unknown[]) => unknown)[]>;

const NONE: [] = [];
const gathered = remembering((language: Language) => {
  const hooks: Hooks = new Map();
  for (const [name, hook] of choose(language).flatMap((dialect) => Object.entries(dialect)))
    hooks.set(name, [...(hooks.get(name) ?? []), hook]);
  return hooks;
});
/** Nearly every question is about the same language as the last. */
let last: { readonly language: Language; readonly hooks: Hooks } | undefined;

/** Dialects are written with the structure's own functions, so it cannot import them: it is handed them. */
export function installDialects(chooser: typeof choose): void {
  choose = chooser;
}

/** The first answer that one of a language's dialects gives. */
export function ask<Name extends keyof Dialect>(
  language: Language,
  name: Name,
  ...args: Parameters<Hook<Name>>
): ReturnType<Hook<Name>> | undefined {
  for (const hook of hooksOf(language).get(name) ?? NONE) {
    const answer = hook(...args) as ReturnType<Hook<Name>> | undefined;
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export const hasHook = (language: Language, name: keyof Dialect): boolean => hooksOf(language).has(name);

function hooksOf(language: Language): Hooks {
  if (last?.language !== language) last = { language, hooks: gathered(language) };
  return last.hooks;
}
