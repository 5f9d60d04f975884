import {
  type CodeAction,
  type CodeActionParams,
  CodeActionTriggerKind,
  LSPErrorCodes,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { QUICK_PARSE_LENGTH } from '../base/limits';
import type { Document } from '../engine/document';
import { type Choice, choicesAt } from '../engine/offers';
import type { Query } from '../engine/query';
import { rewrite, sitesFor } from '../engine/rewrite';
import type { Edit } from '../text/span';
import { argumentsFor, tellOfSkips } from './commands';
import type { OpenDocument } from './open-document';
import { toTextEdits, toWorkspaceEdit } from './ranges';
import type { Session } from './session';

const FIX_ALL = 'source.fixAll.nestlight';

/** What a listed action needs in order to be resolved. */
interface Deferred {
  readonly uri: string;
  readonly version: number;
  readonly query: Query;
}

/** Code actions: one match at once, a file when chosen, and the workspace through a command. */
export function serveActions(session: Session): void {
  session.connection.onCodeAction((params, token) =>
    session.answer(params, token, (open, document) => list(session, open, document, params)),
  );

  session.connection.onCodeActionResolve(async (action, token) => {
    const data = action.data as Deferred | undefined;
    if (!data?.query) return action;
    const edit = await session.answer({ textDocument: data }, token, (open, document) => {
      if (open.version !== data.version) return undefined;
      const built = rewrite(document, data.query);
      tellOfSkips(
        session,
        built.skips.map(({ from, reason }) => ({ uri: open.uri, line: document.text.lineAt(from), reason })),
      );
      return editOf(session, open, document, built.edits);
    });
    if (!edit)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'the document changed since this action was offered');
    return { ...action, edit };
  });
}

function list(
  session: Session,
  open: OpenDocument,
  document: Document,
  { range, context }: CodeActionParams,
): CodeAction[] {
  const isAutomatic = context?.triggerKind === CodeActionTriggerKind.Automatic;
  const only = context?.only;
  const wants = (kind: string): boolean =>
    only ? only.some((each) => each === '' || kind === each || kind.startsWith(`${each}.`)) : true;
  const wantsOne = (kind: string): boolean => wants(kind) && (!isAutomatic || kind.startsWith('quickfix.'));
  const wantsBulk = (kind: string): boolean => !isAutomatic && (only?.includes(kind) ?? true);
  const kindOf = (rule: string, isFix: boolean): string => `${isFix ? 'quickfix' : 'refactor.rewrite'}.${rule}`;

  const forFile = (title: string, kind: string, query: Query): CodeAction => {
    if (session.client.resolvesEdits) return { title, kind, data: { uri: open.uri, version: open.version, query } };
    // A command can say what it skipped, and keeps a large file's work out of the listing.
    const built = document.text.length < QUICK_PARSE_LENGTH ? rewrite(document, query) : undefined;
    if (built && !built.skips.length) return { title, kind, edit: editOf(session, open, document, built.edits) };
    return {
      title,
      kind,
      command: { title, command: 'nestlight.rewrite', arguments: [{ ...argumentsFor(query), uri: open.uri }] },
    };
  };

  const forOne = ({ rule, fixes, title, edits }: Choice, kind: string): CodeAction => {
    const diagnostics =
      fixes &&
      context?.diagnostics?.filter((found) => found.code === rule && open.spanOf(found.range).from === fixes.from);
    return {
      title,
      kind,
      edit: editOf(session, open, document, edits),
      ...(fixes ? { diagnostics, isPreferred: true } : {}),
    };
  };

  const isWanted = (kind: string): boolean =>
    wantsOne(kind) || wantsBulk(`${kind}.file`) || wantsBulk(`${kind}.workspace`);
  const choices = choicesAt(document, open.spanOf(range), (rule, isFix) => isWanted(kindOf(rule, isFix))).sort(
    (a, b) => Number(!a.fixes) - Number(!b.fixes),
  );
  const [single, bulk]: CodeAction[][] = [[], []];
  for (const choice of choices) {
    const kind = kindOf(choice.rule, choice.fixes !== undefined);
    const { title, query, hasSecondMatch } = choice.bulk;
    const where = (place: string): string => title.replace(/( \(.*\))?$/, (caveat) => ` in ${place}${caveat}`);
    if (wantsOne(kind)) single.push(forOne(choice, kind));
    if (wantsBulk(`${kind}.file`) && hasSecondMatch()) bulk.push(forFile(where('this file'), `${kind}.file`, query));
    if (wantsBulk(`${kind}.workspace`)) {
      const command = {
        title: where('the workspace'),
        command: 'nestlight.rewrite',
        arguments: [{ ...argumentsFor(query), workspace: true }],
      };
      bulk.push({ title: command.title, kind: `${kind}.workspace`, command });
    }
  }
  // Fixing on save is an automatic request that names this kind.
  if (wants(FIX_ALL) && (only || !isAutomatic) && sitesFor(document, { safeFixes: true }).length)
    bulk.push(forFile('Apply all safe nestlight fixes', FIX_ALL, { safeFixes: true }));
  return [...single, ...bulk];
}

function editOf(
  { client }: Session,
  { uri, version }: OpenDocument,
  { text }: Document,
  edits: readonly Edit[],
): WorkspaceEdit {
  return toWorkspaceEdit(client, [{ uri, version, edits: toTextEdits(text, edits, client.encoding) }]);
}
