import { remembering } from '../../base/remember';
import { type Definition, definitionsIn, paletteOf, xcolorOf } from '../../rules/xcolor';
import type { Chunk } from '../../text/chunk';
import type { Finder, FinderContext, RawRegion } from '../finder';
import { startEndFinder } from './start-end';
import { textFact } from './text-fact';

const definitionsOf = remembering(({ text }: Chunk) => definitionsIn(text));
const paletteFor = remembering(paletteOf);

/** `start` and `end`, with each region's colour read by its model and the document's own definitions. */
export function xcolorFinder(context: FinderContext): Finder {
  const { text } = context.skeleton;
  const inner = startEndFinder(context);
  const { get, prepare, watch } = textFact(text, () => {
    const all: Definition[] = [];
    for (const chunk of text.chunks) for (const each of definitionsOf(chunk)) all.push(each);
    return all;
  });
  return {
    ordered: true,
    prepare,
    watch,
    find(window, found, state) {
      const own: RawRegion[] = [];
      const handed = inner.find(window, own, state);
      for (const region of own)
        found.push({ ...region, colour: xcolorOf(region.texts?.colour ?? '', region.texts?.model, paletteFor(get())) });
      return handed;
    },
  };
}
