// Stands for the user's main language server where clangd is not installed: a real server with tokens and diagnostics.
import { createConnection } from 'vscode-languageserver/node';

const connection = createConnection(process.stdin, process.stdout);
const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 3 } };
connection.onInitialize(() => ({
  capabilities: {
    textDocumentSync: 1,
    semanticTokensProvider: { legend: { tokenTypes: ['variable'], tokenModifiers: [] }, full: true },
  },
}));
connection.onDidOpenTextDocument(({ textDocument: { uri } }) =>
  connection.sendDiagnostics({ uri, diagnostics: [{ range, severity: 2, message: 'from the main server' }] }),
);
connection.languages.semanticTokens.on(() => ({ data: [0, 4, 5, 0, 0] }));
connection.listen();
