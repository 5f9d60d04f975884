import { styleCodeOf } from '../rules/styles';
import type { Skeleton } from '../skeleton/skeleton';
import type { Paint } from './flatten';

/** Below every rule, brackets included. */
const PRIORITY = -Number.MAX_VALUE;
const WORD = /(?<![\w.])\d[\w.]*|[\p{L}_][\p{L}\p{N}_]*/gu;

/** The comments, strings, numbers and keywords of a chunk of embedded code, which no editor's own syntax paints. */
export function syntaxPaints(skeleton: Skeleton, index: number): Paint[] {
  const { language, text } = skeleton;
  const content = text.chunks[index].text;
  const paints: Paint[] = [];
  const add = (from: number, to: number, word: string): number =>
    paints.push({ from, to, styleCode: styleCodeOf(word), priority: PRIORITY, length: to - from });
  for (const { from, to, kind } of skeleton.scanOf(index).lexemes)
    add(Math.max(0, from), Math.min(content.length, to), kind);
  for (const { 0: word, index: from } of language.spec.prose ? [] : content.matchAll(WORD)) {
    const kind =
      word[0] <= '9'
        ? 'number'
        : language.keywords.has(language.fold(word)) && content[from - 1] !== '.'
          ? 'keyword'
          : undefined;
    if (kind && skeleton.kindAt(text.starts[index] + from) === 'code') add(from, from + word.length, kind);
  }
  return paints;
}
