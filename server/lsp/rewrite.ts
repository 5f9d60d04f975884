// The commands that change text.
import { basename } from 'node:path';
import { MessageType } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { Built } from '../engine/document';
import { type Arguments, visitOf } from './arguments';
import { type Change, changesOf, type Places, placesOf, stampOf } from './changes';
import { type CheckedEdit, fingerprintOf, toDocumentEdits, toWorkspaceEdit, undoOf } from './edits';
import type { Request } from './progress';
import type { Session } from './session';
import { type Skipped, tellOfSkips, withoutFlag } from './skips';
import { nameOf } from './uris';
import { keyOf, visitDocuments } from './visit';

interface Result {
  readonly rewritten: number;
  readonly files: number;
  readonly skipped: Skipped[];
  readonly changes?: Change[];
  readonly edit?: CheckedEdit;
  readonly undo?: CheckedEdit;
}

export async function rewriteCommand(session: Session, args: Arguments, request: Request): Promise<Result> {
  const { client } = session;
  const [chosen, except] = [args.chosen, args.except].map((places) => (places ? placesOf(places) : undefined));
  const visit = { ...visitOf(args, request, true), chosen, except };
  const expected = expectedOf(args, chosen, except);
  const [previews, returns] = [args.preview === true, args.apply === false];
  if (!previews && !returns) demandApplyEdit(session);
  const visited = await visitDocuments(session, visit, (source, { built, matches = [] }) => {
    const { edits, skips, rewritten } = built as Built;
    const changed = edits.length ? toDocumentEdits(client, source, edits) : undefined;
    return {
      rewritten,
      changed,
      stamp: expected.length ? stampOf(source) : undefined,
      changes: previews ? changesOf(client, source, edits, matches) : [],
      undo: changed && returns && !previews ? undoOf(client, source, edits) : undefined,
      skipped: skips.map(({ from, reason }) => ({
        uri: source.uri,
        line: source.document.text.lineAt(from),
        reason: withoutFlag(reason),
      })),
    };
  });
  const stale = visited.find(({ result, isStale }) => result?.changed && isStale?.());
  if (stale) throw new UserError(`${shown(stale.uri)} changed on disk meanwhile; nothing was changed, so run it again`);
  const stamps = new Map(expected.length ? visited.map(({ uri, result }) => [keyOf(uri), result?.stamp]) : []);
  for (const { uri, stamp, since, isNeeded } of expected)
    if (stamps.get(keyOf(uri)) !== stamp && (isNeeded || stamps.has(keyOf(uri))))
      throw new UserError(`${shown(uri)} has changed since ${since}; nothing was changed`);

  const changed = visited.flatMap(({ result }) => result?.changed ?? []);
  const rewritten = visited.reduce((sum, { result }) => sum + (result?.rewritten ?? 0), 0);
  const skipped = visited.flatMap(({ uri, result, faults }) => [
    ...faults.map((reason) => ({ uri, line: 0, reason })),
    ...(result?.skipped ?? []),
  ]);
  const counts = { rewritten, files: changed.length, skipped };
  if (previews) {
    const byFile = visited.toSorted((a, b) => (a.uri < b.uri ? -1 : 1));
    return { ...counts, changes: byFile.flatMap(({ result }) => result?.changes ?? []) };
  }
  tellOfSkips(session, skipped);
  if (!rewritten && !skipped.length && !chosen) session.tell('nothing matched', MessageType.Info);
  if (!changed.length) return counts;
  const edit = toWorkspaceEdit(client, changed);
  if (!returns) {
    await apply(session, edit);
    return counts;
  }
  const undos = visited.flatMap(({ result }) => result?.undo ?? []);
  return { ...counts, edit, undo: undos.length === changed.length ? toWorkspaceEdit(client, undos) : undefined };
}

/** Applies an action's edit, unless its document has changed since the action was offered. */
export async function applyEditCommand(session: Session, { edit }: Arguments): Promise<null> {
  if (typeof edit?.expects !== 'object' || !edit.expects)
    throw new UserError('the argument needs an "edit" from a code action');
  demandApplyEdit(session);
  for (const [uri, fingerprint] of Object.entries(edit.expects)) {
    const { document, loneCrs } = session.documents.get(uri) ?? {};
    if (!document || !loneCrs || fingerprintOf({ document, loneCrs }) !== fingerprint)
      throw new UserError(`${shown(uri)} has changed since this action was offered; nothing was changed`);
  }
  await apply(session, edit);
  return null;
}

/** The texts that the places in an argument were taken from. */
function expectedOf(
  { uri, stamp }: Arguments,
  chosen?: ReadonlyMap<string, Places>,
  except?: ReadonlyMap<string, Places>,
): { uri: string; stamp: string; since: string; isNeeded?: boolean }[] {
  const since = 'this action was offered';
  return [
    ...[...(chosen?.values() ?? [])].map((places) => ({ ...places, since: 'the review began', isNeeded: true })),
    ...[...(except?.values() ?? [])].map((places) => ({ ...places, since })),
    ...(uri && stamp ? [{ uri, stamp, since }] : []),
  ];
}

const shown = (uri: string): string => basename(nameOf(uri));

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
