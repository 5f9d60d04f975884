import { didYouMean, messageOf } from '../base/errors';
import { MAX_CHAIN } from '../base/limits';
import { translateRegex } from '../base/regex';
import type { Catalogue } from '../language/catalogue';
import { wordsOf } from '../language/expressions';
import { Language } from '../language/language';
import { isTagName } from '../language/markup';
import { type CustomLanguage, extendLanguage, Languages, withoutSelectors } from '../language/registry';
import type { DelimiterSpec, LanguageSpec } from '../language/schema';
import type { KeyPath, Problem, RuleSource } from './source';
import { listOf } from './variant';

/** The `ownFiles` of a language that no rule file names, but that has changed with the one that it extends. */
const INHERITED: readonly string[] = [];

/** The built-in languages with those of each source over them. */
export function mergeLanguages(builtIn: Catalogue, sources: readonly RuleSource[], problems: Problem[]): Languages {
  const custom: CustomLanguage[] = [];
  const standard = new Languages(builtIn);
  const earlier = (name: string): LanguageSpec | undefined =>
    custom.findLast(({ spec }) => spec.id === name)?.spec ?? standard.specOf(name);
  // A rule file may be older than a built-in language of the same id.
  const replaces = ({ id, extends: base }: LanguageSpec): boolean =>
    base !== id &&
    standard.specOf(id)?.id === id &&
    !builtIn.released.includes(id) &&
    !custom.some(({ spec, ownFiles }) => spec.id === id && ownFiles !== INHERITED);
  for (const source of sources) {
    const specs = source.content.languages ?? [];
    const resolve = (spec: LanguageSpec, chain: readonly string[]): LanguageSpec => {
      const same = earlier(spec.id);
      if (spec.extends === undefined || spec.extends === spec.id) {
        if (same?.id === spec.id && !replaces(spec)) return { ...same, ...extendLanguage(same, spec) };
        if (spec.extends === undefined) return spec;
      }
      if (chain.includes(spec.id)) throw new Error(`"extends" runs in a circle: ${[...chain, spec.id].join(' → ')}`);
      if (chain.length >= MAX_CHAIN) throw new Error(`a chain of "extends" is longer than the limit of ${MAX_CHAIN}`);
      const sibling = specs.find(({ id }) => id === spec.extends);
      const base = sibling ? resolve(sibling, [...chain, spec.id]) : earlier(spec.extends);
      if (!base) throw new Error(`unknown language "${spec.extends}"${didYouMean(spec.extends, standard.names)}`);
      // The base's delimiters agree with its own tree, and with no other.
      const own = (spec.nodes ?? spec.grammar) ? { ...base, doubts: undefined } : base;
      return { ...extendLanguage(own, spec), countsAs: spec.countsAs ?? [base.id, ...(base.countsAs ?? [])] };
    };
    for (const [index, own] of specs.entries()) {
      const before = problems.length;
      const complain = (path: KeyPath, message: string): number =>
        problems.push({ ...source.locate(['languages', index, ...path]), message });
      checkLanguage(own, source.trusted, complain);
      try {
        const spec = resolve(own, []);
        if (problems.length > before) continue;
        const { folder } = source;
        custom.push({
          spec: new Language(spec, true).spec,
          ownFiles: listOf(own.files),
          folder,
          replaces: replaces(own),
        });
        for (const { id } of own.extends ? [] : heirsOf(builtIn, own.id)) {
          const heir = earlier(id) as LanguageSpec;
          if (custom.some((other) => other.spec.id === id && other.ownFiles !== INHERITED)) continue;
          const changed = extendLanguage(heir, { ...withoutSelectors(own), id });
          custom.push({ spec: { ...heir, ...changed }, ownFiles: INHERITED });
        }
      } catch (error) {
        complain(['extends'], messageOf(error));
      }
    }
  }
  return custom.length ? new Languages(builtIn, custom) : standard;
}

/** The languages that have been split off a released one, as Vue was off HTML. A change to that holds for them too. */
function heirsOf({ languages, released }: Catalogue, id: string): LanguageSpec[] {
  const isHeir = (spec: LanguageSpec): boolean =>
    spec.extends === id && listOf(spec.countsAs).includes(id) && !released.includes(spec.id);
  return released.includes(id) ? languages.filter(isHeir) : [];
}

