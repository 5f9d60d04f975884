import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { at, Client } from '../support/client';
import { folderWith, ROOT } from '../support/folders';

export const AST_GREP = join(ROOT, 'node_modules', '@ast-grep', 'cli', 'ast-grep');

export const clients = [];
export const start = (params = {}, folder = folderWith(), command = undefined) =>
  clients[clients.push(new Client(folder, command)) - 1].start(params);
export const stopAll = () => clients.splice(0).map((client) => client.stop());
export const viewport = (client, file, line = 0) =>
  client.ask('semanticTokens/range', file, { range: at(line, 0, line + 60, 0) });

/** A client with one document open, whose first diagnostics are in. */
export async function withOpen(file, text, params = {}) {
  const client = await start(params);
  client.open(file, text);
  await client.diagnostics(file);
  return client;
}

/** ast-grep's server takes the whole text, and answers with diagnostics. Gives a function that does that. */
export async function peerOn(file, text, language) {
  const rule = `id: at\nlanguage: ${language}\nseverity: warning\nmessage: at\nrule:\n  pattern: { context: 'x = $A.at($B);', selector: call_expression }\n`;
  const folder = folderWith({ 'sgconfig.yml': 'ruleDirs: [rules]\n', 'rules/at.yml': rule });
  const client = await start({}, folder, [AST_GREP, 'lsp']);
  await pause(300);
  client.open(file, text);
  await client.diagnostics(file);
  return async (changed) => {
    client.change(file, { text: changed });
    await client.next('textDocument/publishDiagnostics', ({ version }) => version === client.version);
  };
}
