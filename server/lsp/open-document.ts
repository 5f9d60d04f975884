import { dirname } from 'node:path';
import {
  type CancellationToken,
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextDocumentItem,
} from 'vscode-languageserver/node';
import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { MAX_DOCUMENT, SLICE_MS } from '../base/limits';
import { inSlice, type Notes, PAUSED } from '../base/slices';
import { Document, TOO_LARGE } from '../engine/document';
import type { RuleSet } from '../rules/rule-set';
import { difference, type Span, shifted } from '../text/span';
import type { Client } from './client';
import { LoneCrs } from './lone-crs';
import { spanIn } from './ranges';
import type { SentTokens } from './token-data';
import { nextTurn } from './turns';
import { nameOf, pathOf } from './uris';

/** A document that the editor has open. */
export class OpenDocument {
  readonly uri: string;
  readonly path?: string;
  readonly folder?: string;
  readonly languageId: string;
  readonly loneCrs: LoneCrs;
  version: number;
  sentTokens?: SentTokens;
  /** The document's `corrections` at its last paint, if that was not final. */
  provisionalAt?: number;
  /** The failures that the user has been told of. */
  readonly told = new Set<string>();
  timer?: NodeJS.Timeout;
  /** A text past the limit is only followed, in case it shrinks. */
  private oversized?: TextDocument;
  private ruleSet: RuleSet;
  private loaded?: Document;

  constructor(
    { uri, version, text, languageId }: TextDocumentItem,
    rulesFor: (folder: string | undefined) => RuleSet,
    /** Where a document with no path takes its rules from. */
    home: string | undefined,
    private readonly client: Client,
  ) {
    const isMacText = client.sendsMacEndings && text.endsWith('\r') && !text.includes('\n');
    this.loneCrs = new LoneCrs(!client.breaksAtLoneCr && !isMacText);
    this.uri = uri;
    this.version = version;
    this.languageId = typeof languageId === 'string' ? languageId : '';
    this.path = pathOf(uri);
    this.folder = this.path ? dirname(this.path) : home;
    this.ruleSet = rulesFor(this.folder);
    this.load(this.loneCrs.hide(text));
  }

  /** Undefined while the text is past the limit, and after closing. New rules take hold when it is next asked for. */
  get document(): Document | undefined {
    if (this.loaded && this.loaded.ruleSet !== this.ruleSet) this.load(this.loaded.text.toString());
    return this.loaded;
  }

  get failures(): string[] {
    return this.oversized ? [TOO_LARGE] : (this.document?.failures ?? []);
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    for (const sent of changes) {
      const { document, oversized } = this;
      if (typeof sent?.text !== 'string') continue;
      const change = { ...sent, text: this.loneCrs.hide(sent.text) };
      if (oversized) this.load(TextDocument.update(oversized, [change], version).getText(), oversized);
      else if (document) {
        const { text } = document;
        const span = 'range' in change && change.range ? this.spanOf(change.range) : { from: 0, to: text.length };
        // Some editors send whole lines, or the whole text, for one key.
        const least = difference(text.of(span), change.text);
        document.edit({ ...shifted(least, span.from), text: least.text });
        if (document.text.length > MAX_DOCUMENT) this.load(document.text.toString());
      }
    }
  }

  useRules(ruleSet: RuleSet): void {
    if (ruleSet === this.ruleSet) return;
    this.ruleSet = ruleSet;
    this.told.clear();
  }

  /** Reads the text in another language if it now shows one, as a new file does once it has some. Says if it did. */
  reconsiderLanguage(): boolean {
    const { document } = this;
    if (!document?.revision || !document.hasOutgrownLanguage) return false;
    this.load(document.text.toString());
    return true;
  }

  spanOf(range: Range): Span {
    return spanIn((this.document as Document).text, range, this.client.encoding);
  }

  /**
   * Does `work` in slices, letting other messages in between. If one slice is enough, the result is no promise, so
   * that a quick answer is given before any later change. Rejects if cancelled or overtaken. With no token, the work
   * is the server's own, and waits behind all requests.
   */
  inSlices<T>(token: CancellationToken | undefined, work: () => T): T | Promise<T> {
    const { document } = this;
    const revision = document?.revision;
    const notes: Notes = new Map();
    const forget = (): void => {
      for (const note of notes.values()) note.dispose();
    };
    let first: T | typeof PAUSED | undefined;
    try {
      first = inSlice(SLICE_MS, notes, work);
      if (first !== PAUSED) return first;
    } finally {
      if (first !== PAUSED) forget();
    }
    return (async () => {
      for (;;) {
        await nextTurn(token === undefined);
        if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled');
        if (this.document !== document || document?.revision !== revision)
          throw new ResponseError(LSPErrorCodes.ContentModified, 'the document changed');
        const result = inSlice(SLICE_MS, notes, work);
        if (result !== PAUSED) return result;
      }
    })().finally(forget);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.unload();
  }

  private unload(): void {
    this.loaded?.dispose();
    this.loaded = this.provisionalAt = undefined;
  }

  private load(text: string, followed?: TextDocument): void {
    this.unload();
    this.oversized =
      text.length > MAX_DOCUMENT
        ? (followed ?? TextDocument.create(this.uri, this.languageId, this.version, text))
        : undefined;
    if (this.oversized) return;
    const { ruleSet, languageId } = this;
    this.loaded = new Document(text, { ruleSet, path: nameOf(this.uri), languageId });
  }
}
