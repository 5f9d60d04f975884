import type { Action } from './action';
import { checkedAtToIndex, relativeAtToIndex } from './at-to-index';
import type { CursorAction } from './cursor/cursor-action';
import { keepItem, removeItem } from './cursor/items';
import { removeParentheses } from './cursor/remove-parentheses';
import { joinList, splitList } from './cursor/split-join';
import { swapItems } from './cursor/swap-items';
import { unwrapBlock } from './cursor/unwrap-block';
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

/** Those that have no form in bulk. */
export const CURSOR_ACTIONS: Readonly<Record<string, CursorAction>> = {
  'split-list': splitList,
  'join-list': joinList,
  'swap-items': swapItems,
  'remove-item': removeItem,
  'keep-item': keepItem,
  'unwrap-block': unwrapBlock,
  'remove-parentheses': removeParentheses,
};

/** It learns a pattern from the user's own edit, and so is neither. */
export const REPEAT_EDIT = 'repeat-edit';
