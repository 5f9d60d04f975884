import { DIAGNOSTICS_PAUSE_MS, OPEN_PAUSE_MS } from '../base/limits';
import { OpenDocument } from './open-document';
import type { Session } from './session';
import { pathOf } from './uris';

/** Follows the editor's documents, settings and folders. */
export function serveSync(session: Session): void {
  const { connection, documents, publisher, ruleSets } = session;

  const pullSettings = (): void => {
    if (!session.client.answersConfiguration) return;
    connection.workspace.getConfiguration('nestlight').then(
      (settings) => settings && session.setSettings(settings),
      () => {},
    );
  };

  connection.onInitialized(() => {
    if (!session.running) return;
    publisher.publishRuleProblems();
    pullSettings();
  });

  connection.onDidChangeConfiguration((params) => {
    const settings = (params?.settings as { nestlight?: unknown } | null)?.nestlight;
    if (settings !== undefined && session.running) session.setSettings(settings);
    else pullSettings();
  });

  connection.onNotification(
    'workspace/didChangeWorkspaceFolders',
    ({ event }: { event: Record<'added' | 'removed', { uri: string }[]> }) => {
      const [added, removed] = [event.added, event.removed].map((folders) =>
        folders.flatMap(({ uri }) => pathOf(uri) ?? []),
      );
      session.folders = [...new Set([...session.folders.filter((folder) => !removed.includes(folder)), ...added])];
    },
  );

  connection.onDidOpenTextDocument(({ textDocument }) => {
    if (!session.running || typeof textDocument?.text !== 'string' || typeof textDocument.uri !== 'string') return;
    documents.get(textDocument.uri)?.dispose();
    session.lookAtRuleFiles();
    const open = new OpenDocument(
      textDocument,
      (folder) => ruleSets.inForce(folder).ruleSet,
      session.folders[0],
      session.client,
    );
    documents.set(open.uri, open);
    publisher.publishRuleProblems();
    publisher.schedule(open, OPEN_PAUSE_MS);
  });

  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
    const open = documents.get(textDocument.uri);
    open?.change(contentChanges, textDocument.version);
    if (open) publisher.schedule(open, DIAGNOSTICS_PAUSE_MS);
  });

  connection.onDidSaveTextDocument(() => session.lookAtRuleFiles());

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const open = documents.get(uri);
    if (!open) return;
    open.dispose();
    documents.delete(uri);
    publisher.withdraw(open);
  });
}
