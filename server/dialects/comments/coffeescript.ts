import { type RemovalJudge, unsure } from './removal';

const TAG = /<(?<closes>\/?)[A-Za-z][\w.-]*(?=[\s>])|\/>/g;

/** In the text of a JSX element, a `#` is text. */
export const coffeeScriptComments: RemovalJudge = (skeleton) => {
  const source = skeleton.text.toString();
  const tags = [...source.matchAll(TAG)].filter(({ index }) => skeleton.kindAt(index) !== 'string');
  const first = tags.find(({ groups, index }) => groups?.closes === '' && skeleton.kindAt(index) === 'code');
  const last = tags.findLast(({ groups }) => groups?.closes);
  return ({ from }) =>
    first && last && first.index < from && from < last.index ? unsure('it may be the text of an element') : undefined;
};
