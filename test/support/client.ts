import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { environment, PROGRAM } from './folders';

export const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

const CAPABILITIES = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true }, semanticTokens: { refreshSupport: true } },
  textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true }, codeAction: LITERALS },
};

export const at = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

/** An editor's side of the protocol, for tests and benchmarks. */
export class Client {
  /** Every request and notification from the server that `next` has not yet taken. */
  inbox = [];
  wake = () => {};
  version = 1;

  constructor(folder, command = [process.execPath, PROGRAM, '--stdio']) {
    this.folder = folder;
    this.child = spawn(command[0], command.slice(1), {
      cwd: folder,
      env: environment(folder),
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    this.exited = new Promise((resolve) => this.child.on('exit', resolve));
    this.child.stdin.on('error', () => {});
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    const receive = (method, params) => {
      this.inbox.push({ method, params });
      this.wake();
      return method === 'workspace/applyEdit' ? { applied: true } : null;
    };
    this.connection.onRequest(receive);
    this.connection.onNotification(receive);
    this.connection.onUnhandledProgress((params) => receive('$/progress', params));
    this.connection.listen();
  }

  async start(params = {}) {
    const folders = [{ uri: this.uri(''), name: 'root' }];
    const all = {
      processId: null,
      rootUri: this.uri(''),
      workspaceFolders: folders,
      ...params,
      capabilities: { ...CAPABILITIES, ...params.capabilities },
    };
    ({ capabilities: this.capabilities } = await this.connection.sendRequest('initialize', all));
    this.notify('initialized', {});
    return this;
  }

  uri(file) {
    return pathToFileURL(join(this.folder, file)).href;
  }

  notify(method, params) {
    this.connection.sendNotification(method, params).catch(() => {});
  }

  open(file, text, languageId = '') {
    this.notify('textDocument/didOpen', {
      textDocument: { uri: this.uri(file), languageId, version: ++this.version, text },
    });
  }

  change(file, ...contentChanges) {
    this.notify('textDocument/didChange', {
      textDocument: { uri: this.uri(file), version: ++this.version },
      contentChanges,
    });
  }

  close(file) {
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(file) } });
  }

  ask(method, file, params = {}, ...token) {
    return this.connection.sendRequest(
      `textDocument/${method}`,
      { textDocument: { uri: this.uri(file) }, ...params },
      ...token,
    );
  }

  execute(command, argument, more = {}, ...token) {
    return this.connection.sendRequest(
      'workspace/executeCommand',
      { command, arguments: [argument], ...more },
      ...token,
    );
  }

  /** Takes the parameters of the first message of this method that passes a test, waiting for one if need be. */
  async next(method, test = () => true) {
    for (;;) {
      const index = this.inbox.findIndex((message) => message.method === method && test(message.params));
      if (index >= 0) return this.inbox.splice(index, 1)[0].params;
      await new Promise((resolve) => {
        this.wake = resolve;
      });
    }
  }

  async diagnostics(file) {
    return (await this.next('textDocument/publishDiagnostics', ({ uri }) => uri === this.uri(file))).diagnostics;
  }

  /** Each token as `line:start+length type`. */
  async tokens(file) {
    const { data } = await this.ask('semanticTokens/full', file);
    const tokens = [];
    for (let index = 0, line = 0, start = 0; index < data.length; index += 5) {
      [line, start] = [line + data[index], (data[index] ? 0 : start) + data[index + 1]];
      tokens.push(
        `${line}:${start}+${data[index + 2]} ${this.capabilities.semanticTokensProvider.legend.tokenTypes[data[index + 3]]}`,
      );
    }
    return tokens;
  }

  stop() {
    this.connection.dispose();
    this.child.kill('SIGKILL');
  }
}
