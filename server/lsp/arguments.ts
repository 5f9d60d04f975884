// The one object that each command takes.
import type { Position, Range } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { PatternQuery, Query } from '../engine/query';
import type { CheckedEdit } from './edits';
import type { Request } from './progress';
import type { Visit } from './visit';
import type { BufferText } from './visit-one';

export interface Arguments {
  readonly pattern?: string;
  readonly template?: string;
  readonly regex?: boolean;
  readonly preserveCase?: boolean;
  readonly rule?: string | readonly string[];
  /** With the rule `unwrap-call`, the callee. */
  readonly name?: string;
  readonly tags?: boolean;
  readonly safeFixes?: boolean;
  readonly wrap?: string;
  readonly uri?: string;
  readonly range?: Range;
  readonly workspace?: boolean;
  readonly root?: string;
  readonly globs?: readonly string[];
  readonly buffers?: readonly BufferText[];
  readonly preview?: boolean;
  /** The changes of a preview that are to be made. */
  readonly chosen?: readonly { readonly uri: string; readonly id: string }[];
  /** What a code action puts in: matches to leave, the text that `position` is in, and what it learnt. */
  readonly except?: Arguments['chosen'];
  readonly stamp?: string;
  readonly learnt?: PatternQuery['learnt'];
  /** For a plugin: show the changes before making them. */
  readonly review?: boolean;
  /** False returns the edit, for a plugin that checks its buffers and applies it itself. */
  readonly apply?: boolean;
  readonly edit?: CheckedEdit;
  readonly position?: Position;
  readonly to?: string;
  readonly count?: number;
}

/** The arguments of `nestlight.rewrite` that stand for a query. */
export function argumentsFor(query: Query): Arguments {
  if ('atCursor' in query) return { rule: query.atCursor };
  return 'rules' in query ? { rule: query.rules, name: query.subject } : query;
}

export function visitOf(args: Arguments, request: Request, rewrites: boolean): Visit {
  const query = queryOf(args, rewrites);
  const uri = args.workspace === true ? undefined : (args.uri ?? undefined);
  const root = args.root ?? undefined;
  const range =
    'atCursor' in query && args.position ? { start: args.position, end: args.position } : (args.range ?? undefined);
  if (rewrites && uri === undefined && args.workspace !== true)
    throw new UserError('the argument needs "uri", or "workspace": true');
  if ([uri, root].some((value) => value !== undefined && typeof value !== 'string'))
    throw new UserError('"uri" and "root" must be strings');
  if (range && !(uri && range.start && range.end))
    throw new UserError('"range" needs "start" and "end", and the "uri" of one document');
  if ('wrap' in query && !range) throw new UserError('"wrap" needs the "range" of the selection');
  const [buffers, globs] = [asList(args.buffers), asList(args.globs)];
  if (!buffers.every((buffer) => typeof buffer?.uri === 'string' && typeof buffer.text === 'string'))
    throw new UserError('each of "buffers" needs "uri" and "text"');
  if (!globs.every((glob) => typeof glob === 'string' && /[^!]/.test(glob)))
    throw new UserError('each of "globs" must be a glob, such as "src/**" or "!*.min.js"');
  return { ...request, query, rewrites, uri, range, root, globs, buffers };
}

/** Lua cannot tell an empty list from an empty map. */
export function asList<T>(value: T | readonly T[] | undefined): T[] {
  return value && typeof value === 'object' ? Object.values(value) : value ? [value] : [];
}

function queryOf(args: Arguments, rewrites: boolean): Query {
  const { pattern, template, regex, preserveCase, rule, name, tags, safeFixes, wrap, position, learnt } = args;
  if (safeFixes && rewrites) return { safeFixes: true };
  if (typeof wrap === 'string' && rewrites) return { wrap };
  if (typeof rule === 'string' && position && rewrites) return { atCursor: rule };
  if (rule || (tags && !rewrites))
    return { rules: asList(rule).map(String), subject: name ? String(name) : undefined, tags: tags === true };
  if (typeof pattern !== 'string') throw new UserError('the argument needs "pattern" or "rule"');
  if (rewrites && typeof template !== 'string') throw new UserError('the argument needs "template"');
  return {
    pattern,
    template: rewrites ? template : undefined,
    regex: regex === true,
    preserveCase: preserveCase === true,
    learnt: learnt
      ? { done: textOf(learnt.done), family: textOf(learnt.family), receivers: { ...learnt.receivers } }
      : undefined,
  };
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
