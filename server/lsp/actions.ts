import { sep } from 'node:path';
import {
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Command,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { QUICK_PARSE_LENGTH } from '../base/limits';
import { unsliced } from '../base/slices';
import type { Built, Document } from '../engine/document';
import type { Choice } from '../engine/offers';
import type { Query } from '../engine/query';
import type { Edit } from '../text/span';
import { projectAround } from '../workspace/project';
import { argumentsFor } from './arguments';
import { Courier } from './courier';
import { type CheckedEdit, toDocumentEdits, toWorkspaceEdit } from './edits';
import type { OpenDocument } from './open-document';
import { demandWanted } from './progress';
import type { Session } from './session';
import { tellOfSkips } from './skips';
import { uriOf } from './uris';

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
    session.answer(params, token, (open, document) => {
      const actions = list(session, open, document, params);
      return session.client.takesActionLiterals ? actions : actions.flatMap((action) => asCommand(session, action));
    }),
  );

  session.connection.onCodeActionResolve(async (action, token) => {
    const data = action.data as Deferred | undefined;
    if (!data?.query) return action;
    const sent = await sendAway(session, data, token);
    const edit = await session.answer({ textDocument: data }, token, (open, document) => {
      if (open.version !== data.version) return undefined;
      const built = (sent?.document === document && sent.built) || unsliced(() => document.rewrite(data.query));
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

async function sendAway(
  { documents, ruleSets }: Session,
  { uri, version, query }: Deferred,
  token: CancellationToken,
): Promise<{ document: Document; built?: Built } | undefined> {
  const open = documents.get(uri);
  const document = open?.version === version ? open.document : undefined;
  const courier = new Courier(ruleSets, () => demandWanted(token));
  try {
    return (
      document && { document, built: (await courier.send(document, { query, rewrites: true }, open?.folder))?.built }
    );
  } finally {
    courier.dispose();
  }
}

function list(
  session: Session,
  open: OpenDocument,
  document: Document,
  { range, context }: CodeActionParams,
): CodeAction[] {
  const { client } = session;
  const isAutomatic = context?.triggerKind === CodeActionTriggerKind.Automatic;
  const only = context?.only;
  const wants = (kind: string): boolean =>
    only ? only.some((each) => each === '' || kind === each || kind.startsWith(`${each}.`)) : true;
  const wantsOne = (kind: string): boolean => wants(kind) && (!isAutomatic || kind.startsWith('quickfix.'));
  const wantsBulk = (kind: string): boolean => !isAutomatic && (only?.includes(kind) ?? true);
  const kindOf = (rule: string, isFix: boolean): string => `${isFix ? 'quickfix' : 'refactor.rewrite'}.${rule}`;

  const withEdit = (action: CodeAction, edits: readonly Edit[]): CodeAction[] => {
    try {
      return [{ ...action, edit: editOf(session, open, document, edits) }];
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  };

  const forFile = (title: string, kind: string, query: Query): CodeAction[] => {
    if (client.resolvesEdits && client.takesActionLiterals)
      return [{ title, kind, data: { uri: open.uri, version: open.version, query } }];
    // A command can say what it skipped, and keeps a large file's work out of the listing.
    const built =
      document.text.length < QUICK_PARSE_LENGTH || !client.appliesEdits
        ? unsliced(() => document.rewrite(query))
        : undefined;
    if (built && (!built.skips.length || !client.appliesEdits)) {
      const left = built.skips.length ? ` (${built.skips.length} skipped)` : '';
      return withEdit({ title: title + left, kind }, built.edits);
    }
    return [
      {
        title,
        kind,
        command: { title, command: 'nestlight.rewrite', arguments: [{ ...argumentsFor(query), uri: open.uri }] },
      },
    ];
  };

  const forOne = ({ rule, fixes, title, edits }: Choice, kind: string): CodeAction[] => {
    const diagnostics =
      fixes &&
      context?.diagnostics?.filter((found) => found.code === rule && open.spanOf(found.range).from === fixes.from);
    return withEdit({ title, kind, ...(fixes ? { diagnostics, isPreferred: true } : {}) }, edits);
  };

  const isWanted = (kind: string): boolean =>
    wantsOne(kind) || wantsBulk(`${kind}.file`) || wantsBulk(`${kind}.workspace`);
  const choices = document
    .choicesAt(open.spanOf(range), (rule, isFix) => isWanted(kindOf(rule, isFix)))
    .sort((a, b) => Number(!a.fixes) - Number(!b.fixes));
  const [single, bulk]: CodeAction[][] = [[], []];
  for (const choice of choices) {
    const kind = kindOf(choice.rule, choice.fixes !== undefined);
    if (wantsOne(kind)) single.push(...forOne(choice, kind));
    if (!choice.bulk) continue;
    const { title, query, hasSecondMatch } = choice.bulk;
    const where = (place: string): string => title.replace(/( \(.*\))?$/, (caveat) => ` in ${place}${caveat}`);
    if (wantsBulk(`${kind}.file`) && hasSecondMatch()) bulk.push(...forFile(where('this file'), `${kind}.file`, query));
    const workspace = client.appliesEdits && wantsBulk(`${kind}.workspace`) && workspaceOf(session, open);
    if (workspace) {
      const command = {
        title: where('the workspace'),
        command: 'nestlight.rewrite',
        arguments: [{ ...argumentsFor(query), ...workspace }],
      };
      bulk.push({ title: command.title, kind: `${kind}.workspace`, command });
    }
  }
  // Fixing on save is an automatic request that names this kind.
  if (wants(FIX_ALL) && (only || !isAutomatic) && document.targets({ safeFixes: true }).length)
    bulk.push(...forFile('Apply all safe nestlight fixes', FIX_ALL, { safeFixes: true }));
  return [...single, ...bulk];
}

/** A document outside the editor's folders is in another project, or in none: those folders are no guess to act on. */
function workspaceOf({ folders }: Session, { path }: OpenDocument): { workspace: true; root?: string } | undefined {
  if (!path || !folders.length || folders.some((folder) => path.startsWith(folder + sep))) return { workspace: true };
  const root = projectAround(path);
  return root === undefined ? undefined : { workspace: true, root: uriOf(root) };
}

/** For a client from before code actions had kinds and edits. */
function asCommand({ client }: Session, { title, command, edit }: CodeAction): Command[] {
  return client.appliesEdits ? [command ?? { title, command: 'nestlight.applyEdit', arguments: [{ edit }] }] : [];
}

function editOf(
  { client }: Session,
  { uri, version, loneCrs }: OpenDocument,
  document: Document,
  edits: readonly Edit[],
): CheckedEdit {
  return toWorkspaceEdit(client, [toDocumentEdits(client, { uri, version, document, loneCrs }, edits)]);
}
