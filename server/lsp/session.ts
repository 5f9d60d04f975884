import {
  type CancellationToken,
  type Connection,
  type DidChangeWorkspaceFoldersParams,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type TextDocumentItem,
} from 'vscode-languageserver/node';
import { bugReport, UserError } from '../base/errors';
import { RULE_FILE_POLL_MS } from '../base/limits';
import type { Document } from '../engine/document';
import { RuleSets } from '../workspace/rule-sets';
import { type Client, describeClient } from './client';
import { OpenDocument } from './open-document';
import { Publisher } from './publisher';
import { pathOf } from './uris';

export interface Asked {
  readonly textDocument: { readonly uri: string };
}

/** All that the server knows: its client, the open documents and the rules. None of it outlives the process. */
export class Session {
  readonly documents = new Map<string, OpenDocument>();
  readonly ruleSets = new RuleSets();
  readonly publisher = new Publisher(this);
  client: Client = describeClient({});
  folders: string[] = [];
  private state: 'new' | 'running' | 'stopped' = 'new';

  constructor(readonly connection: Connection) {}

  get running(): boolean {
    return this.state === 'running';
  }

  start(params: InitializeParams): void {
    if (this.state !== 'new') throw new ResponseError(ErrorCodes.InvalidRequest, 'the server is already initialized');
    this.client = describeClient(params);
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    this.folders = uris.flatMap((uri) => pathOf(uri) ?? []);
    const options = params.initializationOptions as { nestlight?: unknown } | undefined;
    this.ruleSets.setSettings('initializationOptions', options?.nestlight ?? options);
    // Not before now, as the library has just put a handler of its own in this place.
    this.connection.onNotification(
      'workspace/didChangeWorkspaceFolders',
      ({ event }: DidChangeWorkspaceFoldersParams) => {
        const [added, removed] = [event.added, event.removed].map((folders) =>
          folders.flatMap(({ uri }) => pathOf(uri) ?? []),
        );
        this.folders = [...new Set([...this.folders.filter((folder) => !removed.includes(folder)), ...added])];
      },
    );
    this.state = 'running';
    // Neovim watches no files on Linux, and a watcher would miss a file that does not exist yet.
    setInterval(() => this.lookAtRuleFiles(), RULE_FILE_POLL_MS).unref();
  }

  stop(): void {
    this.state = 'stopped';
    for (const open of this.documents.values()) open.dispose();
    this.documents.clear();
  }

  demandRunning(): void {
    if (this.state === 'new') throw new ResponseError(ErrorCodes.ServerNotInitialized, 'the server is not initialized');
    if (this.state === 'stopped') throw new ResponseError(ErrorCodes.InvalidRequest, 'the server is shut down');
  }

  /** A document under the rules of its folder. The caller disposes of it. */
  open(item: TextDocumentItem): OpenDocument {
    return new OpenDocument(item, (folder) => this.ruleSets.inForce(folder).ruleSet, this.folders[0], this.client);
  }

  /** Answers a request on a document in slices, so `work` may be started many times. Null if it is not open. */
  async answer<T>(
    params: Asked,
    token: CancellationToken,
    work: (open: OpenDocument, document: Document) => T,
  ): Promise<T | null> {
    this.demandRunning();
    const uri = params?.textDocument?.uri;
    if (typeof uri !== 'string') throw new ResponseError(ErrorCodes.InvalidParams, 'the request names no document');
    const open = this.documents.get(uri);
    const document = open?.document;
    if (!open || !document) return null;
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
    try {
      return await open.inSlices(token, () => work(open, document));
    } catch (error) {
      if (error instanceof UserError) throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      throw error instanceof ResponseError ? error : new ResponseError(ErrorCodes.InternalError, bugReport(error));
    } finally {
      this.publisher.tellFailures(open);
    }
  }

  tell(message: string, type: MessageType = MessageType.Warning): void {
    this.connection
      .sendNotification(ShowMessageNotification.type, { type, message: `nestlight: ${message}` })
      .catch(() => {});
  }

  setSettings(settings: unknown): void {
    if (this.ruleSets.setSettings('settings', settings)) this.rulesChanged();
  }

  lookAtRuleFiles(): void {
    const folders = new Set([...this.documents.values()].flatMap(({ folder }) => folder ?? []));
    if (this.running && this.ruleSets.refresh([...folders])) this.rulesChanged();
  }

  /** Asks the client to request tokens and hints again. Some never answer, so nothing waits for that. */
  refresh(): void {
    if (this.client.refreshesTokens) this.connection.sendRequest('workspace/semanticTokens/refresh').catch(() => {});
    if (this.client.refreshesHints) this.connection.sendRequest('workspace/inlayHint/refresh').catch(() => {});
  }

  private rulesChanged(): void {
    for (const open of this.documents.values()) {
      open.useRules(this.ruleSets.inForce(open.folder).ruleSet);
      this.publisher.schedule(open, 0);
    }
    this.publisher.publishRuleProblems();
    this.refresh();
  }
}
