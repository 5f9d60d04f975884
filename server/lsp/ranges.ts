import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver/node';
import { type Encoding, positionsIn } from '../text/columns';
import type { Edit, Span } from '../text/span';
import type { Text } from '../text/text';
import type { Client } from './client';

export interface DocumentEdits {
  readonly uri: string;
  /** Null for a file that is not open. */
  readonly version: number | null;
  readonly edits: TextEdit[];
}

export function rangesIn(text: Text, encoding: Encoding): (span: Span) => Range {
  const [startOf, endOf] = [positionsIn(text, encoding), positionsIn(text, encoding)];
  return ({ from, to }) => ({ start: startOf(from), end: endOf(to) });
}

/** Editors turn LF into the buffer's own line ending, and eglot would double a CR. */
export function toTextEdits(text: Text, edits: readonly Edit[], encoding: Encoding): TextEdit[] {
  const rangeOf = rangesIn(text, encoding);
  return edits.map((edit) => ({ range: rangeOf(edit), newText: edit.text.replace(/\r\n?/g, '\n') }));
}

export function toWorkspaceEdit(client: Client, documents: readonly DocumentEdits[]): WorkspaceEdit {
  if (!client.takesVersionedEdits)
    return { changes: Object.fromEntries(documents.map(({ uri, edits }) => [uri, edits])) };
  return { documentChanges: documents.map(({ uri, version, edits }) => ({ textDocument: { uri, version }, edits })) };
}
