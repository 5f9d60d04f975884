// Completion and hover in a rule file.
import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import * as z from 'zod/mini';
import type { Span } from '../text/span';
import type { RuleSet } from './rule-set';
import { ruleFileSchema } from './schema';
import { choicesAt, keysAt } from './schema-paths';
import type { KeyPath } from './source';
import { BACKGROUNDS, STYLE_WORDS, TOKEN_TYPES } from './styles';
import { listOf, matchersOf, type Rule, SCOPES } from './variant';

export interface Suggestion {
  readonly word: string;
  readonly kind: 'key' | 'style' | 'language' | 'rule' | 'value';
  readonly about: string;
}

/** Takes the place of the word at the cursor, so that the parser shows where that is. */
const MARK = 'nestlight0cursor';

const SCOPE_NOTES: Readonly<Record<string, string>> = {
  code: 'Outside comments and strings',
  comment: 'In a comment',
  string: 'In a string',
  prose: 'In the text of a prose file',
};
const COMPUTED: Readonly<Record<string, string>> = {
  byDepth: 'A colour for each depth of nesting in this rule',
  byText: 'The same colour for the same text',
  onByText: 'The same background for the same text',
};
const EXACT: Readonly<Record<string, string>> = {
  'on#rrggbb': 'An exact background, such as on#202020. For an exact colour write #rrggbb, with the style in quotes',
};

/** The word at the cursor, which may be empty, and all that may stand in its place. */
export function suggestionsAt(
  text: string,
  offset: number,
  ruleSet: RuleSet,
): { word: Span; suggestions: Suggestion[] } {
  let [from, to] = [offset, offset];
  while (/[\w+-]/.test(text[from - 1] ?? '')) from--;
  while (/[\w+-]/.test(text[to] ?? '')) to++;
  for (const filler of [MARK, `${MARK}: 0`]) {
    const place = placeOf(text.slice(0, from) + filler + text.slice(to));
    const suggestions = place ? (place.isKey ? keysFor(place) : valuesFor(place, ruleSet)) : [];
    if (suggestions.length) return { word: { from, to }, suggestions };
  }
  return { word: { from, to }, suggestions: [] };
}

interface Place {
  /** For a key, the path of its map. */
  readonly path: KeyPath;
  readonly isKey: boolean;
  /** The other keys of the map. */
  readonly taken: readonly string[];
  /** The ids of the file's own rules and languages. */
  readonly own: Readonly<Record<'rules' | 'languages', readonly string[]>>;
}

function placeOf(text: string): Place | undefined {
  const document = parseDocument(text, { logLevel: 'silent', uniqueKeys: false });
  const idsOf = (key: string): string[] => {
    const list = document.get(key);
    const ids = isSeq(list) ? list.items.map((item) => (isMap(item) ? item.get('id') : undefined)) : [];
    return ids.filter((id): id is string => typeof id === 'string' && id !== MARK);
  };
  let place: Place | undefined;
  visit(document, {
    Scalar(role, node, ancestors) {
      if (!String(node.value).includes(MARK)) return undefined;
      // A plain value that runs over lines has taken in the key that is being typed.
      if (node.type === 'PLAIN' && node.range && /[\r\n]/.test(text.slice(node.range[0], node.range[1])))
        return visit.BREAK;
      const chain = [...ancestors, node];
      const path = ancestors.flatMap(
        (each, at): KeyPath =>
          isSeq(each)
            ? [each.items.indexOf(chain[at + 1])]
            : isPair(each) && isScalar(each.key)
              ? [String(each.key.value)]
              : [],
      );
      const map = ancestors.at(-2);
      const taken = isMap(map) ? map.items.map(({ key }) => (isScalar(key) ? String(key.value) : '')) : [];
      const isKey = role === 'key';
      place = {
        path: isKey ? path.slice(0, -1) : path,
        isKey,
        taken,
        own: { rules: idsOf('rules'), languages: idsOf('languages') },
      };
      return visit.BREAK;
    },
  });
  return place;
}

function keysFor({ path, taken }: Place): Suggestion[] {
  return Object.entries(keysAt(ruleFileSchema, path))
    .filter(([word]) => !taken.includes(word))
    .map(([word, schema]) => ({ word, kind: 'key', about: z.globalRegistry.get(schema)?.description ?? '' }));
}

function valuesFor({ path, own }: Place, { rules, languages }: RuleSet): Suggestion[] {
  const keys = path.filter((step) => typeof step === 'string');
  const key = keys.at(-2) === 'captures' ? 'style' : keys.at(-1);
  const ruleIds = (): Suggestion[] =>
    [...new Set([...rules.keys(), ...own.rules])].map((word) => ({
      word,
      kind: 'rule',
      about: aboutRule(rules.get(word)),
    }));
  const languageIds = (): Suggestion[] =>
    [...new Set([...[...languages.names].map((name) => languages.specOf(name)?.id ?? name), ...own.languages])].map(
      (word) => {
        const files = listOf(languages.specOf(word)?.files);
        return { word, kind: 'language', about: files.length ? `The language of ${files.join(' ')}` : 'A language' };
      },
    );
  if (key === 'style')
    return [...STYLE_WORDS, ...Object.keys(EXACT)].map((word) => ({ word, kind: 'style', about: aboutStyle(word) }));
  if ((key === 'inside' || key === 'notInside') && !keys.includes('where') && !keys.includes('ifFile'))
    return [...SCOPES.map((word): Suggestion => ({ word, kind: 'value', about: SCOPE_NOTES[word] })), ...ruleIds()];
  if (/^(?:disable|enable|rules id|rules steps|rules words from)$/.test(keys.join(' '))) return ruleIds();
  if (/^(?:rules .*(?:languages|embed)|languages (?:id|extends|countsAs))$/.test(keys.join(' '))) return languageIds();
  return choicesAt(ruleFileSchema, path).map((word) => ({ word, kind: 'value', about: '' }));
}

function aboutRule(rule: Rule | undefined): string {
  if (!rule) return 'A rule of this file';
  const [{ spec, custom }] = rule.variants;
  const [matcher] = matchersOf(spec) as (keyof typeof spec)[];
  const [example] = rule.examples;
  const facts = [
    `${custom ? 'Your' : 'A built-in'} ${spec.action ? 'action' : 'rule'}${rule.enabled ? '' : ', now off'}`,
    matcher && !spec.builtin && !spec.action && `${matcher}: ${[spec[matcher]].flat().join(', ')}`,
    spec.style && `style: ${listOf(spec.style).join(' ')}`,
    spec.message && !spec.message.includes(':[detail]') && `message: ${spec.message}`,
    example?.fixed !== undefined && `${JSON.stringify(example.text)} becomes ${JSON.stringify(example.fixed)}`,
    example?.finds && `in ${JSON.stringify(example.text)} it finds ${JSON.stringify(example.finds)}`,
  ];
  return facts.filter(Boolean).join('\n');
}

function aboutStyle(word: string): string {
  if (BACKGROUNDS.includes(word)) return 'A background';
  return (
    COMPUTED[word] ??
    EXACT[word] ??
    (TOKEN_TYPES.includes(word) ? 'A colour; a style has at most one' : 'An attribute; these add up')
  );
}
