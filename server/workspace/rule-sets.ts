import { basename, dirname } from 'node:path';
import { MAX_INCLUDED } from '../base/limits';
import { buildRuleSet, type RuleSet } from '../rules/rule-set';
import { type Problem, RuleFileError, type RuleSource } from '../rules/source';
import { type Reference, referencesOf } from './includes';
import { builtIns } from './installation';
import { projectRuleFile, readRuleFile, readSettings, stampOf, userRuleFile } from './rule-file';

export interface InForce {
  /** With the last good version in the place of each faulty source. */
  readonly ruleSet: RuleSet;
  readonly problems: readonly Problem[];
}

interface Slot {
  readonly stamp: string;
  readonly source?: RuleSource;
  readonly problems: readonly Problem[];
  /** The last version that was part of a sound rule set. */
  good?: RuleSource;
}

/** Finds and merges the rules for each folder. A rule set is reused until `refresh` or `setSettings` sees a change. */
export class RuleSets {
  private readonly files = new Map<string, Slot & { readonly path: string; read(): RuleSource }>();
  private readonly settings = new Map<string, Slot>();
  private readonly nearest = new Map<string, string | undefined>();
  private readonly built = new Map<string | undefined, InForce>();
  private readonly userFile = userRuleFile();

  /** `configs` are more rule files, by absolute path, which are read last and with the trust of a project's. */
  constructor(readonly configs: readonly string[] = []) {}

  /** With no folder, the rules that hold outside any project. */
  inForce(folder: string | undefined): InForce {
    const project = folder === undefined ? undefined : this.nearestTo(folder);
    let found = this.built.get(project);
    if (!found) {
      const seen = new Set<string>();
      const own = [
        this.file({ path: this.userFile }, true),
        ...(project ? [this.file({ path: project, folder: dirname(project) })] : []),
      ];
      found = build(
        [...own, ...this.settings.values(), ...this.configs.map((path) => this.file({ path }))].flatMap((slot) =>
          this.withIncluded(slot, seen),
        ),
      );
      this.built.set(project, found);
    }
    return found;
  }

  /** The sources that `configs` come to, with all that they include. */
  get configured(): RuleSource[] {
    const seen = new Set<string>();
    return this.configs
      .flatMap((path) => this.withIncluded(this.file({ path }), seen))
      .flatMap(({ source }) => source ?? []);
  }

  /** As `inForce`, but throws if a source is faulty. */
  demand(folder: string): RuleSet {
    const { ruleSet, problems } = this.inForce(folder);
    if (problems.length) throw new RuleFileError(problems);
    return ruleSet;
  }

