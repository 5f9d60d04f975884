import type { SemanticTokens, SemanticTokensDelta } from 'vscode-languageserver/node';
import type { Document } from '../engine/document';
import type { Span } from '../text/span';
import type { OpenDocument } from './open-document';
import type { Session } from './session';
import { flatData, type TokenData, tokenData, tokenEdits } from './token-data';

/** Semantic tokens: full, delta and range. After a key, a client that takes refreshes gets a quick paint. */
export function serveTokens(session: Session): void {
  const { semanticTokens } = session.connection.languages;
  let lastResult = 0;

  const paint = (open: OpenDocument, document: Document, quick: boolean, span?: Span): TokenData => {
    const { text } = document;
    const [first, last] = span
      ? [text.indexAt(span.from), text.indexAt(Math.max(span.from, span.to - 1))]
      : [0, text.chunks.length - 1];
    const painted = document.paint(first, last, quick);
    if (!document.isSettled) open.provisionalAt ??= document.corrections;
    return tokenData(text, first, painted, session.client.encoding, span);
  };

  const whole = (open: OpenDocument, document: Document, previous?: string): SemanticTokens | SemanticTokensDelta => {
    const old = open.sentTokens?.resultId === previous ? open.sentTokens : undefined;
    const data = paint(open, document, old !== undefined && session.client.refreshesTokens);
    const now = { ...data, resultId: String(++lastResult) };
    open.sentTokens = now;
    return old
      ? { resultId: now.resultId, edits: tokenEdits(old, now) }
      : { resultId: now.resultId, data: flatData(now) };
  };

  semanticTokens.on(
    async (params, token) => ((await session.answer(params, token, whole)) as SemanticTokens) ?? { data: [] },
  );
  semanticTokens.onDelta(
    async (params, token) =>
      (await session.answer(params, token, (open, document) => whole(open, document, params.previousResultId))) ?? {
        data: [],
      },
  );
  semanticTokens.onRange(async (params, token) => {
    const data = await session.answer(params, token, (open, document) =>
      paint(open, document, session.client.refreshesTokens || document.revision === 0, open.spanOf(params.range)),
    );
    return { data: data ? flatData(data) : [] };
  });
}
