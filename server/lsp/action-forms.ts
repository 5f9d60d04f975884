// The forms that a code action takes: with its edit, with data to build that from, or with a command.
import { sep } from 'node:path';
import type { CodeAction } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { Document } from '../engine/document';
import type { Edit } from '../text/span';
import type { Task } from '../workspace/errand';
import { projectAround } from '../workspace/project';
import type { Arguments } from './arguments';
import { type CheckedEdit, type Source, toDocumentEdits, toWorkspaceEdit } from './edits';
import type { OpenDocument } from './open-document';
import type { Session } from './session';
import { uriOf } from './uris';

/** The document that actions are asked for. */
export interface Subject {
  readonly session: Session;
  readonly open: OpenDocument;
  readonly document: Document;
}

/** What a listed action needs in order to be resolved. */
export interface Deferred {
  readonly uri: string;
  readonly version: number;
  readonly task: Task;
}

export const sourceOf = ({ open: { uri, version, loneCrs }, document }: Subject): Source => ({
  uri,
  version,
  document,
  loneCrs,
});

export function editOf(subject: Subject, edits: readonly Edit[]): CheckedEdit {
  const { client } = subject.session;
  return toWorkspaceEdit(client, [toDocumentEdits(client, sourceOf(subject), edits)]);
}

/** None if the editor could not make the edit. */
export function withEdit(subject: Subject, action: CodeAction, edits: readonly Edit[]): CodeAction[] {
  try {
    return [{ ...action, edit: editOf(subject, edits) }];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Undefined if the editor does not resolve actions. */
export function withData(
  { session, open }: Subject,
  action: CodeAction,
  task: Omit<Task, 'rewrites'>,
): CodeAction[] | undefined {
  const data: Deferred = { uri: open.uri, version: open.version, task: { ...task, rewrites: true } };
  return session.client.resolvesEdits && session.client.takesActionLiterals ? [{ ...action, data }] : undefined;
}

export function withCommand({ session }: Subject, action: CodeAction, argument: Arguments): CodeAction[] {
  const command = { title: action.title, command: 'nestlight.rewrite', arguments: [argument] };
  return session.client.appliesEdits ? [{ ...action, command }] : [];
}

/** A document outside the editor's folders is in another project, or in none: those folders are no guess to act on. */
export function workspaceOf({
  session: { folders },
  open: { path },
}: Subject): { workspace: true; root?: string } | undefined {
  if (!path || !folders.length || folders.some((folder) => path.startsWith(folder + sep))) return { workspace: true };
  const root = projectAround(path);
  return root === undefined ? undefined : { workspace: true, root: uriOf(root) };
}
