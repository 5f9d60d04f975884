// The code actions that repeat the user's edit.
import type { CodeAction } from 'vscode-languageserver/node';
import { MAX_DOCUMENT } from '../base/limits';
import { unsliced } from '../base/slices';
import { type Document, TOO_LARGE } from '../engine/document';
import type { Repetition } from '../engine/repeat';
import { decode } from '../workspace/encoding';
import { doTask } from '../workspace/errand';
import { readBytes } from '../workspace/files';
import { openFile } from '../workspace/open-file';
import { ignoredBy } from '../workspace/passed-over';
import { stampOf } from '../workspace/rule-file';
import { walk } from '../workspace/walk';
import { type Subject, sourceOf, withCommand, withData, withEdit, workspaceOf } from './action-forms';
import { idOf } from './changes';
import { rangesIn } from './ranges';
import { pathOf, uriOf } from './uris';

const [FILE, WORKSPACE] = ['file', 'workspace'].map((scope) => `refactor.rewrite.repeat-edit.${scope}`);
const LONGEST_SHOWN = 80;
/** Listing a menu reads no more files than this. In a larger workspace, there may well be another match. */
const MOST_FILES_TRIED = 20;

export function repeatActions(
  subject: Subject,
  cursor: number,
  wants: (kind: string) => boolean,
  names: (kind: string) => boolean,
): CodeAction[] {
  const { session, open, document } = subject;
  const saved = wants(FILE) || wants(WORKSPACE) ? savedText(open.path) : undefined;
  const found = saved === undefined ? undefined : document.repetitionAt(cursor, saved);
  if (!found) return [];
  const { query, count } = found;
  const rangeOf = rangesIn(document.text, session.client.encoding);
  const except = found.except.map((span) => ({ uri: open.uri, id: idOf(sourceOf(subject), rangeOf(span)) }));
  const argument = { ...query, ...(except.length ? { except } : {}) };
  const title = query.template
    ? `Repeat ${shown(query.pattern)} → ${shown(query.template)}`
    : `Repeat the deletion of ${shown(query.pattern)}`;
  const actions: CodeAction[] = [];
  if (count && wants(FILE)) {
    const action = { title: `${title} at ${count} ${count === 1 ? 'place' : 'places'}`, kind: FILE };
    const task = { query, except: found.except };
    // A plugin that names the kind wants the argument, to review it.
    const deferred = names(FILE) && session.client.appliesEdits ? undefined : withData(subject, action, task);
    const builtNow = (): CodeAction[] =>
      withEdit(subject, action, unsliced(() => doTask(document, { ...task, rewrites: true })).built?.edits ?? []);
    actions.push(
      ...(deferred ??
        (session.client.appliesEdits ? withCommand(subject, action, { ...argument, uri: open.uri }) : builtNow())),
    );
  }
  const workspace = wants(WORKSPACE) && workspaceOf(subject);
  if (workspace && (count || unsliced(() => mayMatchElsewhere(subject, found, workspace.root))))
    actions.push(
      ...withCommand(
        subject,
        { title: `${title} in the workspace`, kind: WORKSPACE },
        { ...argument, ...workspace, review: true },
      ),
    );
  return actions;
}

/** Reading a long file again would take as long as all else in the menu. */
let lastRead: { readonly key: string; readonly text: string } | undefined;

function savedText(path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  const key = `${stampOf(path)} ${path}`;
  try {
    if (lastRead?.key !== key) lastRead = { key, text: decode(readBytes(path, MAX_DOCUMENT, TOO_LARGE)).text };
    return lastRead.text;
  } catch {
    return undefined;
  }
}

/** Beside a comma, it is plain that a hole is one item. */
function shown(code: string): string {
  const line = [...code.replace(/:arg\](?=,)|(?<=, ?:\[\w):arg\]/g, ']').replace(/\s+/g, ' ')];
  return `\`${line.slice(0, LONGEST_SHOWN).join('')}${line.length > LONGEST_SHOWN ? '…' : ''}\``;
}

function mayMatchElsewhere({ session, open }: Subject, { query }: Repetition, root: string | undefined): boolean {
  const matches = (document?: Document): boolean =>
    Boolean(document && doTask(document, { query, rewrites: false }).matches?.length);
  const others = [...session.documents.values()].filter((each) => each !== open);
  if (others.length > MOST_FILES_TRIED || others.some(({ document }) => matches(document))) return true;
  let tried = 0;
  for (const entry of walk(root ? [pathOf(root) as string] : session.folders, ignoredBy(session.ruleSets))) {
    if (++tried > MOST_FILES_TRIED) return true;
    if (entry.path === open.path || session.documents.has(uriOf(entry.path))) continue;
    let document: Document | undefined;
    try {
      document = openFile(entry, (folder) => session.ruleSets.inForce(folder).ruleSet, { query })?.document;
      if (matches(document)) return true;
    } catch {
      // The run itself will say what is wrong with this file.
    } finally {
      document?.dispose();
    }
  }
  return false;
}
