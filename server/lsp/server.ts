import { setFlagsFromString } from 'node:v8';
import {
  createConnection,
  type InitializeParams,
  type InitializeResult,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { bugReport } from '../base/errors';
import { TOKEN_MODIFIERS, TOKEN_TYPES } from '../rules/styles';
import { startEngine, version } from '../workspace/installation';
import { serveActions } from './actions';
import { serveColours } from './colours';
import { COMMANDS, serveCommands } from './commands';
import { serveRuleFiles } from './rule-files';
import { Session } from './session';
import { serveSync } from './sync';
import { serveTokens } from './tokens';
import { serveViews } from './views';

/** Runs the language server on standard input and output, until the editor says `exit` or dies. */
export async function serve(): Promise<void> {
  // A young generation that is large from the start halves the time of a keystroke, for some 30 MB.
  setFlagsFromString('--semi-space-growth-factor=16');
  // Left alone, V8 lets the old generation fill with garbage to several times what is live.
  setFlagsFromString('--heap-growing-percent=20');
  const starting = startEngine();
  const connection = createConnection(process.stdin, process.stdout);
  // A malformed message must cost no more than its own answer.
  process.on('uncaughtException', (error) => process.stderr.write(`nestlight: ${bugReport(error)}\n`));
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => process.exit(1));
  const session = new Session(connection);
  connection.onInitialize((params) => initialize(session, params));
  connection.onShutdown(() => session.stop());
  for (const feature of [serveSync, serveTokens, serveViews, serveColours, serveActions, serveCommands, serveRuleFiles])
    feature(session);
  await starting;
  connection.listen();
}

function initialize(session: Session, params: InitializeParams): InitializeResult {
  session.start(params);
  const { client } = session;
  const { features, rules } = session.ruleSets.inForce(undefined).ruleSet;
  // Some editors ask only the first server that offers a view, so one that is turned off everywhere is not offered.
  const hasCursorRules = [...rules.values()].some(({ variants }) => variants.some(({ spec }) => spec.cursorLine));
  return {
    serverInfo: { name: 'nestlight', version: version() },
    capabilities: {
      ...(client.declaresEncoding ? { positionEncoding: client.encoding } : {}),
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      semanticTokensProvider: {
        legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] },
        range: true,
        full: { delta: client.takesDeltas },
      },
      codeActionProvider: {
        codeActionKinds: ['quickfix', 'refactor.rewrite', 'source.fixAll.nestlight'],
        resolveProvider: true,
      },
      executeCommandProvider: { commands: Object.keys(COMMANDS), workDoneProgress: true },
      foldingRangeProvider: features.folds,
      documentHighlightProvider: features.occurrences || hasCursorRules,
      documentSymbolProvider: features.symbols,
      selectionRangeProvider: features.selections,
      linkedEditingRangeProvider: features.linkedEditing,
      colorProvider: features.colors,
      inlayHintProvider: true,
      completionProvider: {},
      hoverProvider: true,
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}
