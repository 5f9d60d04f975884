// Compares what a language's delimiters take for comments, strings and brackets with what its grammar does.
import { Language } from '../../../server/language/language';
import { Skeleton } from '../../../server/skeleton/skeleton';
import { Text } from '../../../server/text/text';

function readingOf(skeleton) {
  const { text } = skeleton;
  const kinds = new Uint8Array(text.length);
  for (const index of text.chunks.keys()) {
    const { lexemes, marks } = skeleton.scanOf(index);
    const [start, end] = [text.starts[index], text.starts[index + 1]];
    for (const { from, to, kind } of lexemes)
      kinds.fill(kind === 'comment' ? 1 : 2, start + Math.max(0, from), Math.min(end, start + to));
    for (const mark of marks) kinds[start + Math.floor(mark / 32)] = 3 + (mark % 32);
  }
  return kinds;
}

/** `unparsed`, `in doubt`, `same`, or the first offset at which the two differ. */
export function compareDelimiters(language, content, chunkLength = undefined) {
  const [own, byTree] = [language, new Language({ ...language.spec, doubts: undefined }, false)].map(
    (each) => new Skeleton(each, new Text(content, chunkLength)),
  );
  try {
    if (byTree.tree()?.rootNode.hasError !== false) return 'unparsed';
    for (const skeleton of [own, byTree]) skeleton.update();
    if (own.readsTree && language.spec.doubts) return 'in doubt';
    const [got, want] = [own.byDelimiters, byTree].map(readingOf);
    const at = got.findIndex((kind, offset) => kind !== want[offset]);
    return at < 0 ? 'same' : at;
  } finally {
    for (const skeleton of [own, byTree]) skeleton.syntax.dispose();
  }
}
