import { UserError } from '../base/errors';
import type { Edit } from '../text/span';
import type { Text } from '../text/text';

const STAND_IN = '\v';

/**
 * Neovim, Vim and Emacs show a CR among LFs as ^M, in the middle of a line. So that our lines are theirs, the engine
 * reads a vertical tab in its place: white space of one byte.
 */
export class LoneCrs {
  private hasStandIn = false;
  private hasVerticalTab = false;

  /** `hidden` says that the editor does not end a line at a lone CR. */
  constructor(private readonly hidden: boolean) {}

  /** Text from the editor, as the engine is to read it. */
  hide(text: string): string {
    if (!this.hidden) return text;
    this.hasVerticalTab ||= text.includes(STAND_IN);
    return text.replace(/\r(?!\n)/g, () => {
      this.hasStandIn = true;
      return STAND_IN;
    });
  }

  /** The engine's text as the editor's lines, joined by LFs. */
  restore(text: string): string {
    const lines = text.replace(/\r\n?/g, '\n');
    return this.hasStandIn ? lines.replaceAll(STAND_IN, '\r') : lines;
  }

  /**
   * Editors turn any CR in an edit into a line break. So an edit is cut into pieces around the CRs that it keeps, and
   * those stay in the buffer: unwrapping `keep("a^Mb")` replaces `keep("a` and `b")`. The same keeps a CRLF that the
   * editor shows as ^M in a file of mixed line endings.
   */
  cut(text: Text, edit: Edit): Edit[] {
    const old = text.of(edit);
    const kept = this.hasStandIn ? /\v|\r\n/g : /\r\n/g;
    const unwritable = (): UserError =>
      new UserError('the edit would have to write a lone CR, which this editor cannot take; use the command line');
    const pieces: Edit[] = [];
    let [oldDone, newDone] = [0, 0];
    for (const { 0: found, index } of edit.text.matchAll(kept)) {
      const at = old.indexOf(found, oldDone);
      if (found === STAND_IN && (at < 0 || this.hasVerticalTab)) throw unwritable();
      if (at < 0 || (found !== STAND_IN && this.hasStandIn && old.slice(oldDone, at).includes(STAND_IN))) continue;
      pieces.push({ from: edit.from + oldDone, to: edit.from + at, text: edit.text.slice(newDone, index) });
      [oldDone, newDone] = [at + found.length, index + found.length];
    }
    pieces.push({ from: edit.from + oldDone, to: edit.to, text: edit.text.slice(newDone) });
    return pieces.length > 1 ? pieces.filter((piece) => piece.text !== text.of(piece)) : pieces;
  }
}
