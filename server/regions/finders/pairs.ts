import { loneMarks } from '../../structure/pairs/lone-marks';
import type { Family } from '../../structure/pairs/mark';
import { nestingsOf } from '../../structure/pairs/pairs';
import { unclosedText } from '../../structure/unclosed';
import { shifted } from '../../text/span';
import type { Finder, FinderContext, RawRegion } from '../finder';
import { wholeDocumentFinder } from './brackets';

/** The block words, or the names of tags, each with the depth of its pair. */
export function pairFinder(context: FinderContext, families: readonly Family[]): Finder | undefined {
  const { skeleton } = context;
  const nestings = families.flatMap((family) => nestingsOf(skeleton).get(family) ?? []);
  if (!nestings.length) return undefined;
  return {
    ordered: false,
    watch(onChange) {
      for (const nesting of nestings) nesting.listeners.add(onChange);
      return () => {
        for (const nesting of nestings) nesting.listeners.delete(onChange);
      };
    },
    prepare() {
      for (const nesting of nestings) nesting.update();
    },
    find(window, found) {
      const start = skeleton.text.starts[window.chunk];
      const labels: RawRegion[] = [];
      for (const [{ label }, depth] of nestings.flatMap((nesting) => nesting.depthsIn(window.chunk))) {
        const { from, to } = shifted(label, start);
        if (from < to && from >= window.from && from < window.to && context.startsAt(from) === from)
          labels.push({ from, to, depth });
      }
      for (const label of labels.sort((a, b) => a.from - b.from)) found.push(label);
      return undefined;
    },
  };
}

export function unmatchedBlockFinder(context: FinderContext): Finder | undefined {
  const { skeleton } = context;
  if (!nestingsOf(skeleton).size) return undefined;
  return wholeDocumentFinder(context, () =>
    loneMarks(skeleton).map((mark) => {
      const word =
        skeleton.text.slice(mark.from, mark.label.to) +
        (mark.label.to < mark.to ? skeleton.text.charAt(mark.to - 1) : '');
      const fault =
        mark.role === 'open'
          ? 'is never closed'
          : mark.role === 'close'
            ? 'closes nothing'
            : 'is in no block of its kind';
      return {
        ...(mark.label.from < mark.label.to ? mark.label : { from: mark.from, to: mark.to }),
        message: `this "${word}" ${fault}`,
      };
    }),
  );
}

export function unclosedTextFinder(context: FinderContext): Finder | undefined {
  const { skeleton } = context;
  if ((skeleton.language.spec.textPairing ?? skeleton.language.pairing) !== 'check') return undefined;
  return wholeDocumentFinder(context, () => {
    const found = unclosedText(skeleton);
    return found ? [{ from: found.from, to: found.to, message: `this ${found.what} never ends` }] : [];
  });
}
