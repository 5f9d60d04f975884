import { didYouMean } from '../base/errors';
import { MAX_CONDITIONS } from '../base/limits';
import { translateRegex } from '../base/regex';
import type { Languages } from '../language/registry';
import { isHole, splitHoles } from '../pattern/holes';
import { Pattern } from '../pattern/pattern';
import { parseTemplate } from '../pattern/template';
import { grammarNamed } from '../skeleton/grammars';
import type { Checker } from './checker';
import { conditionsOf, KIND_KEYS, PATTERN_KEYS } from './conditions';
import type { KeyPath } from './source';
import { listOf } from './variant';

const CONDITION_KEYS: readonly string[] = [...PATTERN_KEYS, ...KIND_KEYS, 'match', 'not', 'any', 'all'];

export function validateConditions(checker: Checker, languages: Languages): void {
  const { spec, captureNames } = checker.variant;
  const all = conditionsOf(spec);
  for (const name of Object.keys(spec.where ?? {})) {
    const isMisplaced = CONDITION_KEYS.includes(name) && !captureNames.includes(name);
    checker.demand(
      ['where', name],
      !isMisplaced,
      () => `"where" names captures; for the whole match, write where: { 0: { ${name}: … } }`,
    );
    if (!isMisplaced) checker.demandCapture(['where', name], name);
  }
  checker.demand(
    ['ifFile'],
    !(typeof spec.ifFile === 'string' && spec.ifFile.startsWith('*')),
    () => '"ifFile" is a condition on the text; a glob for its name goes under "files"',
  );
  checker.demand(
    all[MAX_CONDITIONS]?.path ?? [],
    all.length <= MAX_CONDITIONS,
    () => `it has more than the limit of ${MAX_CONDITIONS} conditions; make several rules of it`,
  );
  for (const { keys, path, isBare } of all.slice(0, MAX_CONDITIONS)) {
    checker.demand(
      path,
      Object.keys(keys).length,
      () => 'this condition is empty; give it a key such as match, has or not',
    );
    checker.check(isBare ? path : [...path, 'match'], () => translateRegex(keys.match ?? ''));
    for (const key of PATTERN_KEYS) {
      const source = keys[key];
      if (source === undefined) continue;
      const isPlace = key !== 'is' && key !== 'has';
      checker.demand(
        [...path, key],
        !(isPlace && path[0] === 'ifFile'),
        () => `nothing lies around a file, so "${key}" never holds; use "has"`,
      );
      checker.demand(
        [...path, key],
        !(key === 'inside' && /^(?:code|comment|string|prose)$/.test(source)),
        () => `here "inside" takes a pattern; "inside: ${source}" and "notInside" are keys of the rule itself`,
      );
      checker.check([...path, key], () => {
        // A hole for one of the rule's captures is text, and may be all of the pattern.
        const isFilled =
          key !== 'inside' && splitHoles(source).some((piece) => isHole(piece) && captureNames.includes(piece.name));
        return new Pattern(isFilled ? `${source} x` : source);
      });
    }
    for (const key of KIND_KEYS)
      for (const type of listOf(keys[key])) checkType(checker, [...path, key], type, languages);
  }
}

export function validateComputed(checker: Checker): void {
  const { spec, captureNames } = checker.variant;
  const names = [...captureNames];
  for (const [name, { each, as, join, where, of, map }] of Object.entries(spec.let ?? {})) {
    const path = ['let', name];
    const isEach = each !== undefined && (of ?? map) === undefined;
    const isMap = of !== undefined && map !== undefined && (each ?? as ?? join ?? where) === undefined;
    checker.demand(
      path,
      isEach || isMap,
      () => `"${name}" needs either "each", with "as" and "join", or "of" with "map"`,
    );
    checker.demand(
      path,
      /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !names.includes(name),
      () => `"${name}" cannot name a computed capture; take a new name of letters, digits and _`,
    );
    if (isEach || isMap) checker.demandCapture([...path, isEach ? 'each' : 'of'], (each ?? of) as string);
    checker.check([...path, 'as'], () => parseTemplate(as ?? '', [...names, 'it']));
    names.push(name);
  }
}

/** A type must suit each language that its rule names; if it names none, at least one. */
function checkType(checker: Checker, path: KeyPath, type: string, languages: Languages): void {
  const named = listOf(checker.variant.spec.languages).flatMap((name) => languages.specOf(name) ?? []);
  const knows = (grammar?: string): boolean => grammar !== undefined && typesOf(grammar).includes(type);
  const advice = '`nestlight tree FILE:LINE` shows the types';
  if (!named.length)
    checker.demand(
      path,
      [...languages.names].some((name) => knows(languages.specOf(name)?.grammar)),
      () => `no grammar has a node of type "${type}"; ${advice}`,
    );
  for (const { id, grammar } of named)
    checker.demand(path, knows(grammar), () =>
      grammar
        ? `${id} has no node of type "${type}"${didYouMean(type, typesOf(grammar)) || `; ${advice}`}`
        : `${id} has no grammar, so no kind of node is known; use "is" or "inside" with a pattern`,
    );
}

function typesOf(name: string): string[] {
  const grammar = grammarNamed(name);
  return grammar.types.filter((type, id) => type && grammar.nodeTypeIsNamed(id) && grammar.nodeTypeIsVisible(id));
}
