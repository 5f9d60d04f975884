import { NEARLY, stretched, TIMED_OUT, workTime } from '../base/deadline';
import { bugReport, UserError } from '../base/errors';
import { host } from '../base/host';
import { CREDIT_MS, type Limit, projectLimit, ruleLimit } from '../base/limits';
import { PAUSED } from '../base/slices';
import type { Variant } from '../rules/variant';

const SHORTEST_WAIT_MS = 20;
const WATCH_EVERY = 16;
const MOST_NAMED = 5;

/**
 * The processor time that each rule has spent on one version of a document, its embedded documents included. Each
 * place that a rule has dealt with pays some of it back, so a rule that finds much is no runaway.
 */
export class Budget {
  /** Why each rule that is off for this document is off. */
  readonly failures = new Map<string, string>();
  readonly listeners = new Set<(id: string) => void>();
  private readonly spent = new Map<string, number>();
  private customSpent = 0;
  private current?: Variant;
  private since = 0;
  private credit = 0;
  private guarding = false;
  private stopAt = Infinity;

  constructor(
    private readonly length: () => number,
    /** The ids of the rules that users wrote. */
    private readonly customIds: readonly string[],
    /** In seconds: the user's own limit for one rule, which nothing pays back. */
    private readonly timeout?: number,
  ) {}

  isOff(id: string): boolean {
    return this.failures.size > 0 && this.failures.has(id);
  }

  /** An edit gives every rule that is still on its full time again. */
  renew(): void {
    this.spent.clear();
    this.customSpent = 0;
  }

  /** Notes that the running rule has dealt with more places: matches, or candidates for one. */
  progress(places: number): void {
    if (this.timeout === undefined) this.credit += places * CREDIT_MS;
  }

  /** Charges the time from now on to `variant`, and returns the one that was charged until now. */
  enter(variant: Variant | undefined): Variant | undefined {
    const { current } = this;
    const now = workTime();
    if (now > this.stopAt) throw TIMED_OUT;
    if (current) this.charge(current, now - this.since - this.credit);
    this.current = variant;
    this.since = now;
    this.credit = 0;
    return current;
  }

  /** The rule that is being charged. */
  get charged(): Variant | undefined {
    return this.current;
  }

  /** If `work` throws, the rule stays charged, so that it is the one to be blamed. */
  charging<T>(variant: Variant, work: () => T): T {
    const outer = this.enter(variant);
    const result = work();
    this.enter(outer);
    return result;
  }

  /**
   * Runs rules until `work` is done. A rule that passes its limit or fails is turned off, and `work` starts again. In
   * tame work no regex can run away, so a look at the clock between chunks will do, and the host's time-out is spared.
   */
  run<T>(work: () => T, isTame = false): T {
    if (this.guarding) return work();
    const { limits } = this;
    for (let wait = this.timeLeft(limits); ; ) {
      const [began, failed] = [workTime(), this.failures.size];
      this.stopAt = isTame ? began + wait : Infinity;
      const result = this.attempt(isTame ? Infinity : wait, work);
      const { current, since, credit } = this;
      const cutShort = current ? workTime() - since - credit : 0;
      this.current = undefined;
      if (current) this.charge(current, cutShort);
      this.enforce(limits, result === TIMED_OUT ? NEARLY : 1);
      if (result === PAUSED) throw PAUSED;
      if (this.failures.size > failed) wait = this.timeLeft(limits);
      else if (result !== TIMED_OUT) return result;
      else {
        // Nothing has used up its time, so the wait was too short. The work that was lost is no rule's fault.
        if (current && cutShort > 0) this.charge(current, -cutShort);
        const used = workTime() - began;
        const madeProgress = current !== undefined && since - began > used / 10;
        wait = stretched(wait, used, Math.max(this.timeLeft(limits), madeProgress ? 0 : 1.25 * used));
      }
    }
  }

  /**
   * As `run`, for work in which no regex can run away. It must call `watch` now and then, with the places that it has
   * dealt with since, and is stopped there. That is far cheaper than the host's time-out. Undefined if it was stopped.
   */
  runWatched<T>(variant: Variant, work: (watch: (places: number) => void) => T): T | undefined {
    const limits = this.limits;
    let calls = 0;
    this.enter(variant);
    const result = this.attempt(Infinity, () =>
      work((places) => {
        this.progress(places);
        if (places && ++calls % WATCH_EVERY) return;
        this.enter(variant);
        this.enforce(limits, 1);
        if (this.isOff(variant.id)) throw TIMED_OUT;
      }),
    );
    this.enter(undefined);
    this.enforce(limits, 1);
    return result === TIMED_OUT || result === PAUSED ? undefined : result;
  }

  private get limits(): Record<'rule' | 'project', Limit> {
    return { rule: ruleLimit(this.length(), this.timeout), project: projectLimit(this.length(), this.timeout) };
  }

  private attempt<T>(wait: number, work: () => T): T | typeof TIMED_OUT | typeof PAUSED {
    this.guarding = true;
    try {
      return host().interruptAfter(wait, work);
    } catch (error) {
      if (error === PAUSED || error === TIMED_OUT) return error === PAUSED ? PAUSED : TIMED_OUT;
      const id = this.current?.id;
      if (id === undefined || this.isOff(id)) throw error;
      // A regex that backtracks too deep overflows the stack, which is the rule's doing.
      const isRulesFault = error instanceof UserError || /call stack size/.test((error as Error)?.message);
      const cause = isRulesFault ? (error as Error).message : bugReport(error);
      this.turnOff(id, `rule "${id}" is off for this document: ${cause}`);
      return TIMED_OUT;
    } finally {
      this.guarding = false;
      this.stopAt = Infinity;
    }
  }

  private charge({ id, custom }: Variant, ms: number): void {
    this.spent.set(id, Math.max(0, (this.spent.get(id) ?? 0) + ms));
    if (custom) this.customSpent = Math.max(0, this.customSpent + ms);
  }

  private timeLeft({ rule, project }: Record<'rule' | 'project', Limit>): number {
    let left = this.customIds.some((id) => !this.isOff(id)) ? project.ms - this.customSpent : Infinity;
    left = Math.min(left, rule.ms);
    for (const [id, spent] of this.spent) if (!this.isOff(id)) left = Math.min(left, rule.ms - spent);
    return Math.max(SHORTEST_WAIT_MS, left);
  }

  private enforce({ rule, project }: Record<'rule' | 'project', Limit>, share: number): void {
    for (const [id, spent] of this.spent) {
      if (spent >= share * rule.ms)
        this.turnOff(id, `rule "${id}" took more than its limit of ${rule.words}, and is off for this document`);
    }
    if (this.customSpent < project.ms - (1 - share) * Math.min(rule.ms, project.ms)) return;
    const left = this.customIds
      .filter((id) => !this.isOff(id))
      .sort((a, b) => (this.spent.get(b) ?? 0) - (this.spent.get(a) ?? 0));
    const more = left.length > MOST_NAMED ? ` and ${left.length - MOST_NAMED} more` : '';
    const named = left.slice(0, MOST_NAMED).join(', ') + more;
    for (const id of left)
      this.turnOff(
        id,
        `the project's rules took more than their limit of ${project.words}; off for this document: ${named}`,
      );
  }

  private turnOff(id: string, reason: string): void {
    if (this.isOff(id)) return;
    this.failures.set(id, reason);
    for (const listener of this.listeners) listener(id);
  }
}
