import type { Delimiter } from '../language/delimiter';
import type { ChunkScan, Lexeme } from './scan';

const MOST_UNPACKED = 256;
const unpacked: PackedScan[] = [];

/** A scan of a very long text. Its lexemes take a fifth of the memory, and are objects only for a while after a read. */
export class PackedScan implements ChunkScan {
  readonly marks: number[];
  readonly nesting: number[];
  readonly tags: number[];
  readonly doubtful: boolean;
  readonly partners: readonly number[];
  readonly unpaired: readonly number[];
  readonly signature: string;
  tokens?: Int32Array;
  openers?: readonly number[];
  /** For each lexeme: its start, its end, and twice the index of its source, plus 1 if it is cut. */
  private readonly numbers: Int32Array;
  private readonly sources: { readonly kind: Lexeme['kind']; readonly delimiter?: Delimiter }[] = [];
  private objects?: Lexeme[];

  constructor(scan: ChunkScan) {
    this.marks = scan.marks.slice();
    this.nesting = scan.nesting;
    this.tags = scan.tags;
    this.doubtful = scan.doubtful;
    this.partners = scan.partners;
    this.unpaired = scan.unpaired.slice();
    this.signature = scan.signature;
    this.numbers = new Int32Array(3 * scan.lexemes.length);
    scan.lexemes.forEach(({ from, to, kind, delimiter, cut }, index) => {
      let source = 0;
      while (source < this.sources.length && this.sources[source].delimiter !== delimiter) source++;
      this.sources[source] ??= { kind, delimiter };
      this.numbers[3 * index] = from;
      this.numbers[3 * index + 1] = to;
      this.numbers[3 * index + 2] = 2 * source + Number(cut ?? false);
    });
  }

  get hasComments(): boolean {
    return this.sources.some(({ kind }) => kind === 'comment');
  }

  get lexemes(): Lexeme[] {
    if (this.objects) return this.objects;
    const { numbers, sources } = this;
    const objects: Lexeme[] = [];
    for (let at = 0; at < numbers.length; at += 3) {
      const { kind, delimiter } = sources[numbers[at + 2] >> 1];
      objects.push({ from: numbers[at], to: numbers[at + 1], kind, delimiter, cut: numbers[at + 2] % 2 === 1 });
    }
    if (unpacked.push(this) > MOST_UNPACKED) (unpacked.shift() as PackedScan).objects = undefined;
    this.objects = objects;
    return objects;
  }
}
