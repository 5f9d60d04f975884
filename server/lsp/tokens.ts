import type { CancellationToken, SemanticTokens, SemanticTokensDelta } from 'vscode-languageserver/node';
import type { Document } from '../engine/document';
import type { Span } from '../text/span';
import type { Painted } from '../views/painter';
import type { OpenDocument } from './open-document';
import type { Session } from './session';
import { flatData, type TokenData, tokenData, tokenEdits } from './token-data';

/** Semantic tokens: full, delta and range. */
export function serveTokens(session: Session): void {
  const { semanticTokens } = session.connection.languages;
  let lastResult = 0;

  const paint = async (
    open: OpenDocument,
    document: Document,
    token: CancellationToken,
    span?: Span,
  ): Promise<TokenData> => {
    const { text } = document;
    const [first, last] = span
      ? [text.indexAt(span.from), text.indexAt(Math.max(span.from, span.to - 1))]
      : [0, text.chunks.length - 1];
    let painted: Painted[] | undefined;
    const waiting = open.inSlices(token, (deadline) => {
      painted = document.paint(first, last, deadline);
      return painted !== undefined;
    });
    if (waiting) await waiting;
    return tokenData(text, first, painted ?? [], session.client.encoding, span);
  };

  const whole = async (
    open: OpenDocument,
    document: Document,
    token: CancellationToken,
    previous?: string,
  ): Promise<SemanticTokens | SemanticTokensDelta> => {
    const now = { ...(await paint(open, document, token)), resultId: String(++lastResult) };
    const old = open.sentTokens;
    open.sentTokens = now;
    return old && old.resultId === previous
      ? { resultId: now.resultId, edits: tokenEdits(old, now) }
      : { resultId: now.resultId, data: flatData(now) };
  };

  semanticTokens.on(
    async (params, token) =>
      ((await session.answer(params, token, (open, document) => whole(open, document, token))) as SemanticTokens) ?? {
        data: [],
      },
  );
  semanticTokens.onDelta(
    async (params, token) =>
      (await session.answer(params, token, (open, document) =>
        whole(open, document, token, params.previousResultId),
      )) ?? { data: [] },
  );
  semanticTokens.onRange(async (params, token) => {
    const data = await session.answer(
      params,
      token,
      (open, document) => paint(open, document, token, open.spanOf(params.range)),
      true,
    );
    return { data: data ? flatData(data) : [] };
  });
}
