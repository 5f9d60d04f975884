import { didYouMean, SyntaxFault, UserError } from '../base/errors';
import type { KeyPath, Problem } from './source';
import { type Variant, WHOLE } from './variant';

/** Gathers the faults of one variant, each with its place in the rule file. */
export class Checker {
  readonly problems: Problem[] = [];

  constructor(readonly variant: Variant) {}

  /** A `UserError` that `test` throws is a fault at `path`. */
  check(path: KeyPath, test: () => unknown): void {
    try {
      test();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.problems.push({
        ...this.variant.locate(path, error instanceof SyntaxFault ? error.offset : undefined),
        message: `rule "${this.variant.id}": ${error.message}`,
      });
    }
  }

  demand(path: KeyPath, holds: unknown, message: () => string): void {
    this.check(path, () => {
      if (!holds) throw new UserError(message());
    });
  }

  demandCapture(path: KeyPath, name: string): void {
    const names = this.variant.captureNames;
    const known = names.length
      ? `; the captures are ${names.join(', ')}`
      : '; it has no captures but 0, the whole match';
    this.demand(
      path,
      name === WHOLE || names.includes(name),
      () => `nothing captures "${name}"${didYouMean(name, names) || known}`,
    );
  }
}
