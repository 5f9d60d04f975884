import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
  type WorkDoneProgressReporter,
} from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { SLICE_MS } from '../base/limits';
import type { Document } from '../engine/document';
import { checkQuery, type Query } from '../engine/query';
import { sitesFor } from '../engine/rewrite';
import { search } from '../engine/search';
import { causeOf } from '../workspace/files';
import { openFile, selects } from '../workspace/open-file';
import { type Entry, walk } from '../workspace/walk';
import type { OpenDocument } from './open-document';
import { startProgress } from './progress';
import type { Session } from './session';
import { pathOf, uriOf } from './uris';

export interface Request {
  readonly token: CancellationToken;
  readonly progress: WorkDoneProgressReporter;
  /** The client sent a token for `progress` to report on. */
  readonly hasProgressToken: boolean;
}

export interface Visit extends Request {
  readonly query: Query;
  readonly rewrites: boolean;
  /** Undefined for the whole workspace. */
  readonly uri?: string;
}

type Visitor = (document: Document, uri: string, version: number | null) => void;

/** Hands one document, or each in the workspace, to `visitor`. The text of an open document wins over its file. */
export async function visitDocuments(session: Session, visit: Visit, visitor: Visitor): Promise<void> {
  const { query, rewrites, uri } = visit;
  const path = uri === undefined ? undefined : pathOf(uri);
  const folders =
    uri === undefined
      ? [...session.folders, ...[...session.documents.values()].map(({ folder }) => folder)]
      : [path && dirname(path)];
  session.ruleSets.checkInAny(folders.length ? folders : [undefined], (ruleSet) =>
    checkQuery(query, ruleSet, rewrites),
  );
  if (uri === undefined) return visitWorkspace(session, visit, visitor);
  const open = session.documents.get(uri) ?? (path ? openByPath(session).get(realPath(path)) : undefined);
  if (open) {
    const done = await session.answer(
      { textDocument: open },
      visit.token,
      (_, document) => visitor(document, open.uri, open.version) ?? true,
    );
    if (!done) throw new UserError(`${uri}: ${open.failures.join('; ')}`);
    return;
  }
  const faults = path ? visitFile(session, { name: path, path, named: true }, query, visitor) : [`${uri} is not open`];
  if (faults.length) throw new UserError(faults.join('; '));
}

async function visitWorkspace(session: Session, visit: Visit, visitor: Visitor): Promise<void> {
  const { query } = visit;
  const progress = startProgress(session, visit, visit.rewrites ? 'Rewriting' : 'Searching');
  let deadline = performance.now() + SLICE_MS;
  const pause = async (message: string, share?: number): Promise<void> => {
    progress.report(message, share);
    await breathe();
    await breathe();
    if (progress.isCancelled())
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled; nothing was changed');
    deadline = performance.now() + SLICE_MS;
  };
  try {
    const entries: Entry[] = [];
    for (const entry of walk(session.folders)) {
      if (entries.push(entry) && performance.now() > deadline) await pause(`${entries.length} files found`);
    }
    const open = openByPath(session);
    const faults: string[] = [];
    const [fromDisk, walked] = [new Set<string>(), new Set<string>()];
    const real = new Map<string, string>();
    for (const [index, entry] of entries.entries()) {
      const folder = dirname(entry.path);
      if (!real.has(folder)) real.set(folder, realPath(folder));
      const path = `${real.get(folder)}${sep}${basename(entry.path)}`;
      (open.has(path) ? walked : fromDisk).add(path);
      if (!open.has(path)) faults.push(...visitFile(session, entry, query, visitor));
      if (performance.now() > deadline)
        await pause(`${index + 1} of ${entries.length} files`, (index + 1) / entries.length);
    }
    // Open documents come last and without a pause, so that no keystroke falls between them and the edit.
    for (const { document, uri, version, path } of session.documents.values()) {
      const key = path && realPath(path);
      if (key && fromDisk.has(key))
        throw new UserError(`${basename(key)} was opened meanwhile; nothing was changed, so run it again`);
      const belongs =
        !session.folders.length ||
        (key &&
          (walked.has(key) ||
            (isUnsaved(key) && session.folders.some((folder) => (path as string).startsWith(folder + sep)))));
      if (!document || !belongs || !selects({ query }, document.language, undefined, false)) continue;
      document.skeleton.provisional = false;
      visitor(document, uri, version);
    }
    if (faults.length)
      session.tell(
        `not processed: ${faults.slice(0, 5).join('; ')}${faults.length > 5 ? `; and ${faults.length - 5} more` : ''}`,
      );
  } finally {
    progress.done();
  }
}

/** Returns what went wrong. */
function visitFile(session: Session, entry: Entry, query: Query, visitor: Visitor): string[] {
  let document: Document | undefined;
  try {
    document = openFile(entry, (folder) => session.ruleSets.inForce(folder).ruleSet, { query })?.document;
    if (
      document &&
      !session.client.breaksAtLoneCr &&
      document.text.chunks.some(({ text }) => /\r(?!\n)/.test(text)) &&
      ('safeFixes' in query ? sitesFor(document, query) : search(document, query)).length
    ) {
      throw new UserError('it holds a lone CR, so this editor would count its lines otherwise; open it first');
    }
    if (document) visitor(document, uriOf(entry.path), null);
    return (document?.failures ?? []).map((failure) => `${entry.name}: ${failure}`);
  } catch (error) {
    return [`${entry.name}: ${causeOf(error)}`];
  } finally {
    document?.dispose();
  }
}

/** By real path: an editor may spell a URI otherwise than we do, or reach the file through a link. */
function openByPath({ documents }: Session): Map<string, OpenDocument> {
  return new Map([...documents.values()].flatMap((open) => (open.path ? [[realPath(open.path), open]] : [])));
}

function realPath(path: string): string {
  return isUnsaved(path) ? path : realpathSync.native(path);
}

const isUnsaved = (path: string): boolean => !existsSync(path);
