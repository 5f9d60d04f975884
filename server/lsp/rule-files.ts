import { CompletionItemKind, type TextDocumentPositionParams } from 'vscode-languageserver/node';
import { MAX_RULE_FILE } from '../base/limits';
import type { Document } from '../engine/document';
import type * as Assist from '../rules/assist';
import type { OpenDocument } from './open-document';
import { rangesIn } from './ranges';
import type { Session } from './session';

const RULE_FILE = /(?:\.nestlight\.ya?ml|[\\/]nestlight[\\/]config\.yaml)$/;

const KINDS: Readonly<Record<Assist.Suggestion['kind'], CompletionItemKind>> = {
  key: CompletionItemKind.Property,
  style: CompletionItemKind.EnumMember,
  language: CompletionItemKind.Module,
  rule: CompletionItemKind.Reference,
  value: CompletionItemKind.Value,
};

/** Loaded at first use, as YAML and the schema take time to start. */
const assist = (): typeof Assist => require('../rules/assist');

/** Completion and hover, in rule files alone. */
export function serveRuleFiles(session: Session): void {
  const at = (open: OpenDocument, { text, ruleSet }: Document, { position }: TextDocumentPositionParams) => {
    if (!RULE_FILE.test(open.path ?? '') || text.length > MAX_RULE_FILE) return undefined;
    const cursor = open.spanOf({ start: position, end: position }).from;
    const { word, suggestions } = assist().suggestionsAt(text.toString(), cursor, ruleSet);
    const hasColon = /^ *:/.test(text.slice(word.to, word.to + 20));
    return { suggestions, hasColon, typed: text.of(word), range: rangesIn(text, session.client.encoding)(word) };
  };

  session.connection.onCompletion((params, token) =>
    session.answer(params, token, (open, document) => {
      const found = at(open, document, params);
      const items = found?.suggestions.map(({ word, kind, about }) => ({
        label: word,
        kind: KINDS[kind],
        documentation: about || undefined,
        textEdit: { range: found.range, newText: kind === 'key' && !found.hasColon ? `${word}: ` : word },
      }));
      return items ?? null;
    }),
  );

  session.connection.onHover((params, token) =>
    session.answer(params, token, (open, document) => {
      const found = at(open, document, params);
      const about = found?.suggestions.find(({ word }) => word === found.typed)?.about;
      return about ? { contents: { kind: 'plaintext' as const, value: about }, range: found?.range } : null;
    }),
  );
}
