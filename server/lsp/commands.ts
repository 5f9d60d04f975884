import { ErrorCodes, type Location, ResponseError } from 'vscode-languageserver/node';
import { bugReport, UserError } from '../base/errors';
import { type Arguments, visitOf } from './arguments';
import { explainCommand, moveCommand, selectCommand, tagsCommand } from './cursor';
import type { Request } from './progress';
import { rangesIn } from './ranges';
import { applyEditCommand, rewriteCommand } from './rewrite';
import type { Session } from './session';
import { tellOfSkips } from './skips';
import { visitDocuments } from './visit';

export const COMMANDS: Readonly<
  Record<string, (session: Session, args: Arguments, request: Request) => Promise<unknown>>
> = {
  'nestlight.rewrite': rewriteCommand,
  'nestlight.search': searchCommand,
  'nestlight.explain': explainCommand,
  'nestlight.applyEdit': applyEditCommand,
  'nestlight.move': moveCommand,
  'nestlight.select': selectCommand,
  'nestlight.tags': tagsCommand,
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
