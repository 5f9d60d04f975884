// A reading of a character is one bit, so a set of readings is a mask.
export const [CODE, COMMENT, STRING] = [1, 2, 4];
export const ANY = CODE | COMMENT | STRING;
export const NAMES = { [CODE]: 'code', [COMMENT]: 'comment', [STRING]: 'string' };
