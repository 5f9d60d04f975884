import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver/node';
import type { OutlineEntry } from '../views/symbols';
import { rangesIn } from './ranges';
import type { Session } from './session';

/** Folds, document highlights, symbols and inlay hints. */
export function serveViews(session: Session): void {
  const { connection } = session;

  connection.onFoldingRanges((params, token) =>
    session.answer(params, token, (_, document) => {
      const folds = document.options.ruleSet.features.folds ? document.folds() : [];
      return folds
        .slice(0, session.client.mostFolds)
        .map(({ firstLine, lastLine, kind }) => ({ startLine: firstLine, endLine: lastLine, kind }));
    }),
  );

  connection.onDocumentHighlight((params, token) =>
    session.answer(params, token, (open, document) => {
      const rangeOf = rangesIn(document.text, session.client.encoding);
      return document
        .occurrences(open.spanOf({ start: params.position, end: params.position }).from)
        .map((span) => ({ range: rangeOf(span), kind: 1 as const }));
    }),
  );

  connection.onDocumentSymbol((params, token) =>
    session.answer(params, token, ({ uri }, document) => {
      const rangeOf = rangesIn(document.text, session.client.encoding);
      const kindOf = ({ isTag }: OutlineEntry): SymbolKind => (isTag ? SymbolKind.Event : SymbolKind.Namespace);
      const nested = (entry: OutlineEntry): DocumentSymbol => ({
        name: entry.name,
        detail: entry.rule,
        kind: kindOf(entry),
        range: rangeOf(entry),
        selectionRange: rangeOf(entry.selection),
        children: entry.children.map(nested),
      });
      const flat = (entries: readonly OutlineEntry[], containerName?: string): SymbolInformation[] =>
        entries.flatMap((entry) => [
          { name: entry.name, kind: kindOf(entry), location: { uri, range: rangeOf(entry) }, containerName },
          ...flat(entry.children, entry.name),
        ]);
      const outline = document.options.ruleSet.features.symbols ? document.outline() : [];
      return session.client.nestsSymbols ? outline.map(nested) : flat(outline);
    }),
  );

  connection.languages.inlayHint.on((params, token) =>
    session.answer(params, token, (open, document) => {
      const rangeOf = rangesIn(document.text, session.client.encoding);
      return document
        .hints(open.spanOf(params.range))
        .map(({ offset, label }) => ({ position: rangeOf({ from: offset, to: offset }).start, label }));
    }),
  );
}
