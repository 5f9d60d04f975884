import { UserError } from '../base/errors';
import type { RuleFile } from './schema';

/** A place in a rule file, from 1. The editor's settings have no lines. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export type KeyPath = readonly (string | number)[];

/** One rule file, or the editor's settings, after its shape was checked. */
export interface RuleSource {
  readonly file: string;
  readonly content: RuleFile;
  /** What its globs are relative to. */
  readonly folder?: string;
  /** It is the user's own, and did not come with a repository. */
  readonly trusted: boolean;
  /** Where the value at a path is, `offset` characters in. */
  locate(path: KeyPath, offset?: number): Location;
}

export interface Problem extends Location {
  readonly message: string;
}

export class RuleFileError extends UserError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => `${showLocation(problem)}: ${problem.message}`).join('\n'));
  }
}

export function showLocation({ file, line, column }: Location): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}
