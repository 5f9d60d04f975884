import { showLocation } from '../rules/source';
import { BACKGROUND_BITS, COLOUR_BITS, spellStyle } from '../rules/styles';
import type { Variant } from '../rules/variant';
import { positionsIn } from '../text/columns';
import { byStrength } from '../views/flatten';
import type { Part } from './part';
import { partsAround } from './parts';

/** Says, a fact a line, why the character at `offset` looks as it does. `place` shows a rule file's name. */
export function explain(root: Part, offset: number, place: (file: string) => string): string[] {
  const { text, options } = root;
  const positionOf = positionsIn(text, 'utf-32');
  const show = (at: number): string => `${positionOf(at).line + 1}:${positionOf(at).character + 1}`;
  const [token] = root.tokens({ from: offset, to: offset + 1 });
  const lines: string[] = [];
  const winners: string[] = [];
  for (const { part: current, offset: base } of partsAround(root, { from: offset, to: offset })) {
    const local = offset - base;
    current.tokens({ from: local, to: local + 1 });
    const kind = current.skeleton.kindAt(local);
    lines.push(
      `${current.depth ? 'embedded language' : 'language'}: ${current.language.id}, in ${kind !== 'code' ? `a ${kind}` : current.language.spec.prose ? 'prose' : 'code'}`,
    );
    const index = current.text.indexAt(local);
    const inChunk = local - current.text.starts[index];
    const paints = current.painter
      .paintsIn(index)
      .filter(({ from, to }) => from <= inChunk && inChunk < to)
      .sort(byStrength);
    const painters = new Set<Variant>(paints.map(({ layer }) => layer.variant));
    for (const finding of current.layers.findings(current.layers.variants.filter(({ spec }) => !spec.action))) {
      const { variant } = finding;
      const nearby =
        painters.has(variant) &&
        current.text.lineAt(finding.from) === current.text.lineAt(local) &&
        (variant.spec.line ||
          Object.values(finding.captures ?? {}).some(({ from, to }) => from <= local && local < to));
      if (!(finding.from <= local && local < finding.to) && !nearby) continue;
      const enabled = options.ruleSet.rules.get(variant.id)?.enabled;
      if (!enabled && !variant.custom) continue;
      const styles = paints
        .filter(({ layer }) => layer.variant === variant)
        .map((paint) => `${spellStyle(paint)}${paint.priority ? ` (priority ${paint.priority})` : ''}`);
      const { file, line } = variant.locate();
      const effect = !enabled ? 'disabled' : [...new Set(styles)].join(', ') || 'no style here';
      lines.push(
        `region ${show(base + finding.from)}-${show(base + finding.to)}: ${variant.id}, defined at ${showLocation({ file: place(file), line })}: ${effect}`,
      );
    }
    for (const [what, bits] of [
      ['colour', COLOUR_BITS],
      ['background', BACKGROUND_BITS],
    ] as const) {
      const winner = paints.findLast(
        ({ styleCode }) => styleCode & bits && (styleCode & bits) === ((token?.styleCode ?? 0) & bits),
      );
      if (winner) winners.push(`${what} from ${winner.layer.variant.id}`);
    }
  }
  const credit = winners.length ? ` (${[...new Set(winners)].join(', ')})` : '';
  return [
    ...lines,
    token ? `style: ${spellStyle(token)}${credit}` : "style: none, so the editor's own highlighting shows",
  ];
}
