import { basename } from 'node:path';
import { ErrorCodes, type Location, MessageType, type Position, ResponseError } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { explain } from '../engine/explain';
import type { Query } from '../engine/query';
import { rewrite } from '../engine/rewrite';
import { search } from '../engine/search';
import { type DocumentEdits, rangesIn, toTextEdits, toWorkspaceEdit } from './ranges';
import type { Session } from './session';
import { nameOf } from './uris';
import { type Request, visitDocuments } from './visit';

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
      throw error instanceof UserError ? new ResponseError(ErrorCodes.InvalidParams, error.message) : error;
    }
  });
}

/** The arguments of `nestlight.rewrite` that stand for a query. */
export function argumentsFor(query: Query): Arguments {
  return 'rules' in query ? { rule: query.rules, name: query.subject } : query;
}

export function tellOfSkips(session: Session, skips: readonly Skipped[]): void {
  if (!skips.length) return;
  const lines = skips.map(({ uri, line, reason }) => `${basename(nameOf(uri))}:${line + 1}: ${reason}`);
  const more = lines.length > MOST_SKIPS_TOLD ? `; the server's log lists all` : '';
  session.tell(`skipped ${lines.length}: ${lines.slice(0, MOST_SKIPS_TOLD).join('; ')}${more}`);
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

async function rewriteCommand(
  session: Session,
  args: Arguments,
  request: Request,
): Promise<{ rewritten: number; files: number; skipped: Skipped[] }> {
  const query = queryOf(args, true);
  if (typeof args.uri !== 'string' && args.workspace !== true)
    throw new UserError('the argument needs "uri", or "workspace": true');
  const changed: DocumentEdits[] = [];
  const skipped: Skipped[] = [];
  let rewritten = 0;
  await visitDocuments(
    session,
    { ...request, query, rewrites: true, uri: args.workspace === true ? undefined : args.uri },
    (document, uri, version) => {
      const built = rewrite(document, query);
      if (built.edits.length)
        changed.push({ uri, version, edits: toTextEdits(document.text, built.edits, session.client.encoding) });
      for (const { from, reason } of built.skips) skipped.push({ uri, line: document.text.lineAt(from), reason });
      rewritten += built.rewritten;
    },
  );
  tellOfSkips(session, skipped);
  if (!rewritten && !skipped.length) session.tell('nothing matched', MessageType.Info);
  const result = changed.length
    ? await session.connection.workspace.applyEdit({
        label: 'nestlight',
        edit: toWorkspaceEdit(session.client, changed),
      })
    : undefined;
  if (result?.applied === false)
    throw new UserError(`the editor did not apply the edit${result.failureReason ? `: ${result.failureReason}` : ''}`);
  return { rewritten, files: changed.length, skipped };
}

async function searchCommand(session: Session, args: Arguments, request: Request): Promise<Location[]> {
  const query = queryOf(args, false);
  const locations: Location[] = [];
  await visitDocuments(session, { ...request, query, rewrites: false, uri: args.uri ?? undefined }, (document, uri) => {
    const rangeOf = rangesIn(document.text, session.client.encoding);
    for (const hit of search(document, query)) locations.push({ uri, range: rangeOf(hit) });
  });
  return locations.sort((a, b) => (a.uri < b.uri ? -1 : a.uri > b.uri ? 1 : 0));
}

async function explainCommand(session: Session, { uri, position }: Arguments, { token }: Request): Promise<string[]> {
  if (typeof uri !== 'string' || !position) throw new UserError('the argument needs "uri" and "position"');
  const lines = await session.answer({ textDocument: { uri } }, token, (open, document) =>
    explain(document, open.spanOf({ start: position, end: position }).from),
  );
  if (!lines) throw new UserError(`${uri} is not open`);
  return lines;
}
