import { basename } from 'node:path';
import { ErrorCodes, type Location, MessageType, type Position, ResponseError } from 'vscode-languageserver/node';
import { bugReport, UserError } from '../base/errors';
import type { Query } from '../engine/query';
import type { Built } from '../workspace/errand';
import { type CheckedEdit, fingerprintOf, toDocumentEdits, toWorkspaceEdit } from './edits';
import type { Request } from './progress';
import { rangesIn } from './ranges';
import type { Session } from './session';
import { nameOf } from './uris';
import { type Visit, visitDocuments } from './visit';
import type { BufferText } from './visit-one';

interface Arguments {
  readonly pattern?: string;
  readonly template?: string;
  readonly regex?: boolean;
  readonly preserveCase?: boolean;
  readonly rule?: string | readonly string[];
  /** With the rule `unwrap-call`, the callee. */
  readonly name?: string;
  readonly safeFixes?: boolean;
  readonly uri?: string;
  readonly workspace?: boolean;
  readonly root?: string;
  readonly buffers?: readonly BufferText[];
  /** False returns the edit, for a plugin that checks its buffers and applies it itself. */
  readonly apply?: boolean;
  readonly edit?: CheckedEdit;
  readonly position?: Position;
}

interface Skipped {
  readonly uri: string;
  readonly line: number;
  readonly reason: string;
}

const MOST_SKIPS_TOLD = 5;

export const COMMANDS: Readonly<
  Record<string, (session: Session, args: Arguments, request: Request) => Promise<unknown>>
> = {
  'nestlight.rewrite': rewriteCommand,
  'nestlight.search': searchCommand,
  'nestlight.explain': explainCommand,
  'nestlight.applyEdit': applyEditCommand,
};

export function serveCommands(session: Session): void {
  session.connection.onExecuteCommand(async ({ command, arguments: list }, token, progress) => {
    session.demandRunning();
    try {
      if (!Object.hasOwn(COMMANDS, command)) throw new UserError(`unknown command "${command}"`);
      if (typeof list?.[0] !== 'object' || !list[0]) throw new UserError(`${command} takes one object as its argument`);
      // The library takes the token out of the parameters, and hands over a reporter that has it or a mute one.
      return await COMMANDS[command](session, list[0], { token, progress, hasProgressToken: '_token' in progress });
    } catch (error) {
      if (error instanceof UserError) throw new ResponseError(ErrorCodes.InvalidParams, error.message);
      throw error instanceof ResponseError ? error : new ResponseError(ErrorCodes.InternalError, bugReport(error));
    }
  });
}

/** The arguments of `nestlight.rewrite` that stand for a query. */
export function argumentsFor(query: Query): Arguments {
  return 'rules' in query ? { rule: query.rules, name: query.subject } : query;
}

/** An editor has no `--force`. */
export const withoutFlag = (reason: string): string => reason.replace(/; --force .*/, '');

export function tellOfSkips(session: Session, skips: readonly Skipped[]): void {
  if (!skips.length) return;
  const lines = [
    ...new Set(skips.map(({ uri, line, reason }) => `${basename(nameOf(uri))}:${line + 1}: ${withoutFlag(reason)}`)),
  ];
  const more = lines.length > MOST_SKIPS_TOLD ? `; the server's log lists all` : '';
  session.tell(`skipped ${skips.length}: ${lines.slice(0, MOST_SKIPS_TOLD).join('; ')}${more}`);
  if (more)
    session.connection.console.warn(
      skips.map(({ uri, line, reason }) => `${nameOf(uri)}:${line + 1}: skipped: ${reason}`).join('\n'),
    );
}

function queryOf(
  { pattern, template, regex, preserveCase, rule, name, safeFixes }: Arguments,
  rewrites: boolean,
): Query {
  if (safeFixes && rewrites) return { safeFixes: true };
  if (rule) return { rules: [rule].flat().map(String), subject: name ? String(name) : undefined };
  if (typeof pattern !== 'string') throw new UserError('the argument needs "pattern" or "rule"');
  if (rewrites && typeof template !== 'string') throw new UserError('the argument needs "template"');
  return {
    pattern,
    template: rewrites ? template : undefined,
    regex: regex === true,
    preserveCase: preserveCase === true,
  };
}

