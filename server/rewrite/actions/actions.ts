import type { Action } from './action';
import { checkedAtToIndex, relativeAtToIndex } from './at-to-index';
import { indexToAt } from './index-to-at';
import { removeComments } from './remove-comments';
import { unwrapCall } from './unwrap-call';

/** By the name that `action` gives them in grammars/. */
export const ACTIONS: Readonly<Record<string, Action>> = {
  'unwrap-call': unwrapCall,
  'checked-at-to-index': checkedAtToIndex,
  'relative-at-to-index': relativeAtToIndex,
  'index-to-at': indexToAt,
  'remove-comments': removeComments,
};
