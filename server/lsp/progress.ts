import {
  type CancellationToken,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type WorkDoneProgressReporter,
  type WorkDoneProgressServerReporter,
} from 'vscode-languageserver/node';
import { SLICE_MS } from '../base/limits';
import { nextTurn } from './turns';

export interface Request {
  readonly token: CancellationToken;
  readonly progress: WorkDoneProgressReporter;
  /** The client sent a token for `progress` to report on. */
  readonly hasProgressToken: boolean;
}

export interface Progress {
  /** Whether the work has had its slice of time. */
  isDue(): boolean;
  /** Reports, and lets other messages in. Rejects if the work was cancelled. */
  pause(message: string, share?: number): Promise<void>;
  done(): void;
}

const REPORT_EVERY_MS = 100;

/** Reports on the request's own token, or else on one that the client grants. Nothing waits for that grant. */
export function startProgress(
  connection: Connection,
  { token, progress, hasProgressToken }: Request,
  title: string,
): Progress {
  let reporter: WorkDoneProgressServerReporter | undefined;
  let isDone = false;
  let nextReport = 0;
  let deadline = performance.now() + SLICE_MS;
  const begin = (granted: WorkDoneProgressServerReporter): void => {
    reporter = granted;
    reporter.begin(`nestlight: ${title}`, 0, undefined, true);
    if (isDone) reporter.done();
  };
  if (hasProgressToken) begin(progress as WorkDoneProgressServerReporter);
  else connection.window.createWorkDoneProgress().then(begin, () => {});
  return {
    isDue: () => performance.now() > deadline,
    async pause(message, share = 0) {
      if (performance.now() >= nextReport) {
        nextReport = performance.now() + REPORT_EVERY_MS;
        reporter?.report(Math.floor(100 * share), message);
      }
      await nextTurn();
      demandWanted(token);
      demandWanted(reporter?.token);
      deadline = performance.now() + SLICE_MS;
    },
    done() {
      isDone = true;
      reporter?.done();
    },
  };
}

export function demandWanted(token: CancellationToken | undefined): void {
  if (token?.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'cancelled; nothing was changed');
}
