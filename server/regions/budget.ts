import { TIMED_OUT, within } from '../base/deadline';
import { messageOf } from '../base/errors';
import { projectBudgetMs, ruleBudgetMs } from '../base/limits';
import type { Variant } from '../rules/variant';

/** The time that each rule has spent on one version of a document, its embedded documents included. */
export class Budget {
  /** Why each rule that is off for this document is off. */
  readonly failures = new Map<string, string>();
  readonly listeners = new Set<(id: string) => void>();
  private readonly spent = new Map<string, number>();
  private mostSpent = 0;
  private customSpent = 0;
  private current?: Variant;
  private since = 0;
  private guarding = false;

  constructor(
    private readonly length: () => number,
    /** The ids of the rules that users wrote. */
    private readonly customIds: readonly string[],
  ) {}

  isOff(id: string): boolean {
    return this.failures.size > 0 && this.failures.has(id);
  }

  /** An edit gives every rule that is still on its full time again. */
  renew(): void {
    this.spent.clear();
    this.mostSpent = this.customSpent = 0;
  }

  /** Charges the time from now on to `variant`, and returns the one that was charged until now. */
  enter(variant: Variant | undefined): Variant | undefined {
    const { current } = this;
    const now = performance.now();
    if (current) {
      const spent = (this.spent.get(current.id) ?? 0) + now - this.since;
      this.spent.set(current.id, spent);
      if (!this.isOff(current.id)) this.mostSpent = Math.max(this.mostSpent, spent);
      if (current.custom) this.customSpent += now - this.since;
    }
    this.current = variant;
    this.since = now;
    return current;
  }

  /** Runs rules until `work` is done. A rule that passes its limit or fails is turned off, and `work` starts again. */
  run<T>(work: () => T): T {
    if (this.guarding) return work();
    for (let patience = 1; ; ) {
      const ruleLimit = ruleBudgetMs(this.length());
      const projectLimit = this.customIds.some((id) => !this.isOff(id)) ? projectBudgetMs(this.length()) : Infinity;
      const slice = Math.max(20, Math.min(ruleLimit - this.mostSpent, projectLimit - this.customSpent)) * patience;
      this.guarding = true;
      try {
        const result = within(slice, work);
        if (result !== TIMED_OUT) return result;
      } catch (error) {
        if (!this.current) throw error;
        this.turnOff(
          this.current.id,
          `rule "${this.current.id}" failed (${messageOf(error)}), and is off for this document`,
        );
      } finally {
        this.guarding = false;
        // Time that no rule spent is the engine's own: it needs a longer slice, not a culprit.
        patience = this.enter(undefined) ? 1 : patience * 2;
      }
      this.enforce(ruleLimit, projectLimit);
    }
  }

  private enforce(ruleLimit: number, projectLimit: number): void {
    for (const [id, spent] of this.spent) {
      if (spent >= ruleLimit - 5)
        this.turnOff(id, `rule "${id}" took more than its limit of 1 s plus 1 s a MiB, and is off for this document`);
    }
    if (this.customSpent >= projectLimit - 5) {
      const left = this.customIds
        .filter((id) => !this.isOff(id))
        .sort((a, b) => (this.spent.get(b) ?? 0) - (this.spent.get(a) ?? 0));
      const named = `${left.slice(0, 5).join(', ')}${left.length > 5 ? ` and ${left.length - 5} more` : ''}`;
      for (const id of left)
        this.turnOff(
          id,
          `the project's rules took more than their limit of 3 s plus 1 s a MiB; off for this document: ${named}`,
        );
    }
    this.mostSpent = Math.max(0, ...[...this.spent].filter(([id]) => !this.isOff(id)).map(([, spent]) => spent));
  }

  private turnOff(id: string, reason: string): void {
    if (this.isOff(id)) return;
    this.failures.set(id, reason);
    for (const listener of this.listeners) listener(id);
  }
}
