import { createHash } from 'node:crypto';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver/node';
import { UserError } from '../base/errors';
import type { Document } from '../engine/document';
import { applyEdits, type Edit, placesAfter } from '../text/span';
import type { Text } from '../text/text';
import type { Client } from './client';
import type { LoneCrs } from './lone-crs';
import { rangesIn } from './ranges';

const MOST_ON_A_LINE = 100;

/** A text that edits can be made for: an open document, a buffer that came with a command, or a file. */
export interface Source {
  readonly uri: string;
  /** Null unless the editor has opened it with us. */
  readonly version: number | null;
  readonly document: Document;
  readonly loneCrs: LoneCrs;
}

export interface DocumentEdits extends Pick<Source, 'uri' | 'version'> {
  readonly edits: TextEdit[];
  readonly fingerprint: string;
}

export interface CheckedEdit extends WorkspaceEdit {
  /** For each URI, the fingerprint of the text that its edits were computed from. */
  readonly expects: Readonly<Record<string, string>>;
}

export function toWorkspaceEdit(client: Client, documents: readonly DocumentEdits[]): CheckedEdit {
  const expects = Object.fromEntries(documents.map(({ uri, fingerprint }) => [uri, fingerprint]));
  if (!client.takesVersionedEdits)
    return { changes: Object.fromEntries(documents.map(({ uri, edits }) => [uri, edits])), expects };
  return {
    documentChanges: documents.map(({ uri, version, edits }) => ({ textDocument: { uri, version }, edits })),
    expects,
  };
}

/** Throws if the editor cannot be made to write the edits as they are. */
export function toDocumentEdits(client: Client, source: Source, all: readonly Edit[]): DocumentEdits {
  const { uri, version, document, loneCrs } = source;
  const edits = joinedOnLines(document.text, all);
  const rangeOf = rangesIn(document.text, client.encoding);
  const pieces = client.breaksAtLoneCr ? edits : edits.flatMap((edit) => loneCrs.cut(document.text, edit));
  return {
    uri,
    version,
    // Editors turn LF into the buffer's own line ending, and Eglot would double a CR.
    edits: pieces.map((edit) => ({ range: rangeOf(edit), newText: edit.text.replace(/\r\n?/g, '\n') })),
    fingerprint: fingerprintOf(source),
  };
}

/** What takes the edits back. Undefined if the editor could not be made to write that. */
export function undoOf(client: Client, source: Source, edits: readonly Edit[]): DocumentEdits | undefined {
  const { text } = source.document;
  const document = source.document.withText(applyEdits(text.toString(), edits));
  try {
    const back = placesAfter(edits).map((place, at) => ({ ...place, text: text.of(edits[at]) }));
    return toDocumentEdits(client, { ...source, version: null, document }, back);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  } finally {
    document.dispose();
  }
}

/** Each edit costs an editor as much as its line is long. So very many on one line are sent as one. */
function joinedOnLines(text: Text, edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (let first = 0, end = 1; first < edits.length; first = end++) {
    const line = text.lineAround(edits[first].from);
    while (end < edits.length && edits[end].to <= line.to) end++;
    const run = edits.slice(first, end);
    if (run.length <= MOST_ON_A_LINE) joined.push(...run);
    else {
      const pieces = run.map((edit, at) => (at ? text.slice(run[at - 1].to, edit.from) : '') + edit.text);
      joined.push({ from: run[0].from, to: run[run.length - 1].to, text: pieces.join('') });
    }
  }
  return joined;
}

const fingerprints = new WeakMap<Document, { revision: number; fingerprint: string }>();

/** It leaves out what editors do not keep in a buffer's lines: a byte order mark, CRs before LFs, the last endings. */
export function fingerprintOf({ document, loneCrs }: Pick<Source, 'document' | 'loneCrs'>): string {
  const known = fingerprints.get(document);
  if (known?.revision === document.revision) return known.fingerprint;
  const text = loneCrs.restore(document.text.toString());
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  const fingerprint = createHash('sha256')
    .update(text.slice(text[0] === '\ufeff' ? 1 : 0, end))
    .digest('hex');
  fingerprints.set(document, { revision: document.revision, fingerprint });
  return fingerprint;
}
