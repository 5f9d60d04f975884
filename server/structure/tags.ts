import type { Language } from '../language/language';
import type { Skeleton } from '../skeleton/skeleton';
import { hasHook } from './dialect';
import { tokensBefore } from './tokens';

export const hasTags = (language: Language): boolean => language.markup !== undefined || hasHook(language, 'tagsIn');

/** Whether `offset` lies among the attributes of a start tag. */
export function isAmongAttributes(skeleton: Skeleton, offset: number): boolean {
  if (!hasTags(skeleton.language)) return false;
  let [name, words] = [-1, 0];
  for (const { text, kind, from, to } of tokensBefore(skeleton, offset)) {
    if (text === '<') return name === to && words > 0;
    if (kind === 'word') [name, words] = [from, words + 1];
    else if (kind !== 'string' && !/^[-=:.@#}]$/.test(text)) return false;
  }
  return false;
}
