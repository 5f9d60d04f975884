import type { Tree } from 'web-tree-sitter';
import { conditionsOf } from '../rules/conditions';
import type { RuleSet } from '../rules/rule-set';
import type { Condition } from '../rules/schema';
import { listOf, SCOPES, Variant } from '../rules/variant';
import { Brackets } from '../skeleton/brackets';
import type { Skeleton, SkeletonObserver } from '../skeleton/skeleton';
import { confirmCall } from '../structure/calls';
import { outerFirst, type Span } from '../text/span';
import type { Splice } from '../text/text';
import type { Budget } from './budget';
import { holds } from './conditions';
import { finderFor } from './finders/choose';
import { Layer } from './layer';
import { captureOf, type Region } from './region';
import { type NameSource, type Places, Scope, type ScopeParts } from './scope';

export interface Finding extends Region {
  readonly variant: Variant;
}

/** By a rule's id, what it has captured as `name` in all the files of a run. */
export type CollectedWords = Readonly<Record<string, readonly string[]>>;

/** A region as a finding, unless it lacks its rule's `at`, or is a declaration and no call. This may parse. */
export function confirmed(skeleton: Skeleton, variant: Variant, region: Region): Finding | undefined {
  if (variant.spec.at && !captureOf(region, variant.spec.at)) return undefined;
  const { from, to, captures, depth, unclosed, places, styleCodes, message } = region;
  let { call } = region;
  if (call && call.verdict !== 'call') {
    const verdict = confirmCall(skeleton, from, from + call.opener);
    if (verdict === 'no') return undefined;
    call = { opener: call.opener, verdict };
  }
  return { from, to, captures, depth, unclosed, places, call, styleCodes, message, variant };
}

/** The id of a condition's `inside` pattern. No rule has it, so it is never off: those that ask are charged for it. */
const ENCLOSER = '';

/** The layers of one document: for each variant that applies to it, made when something first asks for it. */
export class Layers implements SkeletonObserver {
  readonly brackets: Brackets;
  /** Caches above the layers, which hear of an edit when all layers have. */
  readonly observers: SkeletonObserver[] = [];
  /** Counts the times that a new parse may have changed a region. */
  changes = 0;
  private readonly built = new Map<Variant, readonly Layer[]>();
  private readonly all: Layer[] = [];
  private readonly enclosers = new Map<string, Variant>();
  private readonly building = new Set<Variant>();
  /** No layer so far runs a regex that a user wrote. */
  private isBuiltIn: boolean;

  constructor(
    readonly skeleton: Skeleton,
    readonly ruleSet: RuleSet,
    /** In the rules' order; those of disabled rules too. */
    readonly variants: readonly Variant[],
    readonly budget: Budget,
    /** The variants whose bodies are embedded code. */
    readonly embedders: readonly Variant[],
    private readonly collected: CollectedWords = {},
  ) {
    this.isBuiltIn = !skeleton.language.custom;
    this.brackets = new Brackets(skeleton, (index) => {
      for (const observer of this.observers) observer.invalidate(index);
      for (const layer of this.all) if (layer.variant.spec.builtin === 'brackets') layer.invalidate(index);
    });
    skeleton.observers.push(this);
    budget.listeners.add(this.turnOff);
  }

  /** The variants of enabled rules that pass a test. */
  active(test: (variant: Variant) => unknown): Variant[] {
    return this.variants.filter((variant) => test(variant) && this.ruleSet.rules.get(variant.id)?.enabled);
  }

  /** Runs work on the layers under the rules' limits. */
  run<T>(work: () => T): T {
    return this.budget.run(work, this.isBuiltIn && !this.skeleton.text.hasLongLine);
  }

  of(variant: Variant): readonly Layer[] {
    let layers = this.built.get(variant);
    if (!layers) {
      if (variant.custom || !(this.variants.includes(variant) || this.embedders.includes(variant)))
        this.isBuiltIn = false;
      this.building.add(variant);
      layers = this.build(variant);
      this.building.delete(variant);
      this.built.set(variant, layers);
      this.all.push(...layers);
    }
    return layers;
  }

  /**
   * The whole regions of some variants, outer before inner; with `chunks`, at least those that touch them. This may
   * parse, to tell a call from a declaration.
   */
  findings(variants: readonly Variant[], chunks?: { first: number; last: number }): Finding[] {
    const layers = variants.flatMap((variant) => this.of(variant));
    if (!layers.length) return [];
    for (const layer of layers) layer.prepare();
    const regions = this.run(() =>
      layers.map((layer) => (chunks ? layer.regionsAround(chunks.first, chunks.last) : layer.regions())),
    );
    const findings = layers
      .flatMap(({ variant }, index) => regions[index].map((region) => confirmed(this.skeleton, variant, region)))
      .filter((finding) => finding !== undefined);
    findings.sort(outerFirst);
    return findings.filter(
      (finding, at) =>
        at === 0 || finding.variant.id !== findings[at - 1].variant.id || outerFirst(finding, findings[at - 1]) !== 0,
    );
  }

  splice(splice: Splice): void {
    for (const layer of this.all) layer.forget(splice);
    for (const observer of [this.brackets, ...this.all, ...this.observers]) observer.splice(splice);
  }

