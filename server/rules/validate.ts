import { didYouMean, SyntaxFault, UserError } from '../base/errors';
import type { Languages } from '../language/registry';
import { Checker } from './checker';
import { queryFor } from './queries';
import type { KeyPath, Problem } from './source';
import { parseStyle } from './styles';
import { validateComputed, validateConditions } from './validate-conditions';
import { listOf, matchersOf, type Rule, SCOPES, type Variant, WHOLE } from './variant';

const NEEDS = {
  end: 'start',
  start: 'end',
  skip: 'start',
  nested: 'start',
  balanced: 'start',
  tag: 'words',
  safe: 'fix',
  ensure: 'fix',
  virtual: 'columns',
} as const;
const BESIDE_STEPS = ['steps', 'languages', 'files', 'notFiles', 'title'];
const WHOLE_FILE_ACTION = /at-to-index|index-to-at|remove-comments/;

/** Checks what a schema cannot: each regex, pattern, template and style, and every name that a variant uses. */
export function validateVariant(variant: Variant, rules: ReadonlyMap<string, Rule>, languages: Languages): Problem[] {
  const { spec } = variant;
  const checker = new Checker(variant);
  const { problems } = checker;
  const [check, demand, demandCapture] = [
    checker.check.bind(checker),
    checker.demand.bind(checker),
    checker.demandCapture.bind(checker),
  ];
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
    () => 'it needs one of words, match, start and end, pattern, query, steps, lines or columns',
  );
  demand(
    ['words'],
    !spec.words || Array.isArray(spec.words) || (spec.words.from && !spec.words.add && !spec.words.remove),
    () =>
      'add and remove work only on a known rule that has a list of words, and "files" and "except" only with "from"',
  );
  for (const [key, needed] of Object.entries(NEEDS)) {
    demand([key], !spec[key as keyof typeof NEEDS] || spec[needed] !== undefined, () => `"${key}" needs "${needed}"`);
  }
  demand(
    ['virtual'],
    !spec.virtual || !matchers.length,
    () => `"virtual" is for a rectangle, and this rule has ${matchers[0]}`,
  );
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
        !rules.get(name)?.variants.some((other) => other.spec.action || other.spec.steps),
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

  const checkStyle = (path: KeyPath, words: string | string[]): void =>
    check(path, () => demandCapture(path, parseStyle(words).named ?? WHOLE));
  if (spec.style) checkStyle(['style'], spec.style);
  for (const [name, words] of Object.entries(spec.captures ?? {})) {
    if (name !== 'owner') demandCapture(['captures', name], name);
    checkStyle(['captures', name], words);
  }
  validateConditions(checker, languages);
  validateComputed(checker);
  validateSources(checker, rules);
  demand(
    ['url'],
    !spec.url || (/^https?:\/\/[!-~]+$/.test(spec.url) && URL.canParse(spec.url)),
    () => '"url" must be an address that starts with https:// or http://',
  );
  for (const { scope, change } of variant.overrides) {
    for (const name of listOf(scope.spec.languages).filter((each) => !languages.specOf(each)))
      problems.push({
        ...scope.locate(['languages']),
        message: `rule "${variant.id}": unknown language "${name}"${didYouMean(name, languages.names)}`,
      });
    problems.push(...validateVariant(change(variant), rules, languages));
  }
  for (const key of ['fix', 'message', 'title'] as const) check([key], () => variant.template(key));
  if (typeof spec.color === 'string') demandCapture(['color'], spec.color);
  if (spec.at) demandCapture(['at'], spec.at);
  const embedded = /^:\[(.+)\]$/.exec(spec.embed ?? '')?.[1];
  if (embedded) demandCapture(['embed'], embedded);
  else if (spec.embed) demandLanguage('embed', spec.embed);
  return problems;
}

/** The rules that it takes its words from, or runs as steps. */
function validateSources(checker: Checker, rules: ReadonlyMap<string, Rule>): void {
  const { spec, wordsFrom, wordsExcept } = checker.variant;
  const demandRule = (path: KeyPath, id: string, test: (variant: Variant) => unknown, lack: string): void =>
    checker.demand(path, rules.get(id)?.variants.some(test), () =>
      rules.has(id)
        ? `rule "${id}" ${lack}`
        : `there is no rule "${id}"${didYouMean(id, rules.keys()) || '; define it, or include the file that does'}`,
    );
  const capturesName = (variant: Variant): boolean => {
    try {
      return variant.captureNames.includes('name');
    } catch {
      // Its own check says what is wrong with it.
      return true;
    }
  };
  for (const [key, id] of [
    ...listOf(wordsFrom).map((each) => ['from', each]),
    ...wordsExcept.map((each) => ['except', each]),
  ])
    demandRule(['words', key], id, capturesName, 'captures no "name"; give it a hole :[name] or a group (?<name>…)');
  for (const [at, id] of (spec.steps ?? []).entries())
    demandRule(
      ['steps', at],
      id,
      (other) => other.spec.fix !== undefined || other.spec.steps || WHOLE_FILE_ACTION.test(other.spec.action ?? ''),
      'has no fix, so it cannot be a step',
    );
  const extra = spec.steps && Object.keys(spec).find((key) => !BESIDE_STEPS.includes(key));
  checker.demand([extra ?? ''], !extra, () => `"${extra}" cannot go with "steps"; put it in one of those rules`);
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
