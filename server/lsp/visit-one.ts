// A search or a rewrite of one of the editor's texts, or of one file.
import { dirname } from 'node:path';
import { ResponseError } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { Document } from '../engine/document';
import type { Query } from '../engine/query';
import { type Done, doTask, type Task } from '../workspace/errand';
import { faultOf } from '../workspace/job';
import { openFile, selects } from '../workspace/open-file';
import { stampOf } from '../workspace/rule-file';
import type { FileEntry } from '../workspace/walk';
import type { Courier } from './courier';
import type { Source } from './edits';
import { LoneCrs } from './lone-crs';
import { OpenDocument } from './open-document';
import type { Session } from './session';
import { uriOf } from './uris';

/** An editor's own text of a buffer, which wins over its file and over our copy. */
export interface BufferText {
  readonly uri: string;
  readonly text: string;
  readonly languageId?: string;
}

export type Held = OpenDocument | BufferText;

/** What came of one text: the visitor's result, or why there is none or only a part. */
export interface Visited<T> {
  readonly uri: string;
  readonly result?: T;
  readonly faults: readonly string[];
  /** For a file: whether it is no longer as it was read. */
  readonly isStale?: () => boolean;
}

export type Visitor<T> = (source: Source, done: Done) => T;

/** What the steps of one visit share. */
export interface Round<T> {
  readonly session: Session;
  readonly query: Query;
  /** The task for one text. */
  taskFor(uri: string, document: Document): Task;
  readonly visitor: Visitor<T>;
  readonly courier: Courier;
}

/** One of the editor's texts, with the task done on it as it then was. */
export interface Prepared {
  readonly held: Held;
  /** The user named it, and walking did not find it. */
  readonly named: boolean;
  readonly done?: Done;
  isCurrent?(): boolean;
}

export async function prepared<T>(round: Round<T>, held: Held, named: boolean): Promise<Prepared> {
  const { session, courier } = round;
  const open = openedFor(session, held);
  try {
    const { document } = open;
    if (!document || !selects(round, document.language, undefined, named)) return { held, named };
    const task = round.taskFor(held.uri, document);
    const { revision } = document;
    const sent = await courier.send(document, task, open.folder);
    const isCurrent = (): boolean => open !== held || (open.document === document && document.revision === revision);
    return { held, named, done: sent ?? (isCurrent() ? doTask(document, task) : undefined), isCurrent };
  } finally {
    if (open !== held) open.dispose();
  }
}

/** If the text has changed since it was prepared, the task is done again, with no pause. */
export function visitHeld<T>(
  { session, query, taskFor, visitor }: Round<T>,
  { held, named, done, isCurrent }: Prepared,
): Visited<T> {
  const { uri } = held;
  const open = openedFor(session, held);
  try {
    const { document, loneCrs } = open;
    if (!document) return { uri, faults: open.failures.length ? open.failures : ['it was closed meanwhile'] };
    if (!selects({ query }, document.language, undefined, named)) return { uri, faults: [] };
    const own = done && isCurrent?.() ? done : doTask(document, taskFor(uri, document));
    if (own.fault) return { uri, faults: [own.fault] };
    const result = visitor({ uri, version: open === held ? open.version : null, document, loneCrs }, own);
    return { uri, result, faults: own.ownFailures };
  } catch (error) {
    return { uri, faults: [faultOf(error)] };
  } finally {
    if (open !== held) open.dispose();
  }
}

function openedFor(session: Session, held: Held): OpenDocument {
  if (held instanceof OpenDocument) return held;
  return session.open({
    ...held,
    version: 0,
    languageId: held.languageId ?? session.documents.get(held.uri)?.languageId ?? '',
  });
}

export async function visitFile<T>(
  { session, query, taskFor, visitor, courier }: Round<T>,
  entry: FileEntry,
): Promise<Visited<T>> {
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
    const task = taskFor(uri, document);
    const done = (await courier.send(document, task, dirname(entry.path))) ?? doTask(document, task);
    if (done.fault) return { uri, faults: [done.fault] };
    const result = visitor({ uri, version: null, document, loneCrs: new LoneCrs(false) }, done);
    return { uri, result, faults: done.failures, isStale: () => stampOf(entry.path) !== stamp };
  } catch (error) {
    if (error instanceof ResponseError) throw error;
    return { uri, faults: [faultOf(error)] };
  } finally {
    document?.dispose();
  }
}
