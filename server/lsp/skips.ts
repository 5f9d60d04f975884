import { basename } from 'node:path';
import type { Session } from './session';
import { nameOf } from './uris';

export interface Skipped {
  readonly uri: string;
  readonly line: number;
  readonly reason: string;
}

const MOST_SKIPS_TOLD = 5;

/** An editor has no `--force`. */
export const withoutFlag = (reason: string): string => reason.replace(/; --force .*/, '');

export function tellOfSkips(session: Session, skips: readonly Skipped[]): void {
  if (!skips.length) return;
  const lines = [
    ...new Set(skips.map(({ uri, line, reason }) => `${basename(nameOf(uri))}:${line + 1}: ${withoutFlag(reason)}`)),
  ];
  const more = lines.length > MOST_SKIPS_TOLD ? `; the server's log lists all` : '';
  session.tell(`skipped ${skips.length}: ${lines.slice(0, MOST_SKIPS_TOLD).join('; ')}${more}`);
  if (more)
    session.connection.console.warn(
      skips.map(({ uri, line, reason }) => `${nameOf(uri)}:${line + 1}: skipped: ${reason}`).join('\n'),
    );
}
