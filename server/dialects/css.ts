import type { Dialect } from '../structure/dialect';

export const css: Dialect = {
  endsBetween: (_, before, after) =>
    before.text === ';' || (before.text === '}' && after.broken && after.text !== ';') ? 'yes' : 'no',
};
