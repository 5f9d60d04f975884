// Has a tool read each text before and after `remove-comments`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Document } from '../../server/engine/document';
import { applyEdits } from '../../server/text/span';
import { ruleSetOf } from '../support/engine';
import { folderWith } from '../support/folders';
import type { Reader } from './readers';

export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Verdict extends Source {
  /** The text after `remove-comments`. */
  readonly bare: string;
  readonly refusals: number;
  /** Where the tool's two views part. */
  readonly difference?: string;
  /** The first error that `check` reports. */
  readonly alarm?: string;
}

export const SAMPLES = join(__dirname, 'samples');

export const takes = ({ files, unsafe, runs }: Reader, { path, text }: Source): boolean =>
  (files?.test(path) ?? true) && !unsafe?.test(text) && (!runs || dirname(path) === SAMPLES);

/** A verdict for each text that the tool accepts as it is. */
export function judge(reader: Reader, sources: readonly Source[]): Verdict[] {
  const before = viewsOf(reader, sources);
  const accepted = sources.flatMap((source, at) => {
    const view = before[at];
    return view === undefined ? [] : { view, verdict: stripped(reader, source) };
  });
  const after = viewsOf(
    reader,
    accepted.map(({ verdict }) => ({ path: verdict.path, text: verdict.bare })),
  );
  return accepted.map(({ view, verdict }, at) => ({ ...verdict, difference: differenceOf(view, after[at]) }));
}

function stripped({ language }: Reader, { path, text }: Source): Verdict {
  const ruleSet = ruleSetOf();
  const document = new Document(text, { ruleSet, path, language: ruleSet.languages.named(language) });
  const { edits, skips } = document.rewrite({ rules: ['remove-comments'] }, {});
  const error = document.diagnostics().find(({ severity }) => severity === 'error');
  const alarm = error && `line ${document.text.lineAt(error.from) + 1}: ${error.message}`;
  document.dispose();
  return { path, text, bare: applyEdits(text, edits), refusals: skips.length, alarm };
}

function viewsOf({ each, all, noise }: Reader, sources: readonly Source[]): (string | undefined)[] {
  const names = sources.map(({ path }, at) => join(`${at}`, basename(path)));
  const folder = folderWith(Object.fromEntries(names.map((name, at) => [name, sources[at].text])));
  const run = (command: string, cwd: string, args: readonly string[], timeout: number): string | undefined => {
    const { status, stdout } = spawnSync('sh', ['-c', command, 'sh', ...args], {
      cwd,
      timeout,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    return status === 0 ? stdout : undefined;
  };
  if (all && names.length) run(`exec ${all} "$@"`, folder, names, 300_000);
  return names.map((name) => {
    const path = join(folder, name);
    const written = (): string | undefined =>
      existsSync(`${path}.view`) ? readFileSync(`${path}.view`, 'utf8') : undefined;
    const view = each ? run(each, dirname(path), [`./${basename(name)}`], 30_000) : written();
    return noise ? view?.replace(noise, '') : view;
  });
}

function differenceOf(before: string, after: string | undefined): string | undefined {
  if (after === undefined) return 'it is no longer accepted';
  if (before === after) return undefined;
  let at = 0;
  while (before[at] === after[at]) at++;
  const around = (view: string): string => JSON.stringify(view.slice(Math.max(0, at - 50), at + 60));
  return `${around(before)} became ${around(after)}`;
}
