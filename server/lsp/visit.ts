import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { UserError } from '../base/errors';
import type { Document } from '../engine/document';
import { checkQuery, type Query } from '../engine/query';
import { faultOf } from '../workspace/job';
import { openFile, selects } from '../workspace/open-file';
import { stampOf } from '../workspace/rule-file';
import { type FileEntry, walk } from '../workspace/walk';
import type { Source } from './edits';
import { LoneCrs } from './lone-crs';
import { OpenDocument } from './open-document';
import { type Request, startProgress } from './progress';
import type { Session } from './session';
import { nameOf, pathOf, uriOf } from './uris';

/** An editor's own text of a buffer, which wins over its file and over our copy. */
export interface BufferText {
  readonly uri: string;
  readonly text: string;
  readonly languageId?: string;
}

export interface Visit extends Request {
  readonly query: Query;
  readonly rewrites: boolean;
  /** Undefined for the whole workspace. */
  readonly uri?: string;
  /** The folder that "workspace" means; by default, the editor's folders. */
  readonly root?: string;
  readonly buffers: readonly BufferText[];
}

/** What came of one text: the visitor's result, or why there is none or only a part. */
export interface Visited<T> {
  readonly uri: string;
  readonly result?: T;
  readonly faults: readonly string[];
  /** For a file: whether it is no longer as it was read. */
  readonly isStale?: () => boolean;
}

type Visitor<T> = (source: Source) => T;

/** Hands one document, or each in the workspace, to `visitor`. The editor's text of a file wins over the disk's. */
export async function visitDocuments<T>(session: Session, visit: Visit, visitor: Visitor<T>): Promise<Visited<T>[]> {
  const { query, rewrites, uri } = visit;
  const path = uri === undefined ? undefined : pathOf(uri);
  const roots = uri === undefined ? rootsOf(session, visit.root) : [];
  const folders =
    uri === undefined
      ? [...roots, ...[...session.documents.values()].map(({ folder }) => folder)]
      : [path ? dirname(path) : session.documents.get(uri)?.folder];
  session.ruleSets.checkInAny(folders.length ? folders : [undefined], (ruleSet) =>
    checkQuery(query, ruleSet, rewrites),
  );
  if (uri === undefined) return visitWorkspace(session, visit, roots, visitor);
  const held = heldTexts(session, visit).get(keyOf(uri));
  if (!held && !path) throw new UserError(`${uri} is not open`);
  // This waits for a large text's first parse, and lets other requests in meanwhile.
  if (held instanceof OpenDocument)
    await session.answer({ textDocument: held }, visit.token, (_, document) => document.settle());
  const visited = held
    ? visitHeld(session, held, query, visitor)
    : visitFile(session, { name: nameOf(uri), path: nameOf(uri), named: true }, query, visitor);
  if (visited.faults.length) throw new UserError(`${basename(nameOf(uri))}: ${visited.faults.join('; ')}`);
  return [visited];
}

function rootsOf(session: Session, root: string | undefined): readonly string[] {
  if (root === undefined) return session.folders;
  const path = pathOf(root);
  if (!path || !statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`"root" must be the URI of a project's folder, and ${root} is none`);
  return [path];
}

async function visitWorkspace<T>(
  session: Session,
  visit: Visit,
  roots: readonly string[],
  visitor: Visitor<T>,
): Promise<Visited<T>[]> {
  const { query } = visit;
  const progress = startProgress(session.connection, visit, visit.rewrites ? 'Rewriting' : 'Searching');
  try {
    /** By real path, as an editor may spell a URI otherwise than we do, or reach the file through a link. */
    const files = new Map<string, FileEntry>();
    const realFolders = new Map<string, string>();
    for (const entry of walk(roots)) {
      const folder = dirname(entry.path);
      if (!realFolders.has(folder)) realFolders.set(folder, realPath(folder));
      files.set(join(realFolders.get(folder) as string, basename(entry.path)), entry);
      if (progress.isDue()) await progress.pause(`${files.size} files found`);
    }
    const visited = new Map<string, Visited<T>>();
    const heldAtFirst = heldTexts(session, visit);
    for (const [key, entry] of files) {
      if (!heldAtFirst.has(key)) visited.set(key, visitFile(session, entry, query, visitor));
      if (progress.isDue()) await progress.pause(`${visited.size} of ${files.size} files`, visited.size / files.size);
    }
    // The editor's texts come last and without a pause, so that no keystroke falls between them and the edit.
    const held = heldTexts(session, visit);
    for (const key of heldAtFirst.keys()) {
      const closed = held.has(key) ? undefined : files.get(key);
      if (closed) visited.set(key, visitFile(session, closed, query, visitor));
    }
    const isNewFile = (key: string): boolean =>
      !existsSync(key) && roots.some((root) => key.startsWith(realPath(root) + sep));
    for (const [key, text] of held) {
      if (!roots.length || files.has(key) || isNewFile(key))
        visited.set(key, visitHeld(session, text, query, visitor, false));
    }
    return [...visited.values()];
  } finally {
    progress.done();
  }
}

function heldTexts({ documents }: Session, { buffers }: Visit): Map<string, OpenDocument | BufferText> {
  return new Map([...documents.values(), ...buffers].map((held) => [keyOf(held.uri), held]));
}

function visitHeld<T>(
  session: Session,
  held: OpenDocument | BufferText,
  query: Query,
  visitor: Visitor<T>,
  named = true,
): Visited<T> {
  const { uri } = held;
  const isOurs = held instanceof OpenDocument;
  const open = isOurs
    ? held
    : session.open({
        ...held,
        version: 0,
        languageId: held.languageId ?? session.documents.get(uri)?.languageId ?? '',
      });
  try {
    const { document, loneCrs } = open;
    if (!document) return { uri, faults: open.failures };
    if (!selects({ query }, document.language, undefined, named)) return { uri, faults: [] };
    const result = visitor({ uri, version: isOurs ? open.version : null, document, loneCrs });
    return { uri, result, faults: document.failuresOf('rules' in query ? query.rules : []) };
  } catch (error) {
    return { uri, faults: [faultOf(error)] };
  } finally {
    if (!isOurs) open.dispose();
  }
}

function visitFile<T>(session: Session, entry: FileEntry, query: Query, visitor: Visitor<T>): Visited<T> {
  const uri = uriOf(entry.path);
  let document: Document | undefined;
  try {
    const stamp = stampOf(entry.path);
    document = openFile(entry, (folder) => session.ruleSets.inForce(folder).ruleSet, { query })?.document;
    if (!document) return { uri, faults: [] };
    if (
      !session.client.breaksAtLoneCr &&
      document.text.chunks.some(({ text }) => /\r(?!\n)/.test(text)) &&
      ('safeFixes' in query ? document.targets(query) : document.search(query)).length
    ) {
      throw new UserError('it holds a lone CR, so this editor would count its lines otherwise; open it first');
    }
    const result = visitor({ uri, version: null, document, loneCrs: new LoneCrs(false) });
    return { uri, result, faults: document.failures, isStale: () => stampOf(entry.path) !== stamp };
  } catch (error) {
    return { uri, faults: [faultOf(error)] };
  } finally {
    document?.dispose();
  }
}

function keyOf(uri: string): string {
  const path = pathOf(uri);
  return path === undefined ? uri : realPath(path);
}

/** A file that does not exist yet may still lie in a folder that is reached through a link. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