  /** Throws only if `check` throws for every folder: a rule or a language needs to be known in just one project. */
  checkInAny(folders: Iterable<string | undefined>, check: (ruleSet: RuleSet) => void): void {
    const errors: unknown[] = [];
    for (const { ruleSet } of new Set([...folders].map((folder) => this.inForce(folder)))) {
      try {
        check(ruleSet);
        return;
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[0];
  }

  /** What `setSettings` was given. */
  get allSettings(): [string, unknown][] {
    return [...this.settings].map(([name, { stamp }]) => [name, stamp ? JSON.parse(stamp) : undefined]);
  }

  /** Sets the editor's settings under a name. Says whether they differ from before. */
  setSettings(name: string, settings: unknown): boolean {
    // Lua and Emacs Lisp cannot tell an empty map from an empty list.
    const stamp = JSON.stringify(settings ?? {}).replace(/^(?:\{\}|\[\])$/, '');
    const old = this.settings.get(name);
    if (stamp === (old?.stamp ?? '')) return false;
    this.settings.set(
      name,
      load(stamp, old, () => readSettings(settings, name)),
    );
    this.built.clear();
    return true;
  }

  /** Looks at the disk again for these folders, and says whether their rules may have changed. */
  refresh(folders: readonly string[]): boolean {
    const before = folders.map((folder) => this.nearest.get(folder));
    this.nearest.clear();
    let changed = folders.some((folder, index) => this.nearestTo(folder) !== before[index]);
    for (const [key, slot] of this.files) {
      if (slot.stamp === stampOf(slot.path)) continue;
      this.files.set(key, { ...slot, ...load(stampOf(slot.path), slot, slot.read) });
      // Any rule set may have included it.
      this.built.clear();
      changed = true;
    }
    return changed;
  }

  private nearestTo(folder: string): string | undefined {
    if (!this.nearest.has(folder))
      this.nearest.set(
        folder,
        projectRuleFile(folder) ?? (dirname(folder) === folder ? undefined : this.nearestTo(dirname(folder))),
      );
    return this.nearest.get(folder);
  }

  private file({ path, folder }: Pick<Reference, 'path' | 'folder'>, trusted = false, isIncluded = false): Slot {
    const key = `${trusted} ${isIncluded} ${folder} ${path}`;
    const read = (): RuleSource =>
      readRuleFile(path, { trusted, folder, mayBeLink: isIncluded || this.configs.includes(path) });
    if (!this.files.has(key)) this.files.set(key, { path, read, ...load(stampOf(path), undefined, read) });
    return this.files.get(key) as Slot;
  }

  /** What a source brings in, and then itself. A file that was `seen` is not read twice. */
  private withIncluded(slot: Slot, seen: Set<string>, chain: readonly string[] = [], top?: string): Slot[] {
    const { source } = slot;
    if (!source) return [slot];
    const own = [...chain, source.file];
    const home = top ?? dirname(source.file);
    const earlier = referencesOf(source, home).flatMap((reference): Slot[] => {
      const { path, place } = reference;
      const circle = [...own.slice(own.indexOf(path)), path].map((each) => basename(each)).join(' → ');
      const fault =
        reference.fault ??
        (own.includes(path)
          ? `"include" runs in a circle: ${circle}; take one of these out`
          : seen.size >= MAX_INCLUDED
            ? `this brings in more than the limit of ${MAX_INCLUDED} files`
            : undefined);
      // A missing file is watched, so that making it mends the fault.
      if (fault && path && !stampOf(path)) this.file(reference, source.trusted, true);
      if (fault) return [{ stamp: '', problems: [{ ...place, message: fault }] }];
      if (seen.has(path)) return [];
      seen.add(path);
      const isInherited = reference.folder !== source.folder;
      return this.withIncluded(
        this.file(reference, source.trusted, !isInherited),
        seen,
        own,
        isInherited ? undefined : home,
      );
    });
    return [...earlier, slot];
  }
}

function load(stamp: string, old: Slot | undefined, read: () => RuleSource): Slot {
  try {
    return { stamp, problems: [], source: stamp ? read() : undefined, good: stamp ? old?.good : undefined };
  } catch (error) {
    if (!(error instanceof RuleFileError)) throw error;
    return { stamp, problems: error.problems, source: old?.good, good: old?.good };
  }
}

function build(slots: readonly Slot[]): InForce {
  const problems = slots.flatMap((slot) => slot.problems);
  const sources = slots.map(({ source }) => source);
  for (let first = true; ; first = false) {
    try {
      const ruleSet = buildRuleSet(
        builtIns(),
        sources.filter((source) => source !== undefined),
      );
      for (const [index, slot] of slots.entries()) slot.good = sources[index] ?? slot.good;
      return { ruleSet, problems };
    } catch (error) {
      if (!(error instanceof RuleFileError)) throw error;
      if (first) problems.push(...error.problems);
      const blamed = sources.findIndex(
        (source) =>
          source && error.problems.some(({ file }) => file === source.file || file.startsWith(`${source.file} (`)),
      );
      const index = blamed < 0 ? sources.findLastIndex(Boolean) : blamed;
      if (index < 0) throw error;
      sources[index] = sources[index] === slots[index].good ? undefined : slots[index].good;
    }
  }
}