function visitOf(args: Arguments, request: Request, rewrites: boolean): Visit {
  const query = queryOf(args, rewrites);
  const uri = args.workspace === true ? undefined : (args.uri ?? undefined);
  const [root, buffers] = [args.root ?? undefined, args.buffers ?? []];
  if (rewrites && uri === undefined && args.workspace !== true)
    throw new UserError('the argument needs "uri", or "workspace": true');
  if ([uri, root].some((value) => value !== undefined && typeof value !== 'string'))
    throw new UserError('"uri" and "root" must be strings');
  // Lua cannot tell an empty list from an empty map.
  const list = Array.isArray(buffers) ? buffers : Object.values(buffers);
  if (!list.every((buffer) => typeof buffer?.uri === 'string' && typeof buffer.text === 'string'))
    throw new UserError('each of "buffers" needs "uri" and "text"');
  return { ...request, query, rewrites, uri, root, buffers: list };
}

async function rewriteCommand(
  session: Session,
  args: Arguments,
  request: Request,
): Promise<{ rewritten: number; files: number; skipped: Skipped[]; edit?: CheckedEdit }> {
  const { client } = session;
  const visit = visitOf(args, request, true);
  if (args.apply !== false) demandApplyEdit(session);
  const visited = await visitDocuments(session, visit, (source, { built }) => {
    const { edits, skips, rewritten } = built as Built;
    return {
      rewritten,
      changed: edits.length ? toDocumentEdits(client, source, edits) : undefined,
      skipped: skips.map(({ from, reason }) => ({
        uri: source.uri,
        line: source.document.text.lineAt(from),
        reason: withoutFlag(reason),
      })),
    };
  });
  const stale = visited.find(({ result, isStale }) => result?.changed && isStale?.());
  if (stale)
    throw new UserError(
      `${basename(nameOf(stale.uri))} changed on disk meanwhile; nothing was changed, so run it again`,
    );
  const changed = visited.flatMap(({ result }) => result?.changed ?? []);
  const rewritten = visited.reduce((sum, { result }) => sum + (result?.rewritten ?? 0), 0);
  const skipped = visited.flatMap(({ uri, result, faults }) => [
    ...faults.map((reason) => ({ uri, line: 0, reason })),
    ...(result?.skipped ?? []),
  ]);
  tellOfSkips(session, skipped);
  if (!rewritten && !skipped.length) session.tell('nothing matched', MessageType.Info);
  const counts = { rewritten, files: changed.length, skipped };
  if (!changed.length) return counts;
  const edit = toWorkspaceEdit(client, changed);
  if (args.apply === false) return { ...counts, edit };
  await apply(session, edit);
  return counts;
}

async function searchCommand(session: Session, args: Arguments, request: Request): Promise<Location[]> {
  const visit = visitOf(args, request, false);
  const visited = await visitDocuments(session, visit, ({ uri, document }, { matches = [] }) => {
    const rangeOf = rangesIn(document.text, session.client.encoding);
    return matches.map((hit) => ({ uri, range: rangeOf(hit) }));
  });
  tellOfSkips(
    session,
    visited.flatMap(({ uri, faults }) => faults.map((reason) => ({ uri, line: 0, reason }))),
  );
  return visited.flatMap(({ result }) => result ?? []).sort((a, b) => (a.uri < b.uri ? -1 : a.uri > b.uri ? 1 : 0));
}

/** Applies an action's edit, unless its document has changed since the action was offered. */
async function applyEditCommand(session: Session, { edit }: Arguments): Promise<null> {
  if (typeof edit?.expects !== 'object' || !edit.expects)
    throw new UserError('the argument needs an "edit" from a code action');
  demandApplyEdit(session);
  for (const [uri, fingerprint] of Object.entries(edit.expects)) {
    const { document, loneCrs } = session.documents.get(uri) ?? {};
    if (!document || !loneCrs || fingerprintOf({ document, loneCrs }) !== fingerprint)
      throw new UserError(`${basename(nameOf(uri))} has changed since this action was offered; nothing was changed`);
  }
  await apply(session, edit);
  return null;
}

function demandApplyEdit({ client }: Session): void {
  if (!client.appliesEdits)
    throw new UserError(
      'this editor does not take edits from a server; pass "apply": false to get the edit as the result',
    );
}

async function apply({ connection }: Session, edit: CheckedEdit): Promise<void> {
  const result = await connection.workspace.applyEdit({ label: 'nestlight', edit });
  if (result?.applied === false)
    throw new UserError(`the editor did not apply the edit${result.failureReason ? `: ${result.failureReason}` : ''}`);
}

async function explainCommand(session: Session, { uri, position }: Arguments, { token }: Request): Promise<string[]> {
  if (typeof uri !== 'string' || !position) throw new UserError('the argument needs "uri" and "position"');
  const lines = await session.answer({ textDocument: { uri } }, token, (open, document) =>
    document.explain(open.spanOf({ start: position, end: position }).from),
  );
  if (!lines) throw new UserError(`${uri} is not open`);
  return lines;
}
