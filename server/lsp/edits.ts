import { createHash } from 'node:crypto';
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver/node';
import type { Document } from '../engine/document';
import type { Edit } from '../text/span';
import type { Client } from './client';
import type { LoneCrs } from './lone-crs';
import { rangesIn } from './ranges';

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
export function toDocumentEdits(client: Client, source: Source, edits: readonly Edit[]): DocumentEdits {
  const { uri, version, document, loneCrs } = source;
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
