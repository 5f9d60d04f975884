// A main server that has the views which nestlight has too, and that follows a document by its changes.
import { createConnection } from 'vscode-languageserver/node';

const connection = createConnection(process.stdin, process.stdout);
const texts = new Map();
const span = (from, to) => ({ start: { line: 0, character: from }, end: { line: 0, character: to } });
const offsetOf = (text, { line, character }) =>
  text.split('\n', line).reduce((sum, each) => sum + each.length + 1, character);

connection.onInitialize(() => ({
  capabilities: {
    textDocumentSync: 2,
    codeActionProvider: true,
    colorProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    inlayHintProvider: true,
    selectionRangeProvider: true,
    signatureHelpProvider: { triggerCharacters: ['('] },
  },
}));
connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => texts.set(uri, text));
connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
  for (const { range, text } of contentChanges) {
    const old = texts.get(uri);
    texts.set(
      uri,
      range ? old.slice(0, offsetOf(old, range.start)) + text + old.slice(offsetOf(old, range.end)) : text,
    );
  }
});
// The one symbol's name is the whole text, so that a test can see what this server believes.
connection.onDocumentSymbol(({ textDocument: { uri } }) => [
  { name: `main: ${texts.get(uri).replaceAll('\n', '|')}`, kind: 12, location: { uri, range: span(0, 1) } },
]);
connection.onCodeAction(({ range }) => (range.start.line === 1 ? [{ title: 'of the main server' }] : []));
connection.onDocumentColor(() => []);
connection.onFoldingRanges(() => [{ startLine: 0, endLine: 1 }]);
connection.onSelectionRanges(() => [{ range: span(0, 3) }]);
connection.onSignatureHelp(() => null);
connection.languages.inlayHint.on(() => []);
connection.listen();
