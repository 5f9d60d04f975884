import type { WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import type { Session } from './session';
import type { Request } from './visit';

export interface Progress {
  report(message: string, share?: number): void;
  isCancelled(): boolean;
  done(): void;
}

const REPORT_EVERY_MS = 100;

/** Reports on the request's own token, or else on one that the client grants. Nothing waits for that grant. */
export function startProgress(
  { connection }: Session,
  { token, progress, hasProgressToken }: Request,
  title: string,
): Progress {
  let reporter: WorkDoneProgressServerReporter | undefined;
  let isDone = false;
  let nextReport = 0;
  const begin = (granted: WorkDoneProgressServerReporter): void => {
    reporter = granted;
    reporter.begin(`nestlight: ${title}`, 0, undefined, true);
    if (isDone) reporter.done();
  };
  if (hasProgressToken) begin(progress as WorkDoneProgressServerReporter);
  else connection.window.createWorkDoneProgress().then(begin, () => {});
  return {
    report(message, share = 0) {
      if (performance.now() < nextReport) return;
      nextReport = performance.now() + REPORT_EVERY_MS;
      reporter?.report(Math.floor(100 * share), message);
    },
    isCancelled: () => token.isCancellationRequested || (reporter?.token?.isCancellationRequested ?? false),
    done() {
      isDone = true;
      reporter?.done();
    },
  };
}
