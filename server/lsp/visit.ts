import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { Range } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import { passesGlobs } from '../base/globs';
import type { Document } from '../engine/document';
import { checkQuery } from '../engine/query';
import type { Span } from '../text/span';
import type { Task } from '../workspace/errand';
import { ignoredBy } from '../workspace/passed-over';
import { sourcesFor, wordsOf } from '../workspace/shared-words';
import { type FileEntry, walk } from '../workspace/walk';
import { Courier } from './courier';
import { demandWanted, type Request, startProgress } from './progress';
import { spanIn } from './ranges';
import type { Session } from './session';
import { nameOf, pathOf } from './uris';
import {
  type BufferText,
  type Held,
  type Prepared,
  prepared,
  type Round,
  type Visited,
  type Visitor,
  visitFile,
  visitHeld,
} from './visit-one';

type Places = ReadonlyMap<string, { readonly ranges: readonly Range[] }>;

export interface Visit extends Request, Pick<Task, 'query' | 'rewrites' | 'collects' | 'words'> {
  /** Undefined for the whole workspace. */
  readonly uri?: string;
  readonly range?: Range;
  /** The folder that "workspace" means; by default, the editor's folders. */
  readonly root?: string;
  readonly globs: readonly string[];
  /** Only these places are meant: by each text's `keyOf`, in order. */
  readonly chosen?: Places;
  readonly except?: Places;
  readonly buffers: readonly BufferText[];
}

/** Does a task on one document, or each in the workspace, and tells `visitor`. The editor's text of a file wins over the disk's. */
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
  if (uri === undefined)
    return visitWorkspace(session, await withSharedWords(session, visit, roots, folders), roots, visitor);
  const held = heldTexts(session, visit).get(keyOf(uri));
  if (!held && !path) throw new UserError(`${uri} is not open`);
  const courier = new Courier(session.ruleSets, () => demandWanted(visit.token));
  try {
    const round = roundOf(session, visit, visitor, courier);
    const visited = held
      ? visitHeld(round, await prepared(round, held, true))
      : await visitFile(round, { name: nameOf(uri), path: nameOf(uri), named: true });
    if (visited.faults.length) throw new UserError(`${basename(nameOf(uri))}: ${visited.faults.join('; ')}`);
    return [visited];
  } finally {
    courier.dispose();
  }
}

/** From all the files, also if only some changes were chosen: those would else not be found again. */
async function withSharedWords(
  session: Session,
  visit: Visit,
  roots: readonly string[],
  folders: readonly (string | undefined)[],
): Promise<Visit> {
  const rules = sourcesFor(new Set(folders.map((folder) => session.ruleSets.inForce(folder).ruleSet)), visit.query);
  if (!rules.length) return visit;
  const search = {
    ...visit,
    query: { rules },
    rewrites: false,
    collects: true,
    chosen: undefined,
    except: undefined,
    hasProgressToken: false,
  };
  const visited = await visitWorkspace(session, search, roots, (_, { names }) => names);
  return { ...visit, words: wordsOf(visited.flatMap(({ result }) => result ?? [])) };
}

function roundOf<T>(session: Session, visit: Visit, visitor: Visitor<T>, courier: Courier): Round<T> {
  const { query, rewrites, collects, words, range, chosen, except } = visit;
  const taskFor = (uri: string, { text }: Document): Task => {
    const spanOf = (each: Range): Span => spanIn(text, each, session.client.encoding);
    const spansOf = (places?: Places): Span[] | undefined =>
      places && (places.get(keyOf(uri))?.ranges ?? []).map(spanOf);
    return {
      query,
      rewrites,
      collects,
      words,
      within: range && spanOf(range),
      chosen: spansOf(chosen),
      except: spansOf(except),
    };
  };
  return { session, query, taskFor, visitor, courier };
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
  const progress = startProgress(session.connection, visit, visit.rewrites ? 'Rewriting' : 'Searching');
  /** By real path, as an editor may spell a URI otherwise than we do, or reach the file through a link. */
  const files = new Map<string, FileEntry>();
  const visited = new Map<string, Visited<T>>();
  const pause = (): Promise<void> =>
    progress.pause(`${visited.size} of ${files.size} files`, visited.size / (files.size || 1));
  const round = roundOf(session, visit, visitor, new Courier(session.ruleSets, pause));
  const realRoots = roots.map(realPath);
  const rootOf = (key: string): string | undefined => realRoots.find((root) => key.startsWith(root + sep));
  const admits = (key: string): boolean =>
    (visit.chosen?.has(key) ?? true) && passesGlobs(visit.globs, key, rootOf(key));
  try {
    const realFolders = new Map<string, string>();
    for (const entry of walk(roots, ignoredBy(session.ruleSets))) {
      const folder = dirname(entry.path);
      if (!realFolders.has(folder)) realFolders.set(folder, realPath(folder));
      const key = join(realFolders.get(folder) as string, basename(entry.path));
      if (admits(key)) files.set(key, entry);
      if (progress.isDue()) await progress.pause(`${files.size} files found`);
    }
    const heldAtFirst = heldTexts(session, visit);
    for (const [key, entry] of files) {
      if (!heldAtFirst.has(key)) visited.set(key, await visitFile(round, entry));
      if (progress.isDue()) await pause();
    }
    const isNewFile = (key: string): boolean => !existsSync(key) && rootOf(key) !== undefined;
    const counts = (key: string): boolean => files.has(key) || ((!roots.length || isNewFile(key)) && admits(key));
    const ready = new Map<Held, Prepared>();
    for (const [key, text] of heldTexts(session, visit)) {
      if (counts(key)) ready.set(text, await prepared(round, text, false));
      if (progress.isDue()) await pause();
    }
    const stillHeld = heldTexts(session, visit);
    for (const key of heldAtFirst.keys()) {
      const closed = stillHeld.has(key) ? undefined : files.get(key);
      if (closed) visited.set(key, await visitFile(round, closed));
    }
    // The editor's texts come last and without a pause, so that no keystroke falls between them and the edit.
    for (const [key, text] of heldTexts(session, visit))
      if (counts(key)) visited.set(key, visitHeld(round, ready.get(text) ?? { held: text, named: false }));
    return [...visited.values()];
  } finally {
    round.courier.dispose();
    progress.done();
  }
}

function heldTexts({ documents }: Session, { buffers }: Visit): Map<string, Held> {
  return new Map([...documents.values(), ...buffers].map((held) => [keyOf(held.uri), held]));
}

/** What is the same for every URI of one text. */
export function keyOf(uri: string): string {
  const path = pathOf(uri);
  return path === undefined ? uri : realPath(path);
}

/** A file that does not exist yet may still lie in a folder that is reached through a link. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
