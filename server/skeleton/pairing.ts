import { MAX_NESTING } from '../base/limits';
import { DIRECTIVE_LINE, ELIF, ELSE, ENDIF, IF, IF_NEVER, INTERPOLATION, isOpener } from './scan';

/** A unpaired mark of some chunk: the chunk's index and the mark's index among its unpaired ones. */
export interface Place {
  readonly chunk: number;
  readonly unpaired: number;
}

/** A unpaired opener, on a stack that the branches of an `#if` share. */
export interface Opener extends Place {
  readonly code: number;
  readonly below?: Opener;
  /** A bit for each kind of bracket that a closer here could reach. */
  readonly kinds: number;
  readonly height: number;
  closer?: Place;
  /** It is in a macro body or an abandoned branch, where nothing has to pair. */
  excused: boolean;
  /** How many paired brackets are open, this one included. */
  depth: number;
}

export interface Pairing {
  /** The unpaired marks of all chunks are counted in one row. For each chunk, where its own start; one more for the end. */
  readonly firsts: number[];
  /** For each chunk, the codes of its marks. */
  readonly signatures: readonly string[];
  /** The stack's top at the start, and then after each mark. */
  readonly tops: (Opener | undefined)[];
  /** The opener that each mark is or closes. */
  readonly pairs: (Opener | undefined)[];
  readonly openers: Opener[];
  readonly unmatched: Place[];
  readonly loneConditionals: Place[];
  readonly tooDeep: boolean;
}

/** Which branch of each `#if` decides the state after it: the first that is not `#if 0`, the second, or the last. */
export type Branch = 0 | 1 | typeof Infinity;

interface Conditional extends Place {
  readonly before?: Opener;
  readonly ends: { top?: Opener; never: boolean }[];
  never: boolean;
}

/**
 * Pairs the marks that their own chunks could not. A closer that matches an outer opener leaves the inner ones
 * unclosed; any other closer is a stray. Each branch of an `#if` starts from the state at the `#if`.
 */
export function pairUp(signatures: readonly string[], branch: Branch): Pairing {
  const result = emptyPairing(signatures, false);
  const { openers, tops, pairs } = result;
  const conditionals: Conditional[] = [];
  let top: Opener | undefined;
  let inDirective = false;
  let neverDepth = 0;

  const endBranch = (conditional: Conditional): void => {
    conditional.ends.push({ top, never: conditional.never });
    if (conditional.never) neverDepth--;
    conditional.never = false;
    top = conditional.before;
  };

  for (let chunk = 0; chunk < signatures.length; chunk++) {
    const signature = signatures[chunk];
    for (let unpaired = 0; unpaired < signature.length; unpaired++) {
      const code = signature.charCodeAt(unpaired);
      const conditional = conditionals.length ? conditionals[conditionals.length - 1] : undefined;
      let pair: Opener | undefined;
      if (isOpener(code)) {
        if (code === DIRECTIVE_LINE) inDirective = true;
        const kinds = (code === DIRECTIVE_LINE ? 0 : (top?.kinds ?? 0)) | (1 << code);
        const excused = inDirective || neverDepth > 0 || code >= INTERPOLATION;
        pair = {
          chunk,
          unpaired,
          code,
          below: top,
          kinds,
          height: (top?.height ?? 0) + 1,
          closer: undefined,
          excused,
          depth: 0,
        };
        if (pair.height > MAX_NESTING) return emptyPairing(signatures, true);
        openers.push(pair);
        top = pair;
      } else if (code < IF) {
        if (code === DIRECTIVE_LINE + 1) inDirective = false;
        if (top && top.kinds & (1 << (code - 1))) {
          for (pair = top; pair.code !== code - 1; ) pair = pair.below as Opener;
          pair.closer ??= { chunk, unpaired };
          top = pair.below;
        } else if (!inDirective && !neverDepth && code < INTERPOLATION) result.unmatched.push({ chunk, unpaired });
      } else if (code === IF || code === IF_NEVER) {
        conditionals.push({ chunk, unpaired, before: top, ends: [], never: code === IF_NEVER });
        if (code === IF_NEVER) neverDepth++;
      } else if (!conditional) result.loneConditionals.push({ chunk, unpaired });
      else if (code === ELIF || code === ELSE) {
        endBranch(conditional);
      } else if (code === ENDIF) {
        endBranch(conditional);
        conditionals.pop();
        top = settle(conditional, branch);
      }
      pairs.push(pair);
      tops.push(top);
    }
    result.firsts.push(pairs.length);
  }
  for (const opener of openers) {
    const counts = opener.code < INTERPOLATION && (opener.closer || opener.excused);
    opener.depth = opener.code === DIRECTIVE_LINE ? 0 : (opener.below?.depth ?? 0) + (counts ? 1 : 0);
    if (!opener.closer && !opener.excused) result.unmatched.push(opener);
  }
  for (const conditional of conditionals) result.loneConditionals.push(conditional);
  return result;
}

const emptyPairing = (signatures: readonly string[], tooDeep: boolean): Pairing => ({
  firsts: [0],
  signatures,
  tops: [undefined],
  pairs: [],
  openers: [],
  unmatched: [],
  loneConditionals: [],
  tooDeep,
});

/** Chooses the branch whose state goes on, and excuses what the others left open. */
function settle({ ends, before }: Conditional, branch: Branch): Opener | undefined {
  const live = ends.filter(({ never }) => !never);
  const chosen = live[Math.min(branch, live.length - 1)];
  for (const end of ends) {
    if (end === chosen) continue;
    let base = before;
    for (let opener = end.top; opener; opener = opener.below) {
      while (base && base.height > opener.height) base = base.below;
      if (opener === base) break;
      opener.excused = true;
    }
  }
  return chosen ? chosen.top : before;
}
