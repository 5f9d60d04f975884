import { basename, isAbsolute } from 'node:path';
import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  MessageType,
  ResponseError,
} from 'vscode-languageserver/node';
import { bugReport } from '../base/errors';
import { MAX_PUBLISHED_DIAGNOSTICS, REPARSE_PAUSE_MS } from '../base/limits';
import type { Document } from '../engine/document';
import { type Problem, showLocation } from '../rules/source';
import type { RuleSets } from '../workspace/rule-sets';
import type { Client } from './client';
import type { OpenDocument } from './open-document';
import { rangesIn } from './ranges';
import { nextTurn } from './turns';
import { nameOf, uriOf } from './uris';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** What the publisher needs of the session that owns it. */
interface Audience {
  readonly connection: Connection;
  readonly client: Client;
  readonly documents: ReadonlyMap<string, OpenDocument>;
  readonly ruleSets: RuleSets;
  tell(message: string, type?: MessageType): void;
  refresh(): void;
}

/** What the server says unasked: diagnostics, messages, and a refresh when a fresh parse changes an answer. */
export class Publisher {
  /** The faults of rule files, by file, as last published. */
  private problems = new Map<string, Problem[]>();

  constructor(private readonly session: Audience) {}

  /** Publishes a document's diagnostics after a pause, unless it changes first. */
  schedule(open: OpenDocument, pause: number): void {
    this.after(open, pause, async () => {
      if (open.reconsiderLanguage()) this.session.refresh();
      await this.publish(open);
      if (open.document?.dependsOnParseHistory) this.after(open, REPARSE_PAUSE_MS, () => this.parseAfresh(open));
    });
  }

  withdraw({ uri, path }: OpenDocument): void {
    this.send(uri, this.faultsOf(path));
  }

  tellFailures(open: OpenDocument): void {
    for (const failure of open.failures) {
      if (!open.told.has(failure)) this.session.tell(`${basename(nameOf(open.uri))}: ${failure}`);
      open.told.add(failure);
    }
  }

  publishRuleProblems(): void {
    const { documents, ruleSets } = this.session;
    const folders = new Set([undefined, ...[...documents.values()].map(({ folder }) => folder)]);
    const all = new Map(
      [...folders]
        .flatMap((folder) => ruleSets.inForce(folder).problems)
        .map((problem) => [JSON.stringify(problem), problem]),
    );
    const before = this.problems;
    this.problems = new Map();
    for (const problem of all.values())
      this.problems.set(problem.file, [...(this.problems.get(problem.file) ?? []), problem]);
    for (const file of new Set([...before.keys(), ...this.problems.keys()])) {
      const now = this.problems.get(file) ?? [];
      if (JSON.stringify(now) === JSON.stringify(before.get(file) ?? [])) continue;
      if (now.length)
        this.session.tell(
          `${showLocation(now[0])}: ${now[0].message}${now.length > 1 ? ` (and ${now.length - 1} more)` : ''}`,
          MessageType.Error,
        );
      const open = [...documents.values()].find(({ path }) => path === file);
      if (open) this.schedule(open, 0);
      else if (isAbsolute(file)) this.send(uriOf(file), this.faultsOf(file));
    }
  }

  private after(open: OpenDocument, pause: number, work: () => Promise<void>): void {
    clearTimeout(open.timer);
    const timer = setTimeout(() => {
      // Work that was overtaken by a change is scheduled anew by that change.
      nextTurn(true)
        .then(() => (open.timer === timer ? work() : undefined))
        .catch((error) => error instanceof ResponseError || this.session.tell(bugReport(error), MessageType.Error));
    }, pause);
    open.timer = timer;
  }

  private async publish(open: OpenDocument): Promise<void> {
    const { document } = open;
    await open.inSlices(undefined, () => {
      document?.settle();
      if (open.provisionalAt !== undefined && open.provisionalAt !== document?.corrections) this.session.refresh();
      open.provisionalAt = undefined;
      const own = document?.ruleSet.features.diagnostics ? this.diagnosticsOf(document) : [];
      this.send(open.uri, [...this.faultsOf(open.path), ...own], open.version);
    });
    this.tellFailures(open);
  }

  /** While a text has errors, tree-sitter's recovery can depend on the edits that led to it. */
  private async parseAfresh(open: OpenDocument): Promise<void> {
    const { document } = open;
    const before = document?.corrections;
    await open.inSlices(undefined, () => document?.parseAfresh());
    if (document?.corrections === before) return;
    this.session.refresh();
    await this.publish(open);
  }

  private diagnosticsOf(document: Document): Diagnostic[] {
    const rangeOf = rangesIn(document.text, this.session.client.encoding);
    const all = document.diagnostics();
    const shown = all.slice(0, MAX_PUBLISHED_DIAGNOSTICS).map(
      (found): Diagnostic => ({
        range: rangeOf(found),
        severity: SEVERITIES[found.severity],
        code: found.rule,
        codeDescription: found.url ? { href: found.url } : undefined,
        source: 'nestlight',
        message: found.message,
      }),
    );
    if (all.length === shown.length) return shown;
    const message = `${all.length - shown.length} more diagnostics from here on are past the limit of ${MAX_PUBLISHED_DIAGNOSTICS.toLocaleString('en')}; \`nestlight check\` lists them all`;
    return [
      ...shown,
      { range: rangeOf(all[shown.length]), severity: DiagnosticSeverity.Information, source: 'nestlight', message },
    ];
  }

  private faultsOf(file: string | undefined): Diagnostic[] {
    return (this.problems.get(file ?? '') ?? []).map(({ line = 1, column = 1, message }) => {
      const start = { line: line - 1, character: column - 1 };
      return {
        range: { start, end: { ...start, character: column } },
        severity: DiagnosticSeverity.Error,
        code: 'rule-file',
        source: 'nestlight',
        message,
      };
    });
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    this.session.connection.sendDiagnostics({ uri, version, diagnostics }).catch(() => {});
  }
}
