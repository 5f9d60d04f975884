import type { SemanticTokens, SemanticTokensDelta } from 'vscode-languageserver/node';
import type { Document } from '../engine/document';
import type { Span } from '../text/span';
import { type Extras, type ExtrasAsked, extrasFor } from './extras';
import type { OpenDocument } from './open-document';
import type { Session } from './session';
import { flatData, type TokenData, tokenData, tokenEdits } from './token-data';

interface Answer {
  readonly data: TokenData;
  readonly extras?: Extras;
}

/** Semantic tokens: full, delta and range. After a key, a client that takes refreshes gets a quick paint. */
export function serveTokens(session: Session): void {
  const { semanticTokens } = session.connection.languages;
  let lastResult = 0;

  const paint = (params: object, open: OpenDocument, document: Document, quick: boolean, range?: Span): Answer => {
    const { text } = document;
    const { encoding } = session.client;
    const [first, last] = range
      ? [text.indexAt(range.from), text.indexAt(Math.max(range.from, range.to - 1))]
      : [0, text.chunks.length - 1];
    const painted = document.paint(first, last, quick);
    if (!document.isSettled) open.provisionalAt ??= document.corrections;
    const data = tokenData(text, first, painted, encoding, range);
    const asked = (params as ExtrasAsked).extras;
    if (!asked) return { data };
    const span = range ?? { from: 0, to: text.length };
    return { data, extras: extrasFor(document, { span, first, painted, quick }, asked.swatches === true, encoding) };
  };

  const whole = (
    params: { readonly textDocument: unknown; readonly previousResultId?: string },
    open: OpenDocument,
    document: Document,
  ): (SemanticTokens | SemanticTokensDelta) & Pick<Answer, 'extras'> => {
    const old = open.sentTokens?.resultId === params.previousResultId ? open.sentTokens : undefined;
    const { data, extras } = paint(params, open, document, old !== undefined && session.client.refreshesTokens);
    const now = { ...data, resultId: String(++lastResult) };
    open.sentTokens = now;
    return old
      ? { resultId: now.resultId, edits: tokenEdits(old, now), extras }
      : { resultId: now.resultId, data: flatData(now), extras };
  };

  semanticTokens.on(
    async (params, token) =>
      ((await session.answer(params, token, (open, document) =>
        whole({ ...params, previousResultId: undefined }, open, document),
      )) as SemanticTokens) ?? { data: [] },
  );
  semanticTokens.onDelta(
    async (params, token) =>
      (await session.answer(params, token, (open, document) => whole(params, open, document))) ?? { data: [] },
  );
  semanticTokens.onRange(async (params, token) => {
    const answer = await session.answer(params, token, (open, document) =>
      paint(
        params,
        open,
        document,
        session.client.refreshesTokens || document.revision === 0,
        open.spanOf(params.range),
      ),
    );
    return { data: answer ? flatData(answer.data) : [], extras: answer?.extras };
  });
}
