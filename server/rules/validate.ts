import { didYouMean, SyntaxFault, UserError } from '../base/errors';
import { MAX_CHAIN } from '../base/limits';
import { translateRegex } from '../base/regex';
import type { Languages } from '../language/registry';
import { queryFor } from './queries';
import type { KeyPath, Problem } from './source';
import { parseStyle } from './styles';
import { listOf, matchersOf, type Rule, SCOPES, type Variant, WHOLE } from './variant';

const NEEDS = {
  end: 'start',
  start: 'end',
  skip: 'start',
  nested: 'start',
  balanced: 'start',
  tag: 'words',
  safe: 'fix',
} as const;

/** Checks what a schema cannot: each regex, pattern, template and style, and every name that a variant uses. */
export function validateVariant(variant: Variant, rules: ReadonlyMap<string, Rule>, languages: Languages): Problem[] {
  const { spec } = variant;
  const problems: Problem[] = [];
  const check = (path: KeyPath, test: () => unknown): void => {
    try {
      test();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push({
        ...variant.locate(path, error instanceof SyntaxFault ? error.offset : undefined),
        message: `rule "${variant.id}": ${error.message}`,
      });
    }
  };
  const demand = (path: KeyPath, holds: unknown, message: () => string): void =>
    check(path, () => {
      if (!holds) throw new UserError(message());
    });
  const demandLanguage = (key: string, name: string): void =>
    demand([key], languages.specOf(name), () => `unknown language "${name}"${didYouMean(name, languages.names)}`);

  const matchers = matchersOf(spec);
  demand(
    [matchers[1]],
    matchers.length < 2,
    () => `it has both ${matchers.join(' and ')}; a rule has one matcher, or a list of variants`,
  );
  demand(
    [],
    matchers.length || spec.lines || spec.columns,
    () => 'it needs one of words, match, start and end, pattern, query, lines or columns',
  );
  demand(
    ['words'],
    !spec.words || Array.isArray(spec.words),
    () => 'add and remove work only on a known rule that has words',
  );
  for (const [key, needed] of Object.entries(NEEDS)) {
    demand([key], !spec[key as keyof typeof NEEDS] || spec[needed] !== undefined, () => `"${key}" needs "${needed}"`);
  }
  for (const key of ['lines', 'columns'] as const)
    demand([key], !((spec[key]?.[1] ?? Infinity) < (spec[key]?.[0] ?? 0)), () => `"${key}" ends before it starts`);
  for (const name of listOf(spec.languages)) demandLanguage('languages', name);
  for (const key of ['inside', 'notInside'] as const) {
    for (const name of listOf(spec[key])) {
      demand(
        [key],
        SCOPES.includes(name) || rules.has(name),
        () =>
          `"${name}" is no scope and no rule${didYouMean(name, [...SCOPES, ...rules.keys()]) || `; use ${SCOPES.join(', ')} or a rule's id`}`,
      );
      demand(
        [key],
        !rules.get(name)?.variants.some((other) => other.spec.action),
        () => `"${name}" is an action, and has no regions to be inside`,
      );
    }
  }
  for (const name of listOf(spec.within))
    demand(['within'], name === 'none' || name.length === 1, () => '"within" takes opening brackets, or none');
  const beforeMatcher = problems.length;
  for (const key of ['match', 'start', 'skip', 'notFollowedBy', 'notPrecededBy'] as const)
    check([key], () => variant.regex(key));
  if (problems.length === beforeMatcher) check(['end'], () => variant.regex('end'));
  check(['pattern'], () => variant.pattern);
  if (spec.query) check(['query'], () => checkQuery(spec.query as string, listOf(spec.languages), languages));
  if (problems.length > beforeMatcher) return problems;

  const names = variant.captureNames;
  const demandCapture = (path: KeyPath, name: string): void =>
    demand(
      path,
      name === WHOLE || names.includes(name),
      () =>
        `nothing captures "${name}"${didYouMean(name, names) || (names.length ? `; the captures are ${names.join(', ')}` : '')}`,
    );
  const checkStyle = (path: KeyPath, words: string | string[]): void =>
    check(path, () => demandCapture(path, parseStyle(words).named ?? WHOLE));
  if (spec.style) checkStyle(['style'], spec.style);
  for (const [name, words] of Object.entries(spec.captures ?? {})) {
    if (name !== 'owner') demandCapture(['captures', name], name);
    checkStyle(['captures', name], words);
  }
  for (const [name, regex] of Object.entries(spec.where ?? {})) {
    demandCapture(['where', name], name);
    check(['where', name], () => translateRegex(regex));
  }
  for (const key of ['fix', 'message', 'title'] as const) check([key], () => variant.template(key));
  if (spec.at) demandCapture(['at'], spec.at);
  const embedded = /^:\[(.+)\]$/.exec(spec.embed ?? '')?.[1];
  if (embedded) demandCapture(['embed'], embedded);
  else if (spec.embed) demandLanguage('embed', spec.embed);
  return problems;
}

/** Finds a circle of `inside` and `notInside`, or a chain of them that is too long. */
export function validateScopes(rules: ReadonlyMap<string, Rule>): Problem[] {
  const heights = new Map<string, number>();
  let problem: Problem | undefined;
  const heightOf = (id: string, chain: readonly string[]): number => {
    let height = heights.get(id);
    if (height !== undefined) return height;
    height = 0;
    for (const variant of rules.get(id)?.variants ?? []) {
      for (const key of ['inside', 'notInside'] as const) {
        for (const name of listOf(variant.spec[key]).filter((each) => rules.has(each))) {
          const path = [...chain, id];
          if (path.includes(name))
            problem ??= {
              ...variant.locate([key]),
              message: `"${key}" runs in a circle: ${[...path.slice(path.indexOf(name)), name].join(' → ')}`,
            };
          else if (!problem) height = Math.max(height, path.length > MAX_CHAIN ? Infinity : 1 + heightOf(name, path));
          if (height > MAX_CHAIN)
            problem ??= {
              ...variant.locate([key]),
              message: `a chain of "${key}" is longer than the limit of ${MAX_CHAIN}`,
            };
        }
      }
    }
    heights.set(id, height);
    return height;
  };
  for (const id of rules.keys()) heightOf(id, []);
  return problem ? [problem] : [];
}

/** A query must suit each language that its rule names; if it names none, at least one. */
function checkQuery(source: string, named: readonly string[], languages: Languages): void {
  if (!/@match\b/.test(source)) throw new UserError('a query needs a capture @match, which is the region');
  let fault: SyntaxFault | undefined;
  for (const name of named.length ? named : languages.names) {
    const spec = languages.specOf(name);
    if (spec && !spec.grammar && named.length)
      throw new UserError(`${name} has no grammar, so a query cannot run on it; use pattern or match`);
    if (!spec?.grammar) continue;
    const query = queryFor(source, spec.grammar);
    if (query instanceof SyntaxFault) fault ??= query;
    else if (!named.length) return;
  }
  if (fault) throw fault;
}
