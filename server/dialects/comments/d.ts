import type { RemovalJudge } from './removal';

const MOST_DEPTH = 100;

/** A comment in `q{…}` is part of that string's value. */
export const dComments: RemovalJudge =
  (skeleton) =>
  ({ from }) => {
    let opener = skeleton.enclosing(from);
    for (let depth = 0; opener >= 0 && depth < MOST_DEPTH; depth++, opener = skeleton.enclosing(opener))
      if (/\bq\{$/.test(skeleton.text.lineBefore(opener + 1, 3))) return 'stays';
    return undefined;
  };
