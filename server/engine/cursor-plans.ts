import { CURSOR_ACTIONS } from '../rewrite/actions/actions';
import type { Plan } from '../rewrite/actions/cursor/cursor-action';
import type { Part } from './part';
import { type Placed, partsAround } from './parts';

/** How many things around the cursor an action is tried on. */
const MOST_PLACES = 100;

/** What an action would do with the thing that the cursor is on, or with `around`, the innermost that it can take. */
export function planAt(
  root: Part,
  id: string,
  cursor: number,
  around: boolean,
): { placed: Placed; plan: Plan; place: number } | undefined {
  const action = CURSOR_ACTIONS[id];
  for (const own of partsAround(root, { from: cursor, to: cursor })
    .reverse()
    .slice(0, around ? undefined : 1)) {
    const placed = { ...own, part: own.part.exact };
    const { skeleton, brackets } = placed.part.layers;
    if (brackets.tooDeep || skeleton.unread) return undefined;
    let tried = 0;
    for (const place of action.places(skeleton, cursor - placed.offset, around)) {
      const plan = action.plan(skeleton, place);
      if (plan) return { placed, plan, place: place + placed.offset };
      if (++tried > MOST_PLACES) break;
    }
  }
  return undefined;
}
