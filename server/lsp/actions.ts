import {
  type CancellationToken,
  type CodeAction,
  type Command,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { unsliced } from '../base/slices';
import type { Document } from '../engine/document';
import { type Done, doTask } from '../workspace/errand';
import { type Deferred, editOf } from './action-forms';
import { Courier } from './courier';
import { menuAt } from './menu';
import { demandWanted } from './progress';
import type { Session } from './session';
import { tellOfSkips } from './skips';

/** Code actions: listing them, and building the edit of the one that was chosen. */
export function serveActions(session: Session): void {
  session.connection.onCodeAction((params, token) =>
    session.answer(params, token, (open, document) => {
      const actions = menuAt({ session, open, document }, params);
      return session.client.takesActionLiterals ? actions : actions.flatMap((action) => asCommand(session, action));
    }),
  );

  session.connection.onCodeActionResolve(async (action, token) => {
    const data = action.data as Deferred | undefined;
    if (!data?.task) return action;
    const sent = await sendAway(session, data, token);
    const edit = await session.answer({ textDocument: data }, token, (open, document) => {
      if (open.version !== data.version) return undefined;
      const { built, fault } =
        (sent?.document === document && sent.done) || unsliced(() => doTask(document, data.task));
      if (!built) throw new UserError(fault as string);
      tellOfSkips(
        session,
        built.skips.map(({ from, reason }) => ({ uri: open.uri, line: document.text.lineAt(from), reason })),
      );
      return editOf({ session, open, document }, built.edits);
    });
    if (!edit)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'the document changed since this action was offered');
    return { ...action, edit };
  });
}

async function sendAway(
  { documents, ruleSets }: Session,
  { uri, version, task }: Deferred,
  token: CancellationToken,
): Promise<{ document: Document; done?: Done } | undefined> {
  const open = documents.get(uri);
  const document = open?.version === version ? open.document : undefined;
  const courier = new Courier(ruleSets, () => demandWanted(token));
  try {
    return document && { document, done: await courier.send(document, task, open?.folder) };
  } finally {
    courier.dispose();
  }
}

/** For a client from before code actions had kinds and edits. */
function asCommand({ client }: Session, { title, command, edit }: CodeAction): Command[] {
  return client.appliesEdits ? [command ?? { title, command: 'nestlight.applyEdit', arguments: [{ edit }] }] : [];
}
