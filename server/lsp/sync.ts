import { DIAGNOSTICS_PAUSE_MS, OPEN_PAUSE_MS } from '../base/limits';
import type { Session } from './session';

/** Follows the editor's documents, settings and folders. */
export function serveSync(session: Session): void {
  const { connection, documents, publisher } = session;

  /** Counts the changes of settings, so that a late answer cannot undo a newer one. */
  let turn = 0;
  const pullSettings = (): void => {
    const asked = ++turn;
    connection.workspace.getConfiguration('nestlight').then(
      (settings) => asked === turn && session.setSettings(settings),
      () => {},
    );
  };

  connection.onInitialized(() => {
    if (!session.running) return;
    publisher.publishRuleProblems();
    if (session.client.answersConfiguration) pullSettings();
  });

  connection.onDidChangeConfiguration((params) => {
    const settings = (params?.settings as { nestlight?: unknown } | null)?.nestlight;
    if (!session.running) return;
    turn++;
    if (settings === undefined && session.client.answersConfiguration) pullSettings();
    else session.setSettings(settings);
  });

  connection.onDidOpenTextDocument(({ textDocument }) => {
    if (!session.running || typeof textDocument?.text !== 'string' || typeof textDocument.uri !== 'string') return;
    documents.get(textDocument.uri)?.dispose();
    session.lookAtRuleFiles();
    const open = session.open(textDocument);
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
