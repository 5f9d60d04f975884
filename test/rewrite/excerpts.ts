// Makes random edits to real code, most of which break it, and holds the check of an excerpt against a whole parse.
import { readFileSync } from 'node:fs';
import { guardExcerpt } from '../../server/rewrite/guard';
import { Skeleton } from '../../server/skeleton/skeleton';
import { parsesCleanly } from '../../server/skeleton/syntax-tree';
import { nextToken, pastGroup } from '../../server/structure/tokens';
import { applyEdits } from '../../server/text/span';
import { Text } from '../../server/text/text';
import { seeded } from '../support/random';

const TEXTS =
  'x|f(x)|x +|x =|x.|return x|return|if (x)|if x|else|x;|x,|x, y|x: y|-x|(x)|[x]|{}|x y|new|x = 1|@x|x ? y|"s"'.split(
    '|',
  );

/** `hidden` lists the edits that break the whole text, and pass in an excerpt. `refused` counts the reverse. */
export function tryExcerpts(language, files, editsAFile, seed = 1) {
  const random = seeded(seed);
  const result = { sound: 0, passed: 0, refused: 0, broken: 0, hidden: [] };
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    if (source.length > 30_000 || !parsesCleanly(language.spec.grammar, source)) continue;
    const skeleton = new Skeleton(language, new Text(source));
    skeleton.update();
    for (let round = 0; round < editsAFile; round++) {
      const line = skeleton.text.line(random.below(skeleton.text.lineCount));
      const places = [];
      for (
        let token = nextToken(skeleton, line.from);
        token.from < line.to && token.kind !== 'close' && pastGroup(skeleton, token) > token.from;
      ) {
        places.push({ from: token.from, to: pastGroup(skeleton, token) });
        token = nextToken(skeleton, pastGroup(skeleton, token));
      }
      if (!places.length || skeleton.kindAt(line.from) !== 'code') continue;
      const first = random.pick([0, 0, random.below(places.length)]);
      const last = random.pick([places.length - 1, first + random.below(places.length - first)]);
      const edit = {
        from: places[first].from,
        to: places[last].to,
        text: random.pick(TEXTS),
        bare: false,
        structural: true,
      };
      const isSound = parsesCleanly(language.spec.grammar, applyEdits(source, [edit]));
      const faults = guardExcerpt(skeleton, [edit])?.faults;
      const passes = faults?.size === 0;
      if (isSound && faults?.size) result.refused++;
      result[isSound ? 'sound' : 'broken']++;
      if (passes && isSound) result.passed++;
      else if (passes)
        result.hidden.push(
          `${file}:${skeleton.text.lineAt(edit.from) + 1}: ${skeleton.text.of(edit).slice(0, 60)} => ${edit.text}`,
        );
    }
    skeleton.syntax.dispose();
  }
  return result;
}
