import {
  type DocumentSymbol,
  type Range,
  type SelectionRange,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver/node';
import type { OutlineEntry } from '../views/symbols';
import { rangesIn } from './ranges';
import type { Session } from './session';

/** Each range holds the next as its parent, and editors read JSON only so deep. */
const MOST_SELECTIONS = 100;
const NAME = '[^\\s<>/{}]*';

/** Folds, document highlights, selection ranges, linked editing, symbols and inlay hints. */
export function serveViews(session: Session): void {
  const { connection } = session;

  connection.onFoldingRanges((params, token) =>
    session.answer(params, token, (_, document) => {
      const folds = document.ruleSet.features.folds ? document.folds() : [];
      return folds
        .slice(0, session.client.mostFolds)
        .map(({ firstLine, lastLine, kind }) => ({ startLine: firstLine, endLine: lastLine, kind }));
    }),
  );

  connection.onDocumentHighlight((params, token) =>
    session.answer(params, token, (open, document) => {
      const rangeOf = rangesIn(document.text, session.client.encoding);
      // Our plugins say what is on screen.
      const { position, range } = params as typeof params & { range?: Range };
      return document
        .occurrences(open.spanOf({ start: position, end: position }).from, range && open.spanOf(range))
        .map((span) => ({ range: rangeOf(span), kind: 1 as const }));
    }),
  );

  connection.onSelectionRanges((params, token) =>
    session.answer(params, token, (open, document) => {
      if (!document.ruleSet.features.selections) return null;
      const rangeOf = rangesIn(document.text, session.client.encoding);
      return params.positions.map((position) => {
        const cursor = open.spanOf({ start: position, end: position });
        const spans = document.selections(cursor.from).slice(0, MOST_SELECTIONS);
        const grown = spans.reduceRight<SelectionRange | undefined>(
          (parent, span) => ({ range: rangeOf(span), parent }),
          undefined,
        );
        return grown ?? { range: rangeOf(cursor) };
      });
    }),
  );

  connection.languages.onLinkedEditingRange((params, token) =>
    session.answer(params, token, (open, document) => {
      const cursor = open.spanOf({ start: params.position, end: params.position });
      const names = document.ruleSet.features.linkedEditing ? document.linkedNames(cursor.from) : [];
      return names.length
        ? { ranges: names.map(rangesIn(document.text, session.client.encoding)), wordPattern: NAME }
        : null;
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
      const outline = document.ruleSet.features.symbols ? document.outline() : [];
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
