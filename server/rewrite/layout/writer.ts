import type { Skeleton } from '../../skeleton/skeleton';
import { shapeOf } from '../../structure/shape';
import { macroHead } from '../../structure/statements';
import type { Span } from '../../text/span';
import type { Shift, Slot } from '../site';
import { indentationAt, reindented, shifted, unitAround, unitOf } from './indent';

/** Collects the parts of a replacement, and knows how deep the line that it is on lies. */
export class Writer {
  readonly parts: (string | Slot)[] = [];
  /** The stretches of the source that were copied, with their comments. */
  readonly kept: Span[] = [];
  indentation: string;
  private readonly base: string;
  private readonly ending: string;
  /** As `ending`, between tokens: a macro's lines are joined by backslashes. */
  private readonly lineBreak: string;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly start: number,
    private readonly templateCode: string,
  ) {
    this.base = indentationAt(skeleton, start);
    this.indentation = this.base;
    this.ending = skeleton.text.lineEndingAt(start);
    const directive = skeleton.directiveAround(start);
    const isInMacro = directive >= 0 && directive < start && /^#\s*define/.test(macroHead(skeleton, directive));
    this.lineBreak = isInMacro ? ` \\${this.ending}` : this.ending;
  }

  /** Text that is not re-indented: a token, or a part of one. */
  literal(text: string): void {
    this.add(text.replace(/\r\n?|\n/g, this.ending));
  }

  /** White space of the template. Its lines start from the match's, and go deeper in the file's own unit. */
  templateGap(gap: string): void {
    if (!/[\r\n]/.test(gap)) {
      this.add(gap);
      return;
    }
    const lines = gap.split(/\r\n?|\n/);
    const own = lines.pop() as string;
    const [from, to] = own ? [unitOf(this.templateCode), unitAround(this.skeleton.text, this.start)] : [];
    const levels = from ? own.length / from.length : 0;
    this.indentation = this.base + (to && from && own === from.repeat(levels) ? to.repeat(levels) : own);
    this.add(
      lines.map((line) => line.trimEnd() + (line.endsWith('\\') ? this.ending : this.lineBreak)).join('') +
        this.indentation,
    );
  }

  newLine(indentation: string): void {
    this.indentation = indentation;
    this.add(this.lineBreak + indentation);
  }

  /** Copies white space and comments from the source. */
  copy(span: Span, shift: Shift): void {
    if (span.from >= span.to) return;
    const text = reindented(this.skeleton.language, this.skeleton.text.of(span), shift);
    this.kept.push(span);
    this.add(text);
    if (/[\r\n]/.test(text)) this.indentation = shifted(indentationAt(this.skeleton, span.to), shift);
  }

  /** A capture. Its later lines keep their depth below its first, unless they are items that move with their list. */
  slot(slot: Slot, shift = this.shiftFor(slot)): void {
    const { text } = this.skeleton;
    this.parts.push({ from: slot.from, to: slot.to, filters: slot.filters, isText: slot.isText, shift });
    if (text.lineAt(slot.from) < text.lineAt(slot.to))
      this.indentation = shifted(indentationAt(this.skeleton, slot.to), shift);
  }

  /** From the source's line at `offset` to the line that is being written. */
  shiftAt(offset: number): Shift {
    return { from: indentationAt(this.skeleton, offset), to: this.indentation };
  }

  /** A formula that started its line, and now does not, goes on below as deep as it did. */
  private shiftFor(slot: Slot): Shift {
    const { text, language } = this.skeleton;
    const [own, line] = [this.shiftAt(slot.from), text.lineAround(slot.from)];
    const last = this.parts.at(-1);
    const landsMidLine =
      typeof last === 'string'
        ? !/[\r\n][ \t]*$/.test(last)
        : last !== undefined || text.slice(text.lineAround(this.start).from, this.start).trim() !== '';
    const startedLine = slot.to > line.to && line.from > this.start && !text.slice(line.from, slot.from).trim();
    if (!startedLine || !landsMidLine || slot.isText || !language.expressions) return own;
    const goesOn = shapeOf(language, text.of(slot)).tokens.find(({ broken }) => broken);
    return goesOn && indentationAt(this.skeleton, slot.from + goesOn.from) === own.from
      ? { from: this.base, to: own.to }
      : own;
  }

  private add(text: string): void {
    const last = this.parts.length - 1;
    if (typeof this.parts[last] === 'string') this.parts[last] += text;
    else if (text) this.parts.push(text);
  }
}
