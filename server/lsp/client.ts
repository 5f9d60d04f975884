import type { InitializeParams } from 'vscode-languageserver/node';
import type { Encoding } from '../text/columns';

/** What the server needs to know of its client. */
export interface Client {
  readonly encoding: Encoding;
  /** The client named that encoding itself, so it may be told of it. */
  readonly declaresEncoding: boolean;
  readonly takesDeltas: boolean;
  /** As the protocol has it. Vim and Emacs show a CR among LFs as ^M, in the middle of a line. */
  readonly breaksAtLoneCr: boolean;
  /** It sends a buffer in the old Mac format with CRs for line endings, the last line's too. */
  readonly sendsMacEndings?: boolean;
  readonly refreshesTokens: boolean;
  readonly refreshesHints: boolean;
  readonly resolvesEdits: boolean;
  /** It has a plugin of ours, which makes the edit of an action's command as safely as the action's own. */
  readonly hasPlugin?: boolean;
  readonly appliesEdits: boolean;
  /** Otherwise a code action must be a bare command. */
  readonly takesActionLiterals: boolean;
  readonly takesVersionedEdits: boolean;
  readonly nestsSymbols: boolean;
  readonly answersConfiguration: boolean;
  readonly mostFolds?: number;
}

/** The one table of clients that differ from what they declare, by `clientInfo.name`. */
const QUIRKS: Readonly<Record<string, Partial<Client>>> = {
  // It counts code points without saying so, and a delta that starts at 0 corrupts its tokens.
  'vim-lsp': {
    encoding: 'utf-32',
    declaresEncoding: false,
    takesDeltas: false,
    breaksAtLoneCr: false,
    hasPlugin: true,
  },
  Neovim: { breaksAtLoneCr: false, sendsMacEndings: true },
  Eglot: { breaksAtLoneCr: false },
  'nestlight-mode': { breaksAtLoneCr: false, takesActionLiterals: true, hasPlugin: true },
};

const ENCODINGS: readonly string[] = ['utf-8', 'utf-16', 'utf-32'];

export function describeClient({ capabilities, clientInfo }: Partial<InitializeParams>): Client {
  const { general, workspace, textDocument } = capabilities ?? {};
  const encoding = general?.positionEncodings?.find((name) => ENCODINGS.includes(name)) as Encoding | undefined;
  return {
    encoding: encoding ?? 'utf-16',
    declaresEncoding: encoding !== undefined,
    takesDeltas: true,
    breaksAtLoneCr: true,
    refreshesTokens: workspace?.semanticTokens?.refreshSupport ?? false,
    refreshesHints: workspace?.inlayHint?.refreshSupport ?? false,
    resolvesEdits: textDocument?.codeAction?.resolveSupport?.properties?.includes('edit') ?? false,
    appliesEdits: workspace?.applyEdit ?? false,
    takesActionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    takesVersionedEdits: workspace?.workspaceEdit?.documentChanges ?? false,
    nestsSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
    answersConfiguration: workspace?.configuration ?? false,
    mostFolds: textDocument?.foldingRange?.rangeLimit,
    ...QUIRKS[clientInfo?.name ?? ''],
  };
}
