// One helper for each feature. Marks in a text: ‸ is the cursor, and «words|text» is painted with exactly these words.
import { Document } from '../../server/engine/document';
import { parseRuleFile } from '../../server/rules/parse';
import { buildRuleSet } from '../../server/rules/rule-set';
import { styleWordsOf } from '../../server/rules/styles';
import { applyEdits } from '../../server/text/span';
import { builtIns } from '../../server/workspace/installation';

const ruleSets = new Map();

export function ruleSetOf(yaml = '') {
  if (!ruleSets.has(yaml)) {
    ruleSets.set(
      yaml,
      buildRuleSet(builtIns(), [parseRuleFile(yaml, { file: 'rules.yaml', folder: '/project', trusted: false })]),
    );
  }
  return ruleSets.get(yaml);
}

export const rules = (...items) => `rules:\n${items.map((item) => `  - { ${item} }\n`).join('')}`;

export const open = (file, text, yaml = '', chunkLength = undefined) =>
  new Document(text, { ruleSet: ruleSetOf(yaml), path: `/project/${file}`, chunkLength });

export function using(file, text, yaml, use) {
  const document = open(file, text, yaml);
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

export const unmarked = (marked) => marked.replace(/«[^|]*\||»|‸/g, '');

export function painted(document) {
  const text = document.text.toString();
  return applyEdits(
    text,
    document.tokens().map(({ from, to, styleCode }) => ({
      from,
      to,
      text: `«${styleWordsOf(styleCode).join(' ')}|${text.slice(from, to)}»`,
    })),
  );
}

export function expectPainted(file, marked, yaml = '') {
  expect(using(file, unmarked(marked), yaml, painted)).toBe(marked);
}

/** Each diagnostic as `rule:text`. */
export const reported = (file, text, yaml = '') =>
  using(file, text, yaml, (document) =>
    document.diagnostics().map((found) => `${found.rule}:${document.text.of(found)}`),
  );

export function afterAction(rule, file, marked, yaml = '', reach = 'on') {
  const [text, at] = [unmarked(marked), marked.indexOf('‸')];
  if (!ruleSetOf(yaml).rules.has(rule)) throw new Error(`there is no rule "${rule}"`);
  const edits = using(file, text, yaml, (document) => {
    const [prospect] = document.prospectsAt(at, (id) => (id === rule ? reach : undefined));
    if (!prospect) return document.choicesAt({ from: at, to: at }, (id) => id === rule)[0]?.edits;
    const built = document.rewrite({ atCursor: rule }, { within: { from: prospect.place, to: prospect.place } });
    expect(built.skips).toEqual([]);
    return built.edits;
  });
  return edits && applyEdits(text, edits);
}

export const expectAction = (rule, file, marked, after, yaml = '') =>
  expect(afterAction(rule, file, marked, yaml)).toBe(after);
export const expectNoAction = (rule, file, marked) => expect(afterAction(rule, file, marked)).toBeUndefined();

export function rewritten(file, text, query, force = false) {
  const { edits, skips } = using(file, text, '', (document) => document.rewrite(query, { force }));
  return { text: applyEdits(text, edits), skips: skips.map(({ reason }) => reason) };
}

export const expectRewrite = (file, pattern, template, before, after) =>
  expect(rewritten(file, before, { pattern, template })).toEqual({ text: after, skips: [] });

export const expectSkip = (file, pattern, template, text, reason) =>
  expect(rewritten(file, text, { pattern, template })).toEqual({ text, skips: [expect.stringMatching(reason)] });

export const matches = (file, pattern, text) =>
  using(file, text, '', (document) => document.search({ pattern }).map((hit) => document.text.of(hit)));