  invalidate(index: number): void {
    this.changes++;
    for (const observer of [this.brackets, ...this.all, ...this.observers]) observer.invalidate(index);
  }

  treeChanged(tree: Tree | undefined, spans: readonly Span[]): void {
    if (this.all.some(({ variant }) => variant.needsTree)) this.changes++;
    for (const layer of this.all) layer.treeChanged(tree, spans);
  }

  dispose(): void {
    this.budget.listeners.delete(this.turnOff);
    for (const layer of this.all) layer.dispose?.();
    this.skeleton.observers.splice(this.skeleton.observers.indexOf(this), 1);
  }

  private readonly turnOff = (id: string): void => {
    for (const layer of this.all) if (layer.variant.id === id) layer.clear();
  };

  /** Whether a condition holds of a part of one of a variant's regions. */
  holds(variant: Variant, condition: Condition, span: Span, region: Region): boolean {
    const [layer] = this.of(variant);
    return this.run(() => this.budget.charging(variant, () => holds(layer.scope, condition, span, region)));
  }

  /** Each `inside` pattern has one layer, so that a key redoes only the matches that it touches, and only once. */
  private enclosersOf({ spec, locate }: Variant): Variant[] {
    const { ignoreCase } = spec;
    return conditionsOf(spec)
      .flatMap(({ keys }) => keys.inside ?? [])
      .map((pattern) => {
        const key = `${ignoreCase} ${pattern}`;
        if (!this.enclosers.has(key))
          this.enclosers.set(key, new Variant(ENCLOSER, { pattern, ignoreCase }, locate, true));
        return this.enclosers.get(key) as Variant;
      });
  }

  private build(variant: Variant): Layer[] {
    const { spec, wordsFrom, wordsExcept } = variant;
    const inside = listOf(spec.inside ?? (spec.pattern ? 'code' : []));
    const notIn = spec.notInside ? this.places(listOf(spec.notInside)) : undefined;
    const isPoint = (name: string): boolean => name === 'code' || name === 'prose' || spec.query !== undefined;
    const points = inside.filter((name) => isPoint(name) && (name !== 'prose' || this.skeleton.language.spec.prose));
    const stretches = inside.filter((name) => !isPoint(name));
    const asksProse =
      this.skeleton.language.spec.prose &&
      [...inside, ...listOf(spec.notInside)].some((name) => name === 'code' || name === 'prose');
    // A rule that embedded code depends on cannot itself depend on where that code is.
    // A heredoc is a string already, and the host's own code may stand in it.
    const embedders = this.embedders.filter(
      (other) => (asksProse || (spec.pattern && other.spec.embedding !== 'heredoc')) && !this.dependsOnBuilding(other),
    );
    const embeds = embedders.flatMap((other) => this.of(other));
    const enclosers = new Map(this.enclosersOf(variant).map((each) => [each.spec.pattern as string, this.of(each)]));
    const isForAll = !Array.isArray(spec.words) && spec.words?.files === 'all';
    const namesOf = (ids: readonly string[], isShared: boolean): NameSource => ({
      rule: this.places(ids).rules as Layer[],
      elsewhere: ids.flatMap((id) => (isShared && Object.hasOwn(this.collected, id) ? this.collected[id] : [])),
    });
    const names = { from: namesOf(listOf(wordsFrom), isForAll), except: namesOf(wordsExcept, true) };
    const named = [...names.from.rule, ...names.except.rule] as Layer[];
    const shared = {
      embeds,
      enclosers,
      names: wordsFrom ? names : undefined,
      isCondition: variant.id === ENCLOSER,
    };
    const scopes: Omit<ScopeParts, keyof typeof shared>[] = [
      ...(inside.length ? [] : [{ notIn }]),
      ...(points.length ? [{ notIn, startsIn: this.places(points) }] : []),
      ...(stretches.length ? [{ notIn, each: this.places(stretches) }] : []),
    ];
    return scopes.flatMap((parts) => {
      const scope = new Scope(variant, this.skeleton, this.brackets, { ...parts, ...shared }, (places) =>
        this.budget.progress(places),
      );
      const finder = finderFor(scope);
      const parents = [
        ...embeds,
        ...named,
        ...[...enclosers.values()].flat(),
        ...[parts.each, parts.startsIn, notIn].flatMap((places) => (places?.rules ?? []) as Layer[]),
      ];
      return finder ? new Layer(finder, scope, [...new Set(parents)], this.budget, this.ruleSet.tabWidth) : [];
    });
  }

  private dependsOnBuilding(variant: Variant): boolean {
    if (this.building.has(variant)) return true;
    const names = [...listOf(variant.spec.inside), ...listOf(variant.spec.notInside)];
    return (
      !this.built.has(variant) &&
      this.variants.some((other) => names.includes(other.id) && this.dependsOnBuilding(other))
    );
  }

  private places(names: readonly string[]): Places {
    const rules = this.variants.filter(({ id }) => names.includes(id)).flatMap((variant) => this.of(variant));
    return { names: names.filter((name) => SCOPES.includes(name)), rules };
  }
}
