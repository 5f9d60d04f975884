import { styleWordsOf } from '../../server/rules/styles';
import { using } from '../support/engine';

const LEVELS = ['error', 'warning', 'info', 'debug'];

/** The level that is painted on each line of a log, or undefined. */
export const levelsOf = (log) =>
  using('a.log', log, '', (document) => {
    const levels = new Array(document.text.lineCount).fill(undefined);
    for (const { from, styleCode } of document.tokens()) {
      const [colour, background] = styleWordsOf(styleCode);
      if (LEVELS.includes(colour)) levels[document.text.lineAt(from)] = background === 'onRed' ? 'fatal' : colour;
    }
    return levels;
  });
