// Checks of how rules name each other.
import { MAX_CHAIN, MAX_STEPS } from '../base/limits';
import type { KeyPath, Problem } from './source';
import { listOf, type Rule, type Variant } from './variant';

const linksOf = ({ spec, wordsFrom, wordsExcept }: Variant): [KeyPath, string][] => [
  ...(['inside', 'notInside', 'steps'] as const).flatMap((key) =>
    listOf(spec[key]).map((name): [KeyPath, string] => [[key], name]),
  ),
  ...(wordsFrom ? [[['words', 'from'], wordsFrom] as [KeyPath, string]] : []),
  ...wordsExcept.map((id): [KeyPath, string] => [['words', 'except'], id]),
];

/** Finds a circle of `inside`, `notInside`, `steps` or `from`, a chain of them that is too long, or too many steps. */
export function validateLinks(rules: ReadonlyMap<string, Rule>): Problem[] {
  const measures = new Map<string, { height: number; steps: number }>();
  let problem: Problem | undefined;
  const measure = (id: string, chain: readonly string[]): { height: number; steps: number } => {
    const known = measures.get(id);
    if (known) return known;
    const own = { height: 0, steps: 0 };
    const path = [...chain, id];
    for (const variant of rules.get(id)?.variants ?? []) {
      for (const [at, name] of linksOf(variant).filter(([, each]) => rules.has(each))) {
        const key = at[at.length - 1];
        const complain = (message: string): void => {
          problem ??= { ...variant.locate(at), message };
        };
        if (path.includes(name))
          complain(
            `"${key}" runs in a circle: ${[...path.slice(path.indexOf(name)), name].join(' → ')}; take one of these links out`,
          );
        const inner = problem || path.length > MAX_CHAIN ? { height: Infinity, steps: 0 } : measure(name, path);
        own.height = Math.max(own.height, 1 + inner.height);
        if (key === 'steps') own.steps += inner.steps || 1;
        if (own.height > MAX_CHAIN) complain(`a chain of "${key}" is longer than the limit of ${MAX_CHAIN}`);
        if (own.steps > MAX_STEPS)
          complain(`rule "${id}" comes to more than the limit of ${MAX_STEPS} steps; run it in parts`);
      }
    }
    measures.set(id, own);
    return own;
  };
  for (const id of rules.keys()) measure(id, []);
  return problem ? [problem] : [];
}