function checkLanguage(spec: LanguageSpec, trusted: boolean, complain: (path: KeyPath, message: string) => void): void {
  const checkRegex = (path: KeyPath, source: string | undefined, outer: readonly string[] = []): readonly string[] => {
    try {
      const regex = translateRegex(source ?? '', outer);
      if (regex.multiline && path[0] !== 'expressions')
        complain(path, "a language's regex sees one line, and cannot hold \\n");
      return regex.names;
    } catch (error) {
      complain(path, messageOf(error));
      return [];
    }
  };
  for (const key of ['linguist', 'signs', 'guessed'] as const)
    if (spec[key] !== undefined) complain([key], `"${key}" is only for built-in languages`);
  if (spec.grammar !== undefined && !trusted) {
    complain(
      ['grammar'],
      `a project's rule file may not load a grammar; declare "grammar" in your own config.yaml or in the editor's settings`,
    );
  }
  for (const key of ['comments', 'strings'] as const) {
    for (const [index, delimiter] of (spec[key] ?? []).entries()) {
      const fault = delimiterFault(delimiter, key === 'strings');
      if (fault) complain([key, index], fault);
      checkRegex([key, index, 'match'], delimiter.match);
      checkRegex([key, index, 'until'], delimiter.until);
      checkRegex([key, index, 'prefix'], delimiter.prefix);
      checkRegex([key, index, 'suffix'], delimiter.suffix);
      checkRegex([key, index, 'skip'], delimiter.skip);
      checkRegex([key, index, 'end'], delimiter.end, checkRegex([key, index, 'start'], delimiter.start));
    }
  }
  for (const key of ['plain', 'doubts'] as const)
    for (const [index, source] of (spec[key] ?? []).entries()) checkRegex([key, index], source);
  for (const [index, { open, middle, close }] of (spec.blocks ?? []).entries()) {
    const names = checkRegex(['blocks', index, 'open'], open);
    checkRegex(['blocks', index, 'middle'], middle, names);
    checkRegex(['blocks', index, 'close'], close, names);
    if (open === close) complain(['blocks', index, 'close'], "a block's closer must differ from its opener");
  }
  const { void: voids, raw, endedBy = {} } = spec.tags ?? {};
  for (const [key, list] of Object.entries({ void: voids, raw, endedBy: Object.entries(endedBy).flat(2).join(' ') })) {
    const wrong = wordsOf(list).find((name) => !isTagName(name));
    if (wrong) complain(['tags', key], `"${wrong}" is no name of an element; write a list, such as [hr, br]`);
  }
  checkRegex(['entries'], spec.entries);
  if (spec.entries && spec.brackets?.length === 0)
    complain(['entries'], 'an entry ends with a bracket, so brackets may not be empty');
  for (const key of ['after', 'unless'] as const) checkRegex(['casePatterns', key], spec.casePatterns?.[key]);
  checkRegex(['wrappedValue'], spec.wrappedValue);
  for (const [name, regex] of Object.entries(spec.tags?.rawIf ?? {})) checkRegex(['tags', 'rawIf', name], regex);
  checkRegex(['wordTail'], spec.wordTail);
  checkRegex(['directives'], spec.directives);
  for (const key of ['match', 'raw'] as const) checkRegex(['variables', key], spec.variables?.[key]);
  if (spec.expressions) checkRegex(['expressions', 'notPositional'], spec.expressions.notPositional);
  if (spec.expressions) checkRegex(['expressions', 'continuation'], spec.expressions.continuation);
  const brackets = (spec.brackets ?? []).join('');
  if (new Set(brackets).size < brackets.length || /\s/.test(brackets))
    complain(['brackets'], 'each bracket needs a visible character of its own');
}

function delimiterFault(
  { open, start, match, close, end, until, nested, mirrored, twice }: DelimiterSpec,
  isString: boolean,
): string | undefined {
  if ([open, start, match].filter(Boolean).length !== 1)
    return 'a delimiter needs exactly one of open, start and match';
  if (close && end) return 'a delimiter has close or end, not both';
  if (/[\r\n]/.test(`${open}${close}`))
    return 'a delimiter cannot hold a line ending; without close, it ends with the line';
  if (mirrored && (close || !start?.includes('(?<quote>')))
    return 'a mirrored delimiter needs a start with a group named "quote", and has no close';
  if (until && (match || close || end || mirrored)) return 'until is only for a comment that ends with its line';
  if (twice && !mirrored) return 'twice needs mirrored';
  if (!match && !close && !end && !mirrored && (nested || isString)) return 'this delimiter needs close or end';
  return undefined;
}
