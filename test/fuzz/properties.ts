// The properties that the seeded tests check briefly and `npm run fuzz` checks at length. Each throws on a fault.

import assert from 'node:assert/strict';
import { UserError } from '../../server/base/errors';
import { inSlice, PAUSED } from '../../server/base/slices';
import { Document } from '../../server/engine/document';
import { parseRuleFile } from '../../server/rules/parse';
import { buildRuleSet } from '../../server/rules/rule-set';
import { applyEdits } from '../../server/text/span';
import { builtIns } from '../../server/workspace/installation';
import { mayMatch } from '../../server/workspace/prefilter';
import { ruleSetOf } from '../support/engine';
import { seeded } from '../support/random';

export const LANGUAGES = builtIns().languages.map(({ id }) => id);

const RULES = String.raw`
enable: [block-words, trailing-whitespace, long-line, indent-levels, function-call, block-depth]
rules:
  - { id: span, start: 'BEGIN(?<n>\d?)', end: 'END\k<n>', style: green, fold: true, symbol: true }
  - { id: angle, start: '<', end: '>', nested: true, skip: '->', style: byDepth, inside: code }
  - { id: other, start: 'x', end: ';', balanced: true, captures: { body: blue, end: onRed } }
  - { id: whole, start: 'BEGIN', end: 'END', where: { body: 'x' }, style: onByText, message: whole }
  - { id: inner, words: [x, TODO], inside: [span, comment], style: red, message: inner }
  - { id: outer, match: 'f\(?', notInside: [span, string], style: bold, notPrecededBy: '\.' }
  - { id: two, match: '(?<a>\w)\s*\n\s*\k<a>', maxLines: 3, captures: { a: underline }, message: two }
  - { id: two-in, match: '^.*\n.', inside: span, style: italic }
  - { id: call, pattern: 'f(:[a])', style: onGray, fix: 'g(:[a])' }
  - { id: member, pattern: ':[v].at(:[i:arg])', style: onBlue, message: 'at :[v]' }
  - { id: said, pattern: 'x :[[y]]', inside: comment, style: strikethrough }
  - { id: box, lines: [3, 9], columns: [2, 5], style: onYellow }
  - { id: rows, lines: [5, 7], inside: span, style: nospell }
  - { id: row, words: [END], line: true, style: onCyan }
  - { id: block, pattern: 'if :[a] end', style: underline }
  - { id: element, pattern: '<a>:[a]</a>', style: onGreen }
  - { id: embedded, start: '\{\{', end: '\}\}', embed: python }
  - { id: holding, pattern: 'f(:[a])', where: { a: { any: [{ has: x }, { is: '1' }, 'END\s+B'] } }, message: holding }
  - { id: held, words: [x], where: { 0: { inside: 'f(:[_])', not: { inside: 'if :[_] end' } } }, style: onOrange }
  - { id: own, pattern: 'v.at(:[i])', where: { 0: { inside: 'f(:[_] :[i] :[_])' } }, message: own }
  - { id: early, words: [BEGIN], where: { 0: { followedBy: END } }, message: early }
  - { id: again, pattern: 'v.at(:[i])', where: { 0: { not: { precededBy: 'f(:[i])' } } }, message: again }
  - { id: if-file, words: [END1], ifFile: { has: 'BEGIN1 x' }, message: file }
  - { id: named, match: 'f\((?<name>\w+)' }
  - { id: names, words: { from: named }, style: nospell }
  - { id: kinds, languages: [python], words: [x], where: { 0: { insideKind: call } }, message: kinds }
  - { id: leaf, languages: [python, cpp], query: '(argument_list (identifier) @match)', style: conceal }
`;

const COMMON = [
  '\n',
  '\n',
  '\n',
  '\r\n',
  '\r',
  ' ',
  ' ',
  '\t',
  'x',
  'x',
  'f(',
  'v.at(',
  '.at(1)',
  'TODO',
  'todo:',
  'BEGIN',
  'BEGIN1',
  'END',
  'END1',
  'é',
  '🙂',
  '1',
  'nestlight-ignore inner',
  ...'()[]{}()<>,;.=+-*/\\"\'#%!&$`|',
];
const SPECIAL = [
  '\n#if A\n',
  '\n#else\n',
  '\n#endif\n',
  '\n#define M(a) ',
  '\\\n',
  '\n```python\n',
  '\n```\n',
  '<<SQL\n',
  '\nSQL\n',
  '<script>',
  '</script>',
  '<?php ',
  'f"{',
  'R"x(',
  ')x"',
  '"""',
  '${',
  '\n!$omp ',
  '\n     &',
  'write(6,*),',
  '{\\color{red} ',
  '\\section{',
  '\n\nINT. ',
  'FATAL',
  'a: b\n',
  ': |\n',
  '{{',
  '}}',
  'do i = 1\n',
  'end do',
  ',]',
  ',)',
];

const BLOCKS = [
  ...'if |if (a) then\n|\nelse\n|\nend\n| end |do |function f()\n|def f\n|\nfi\n|\nend if\n|\nendif\n|case |\n  |\n    |:\n  '.split(
    '|',
  ),
  ...'<a>|</a>|\n  <a>|\n</a>|<b c="d">|</b>|<p>|</p>|<li>|<ul>|</ul>|<div>|</div>|<hr>|<a/>|\\begin{a}|\\end{a}|\n# |\n## '.split(
    '|',
  ),
];

function fragmentsOf(spec) {
  const own = [...(spec.comments ?? []), ...(spec.strings ?? [])]
    .flatMap(({ open, close, interpolation }) => [open, close, interpolation?.[0]])
    .filter(Boolean);
  return [...COMMON, ...COMMON, ...SPECIAL, ...BLOCKS, ...BLOCKS, ...own, ...own, ...own];
}

const soup = (random, fragments, count) => Array.from({ length: count }, () => random.pick(fragments)).join('');

/** As the server paints the screen of a long text after a key. */
function paintQuickly({ root }, index) {
  root.skeleton.horizon = index;
  const [{ runs }] = root.paint(index, index);
  root.skeleton.horizon = undefined;
  if (root.skeleton.isSettled) assert.deepEqual(runs, root.paint(index, index)[0].runs);
}

function inShortestSlices(work) {
  const notes = new Map();
  let result = PAUSED;
  while (result === PAUSED) result = inSlice(0, notes, work);
  for (const note of notes.values()) note.dispose();
  return result;
}

function answers(document) {
  const { length } = document.text;
  const places = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => Math.floor(share * length));
  return {
    tokens: document.tokens(),
    diagnostics: document.diagnostics(),
    folds: document.folds(),
    outline: document.outline(),
    hints: document.hints({ from: 0, to: length }),
    selections: places.map((offset) => document.selections(offset)),
    occurrences: places.map((offset) => document.occurrences(offset)),
    linkedNames: places.map((offset) => document.linkedNames(offset)),
    failures: document.failures,
  };
}

/** After any edits, in chunks of any size, every answer equals that of a freshly opened document. */
export function editedEqualsFresh(id, seed, steps = 12) {
  const random = seeded(seed);
  const ruleSet = ruleSetOf(seed % 3 ? RULES : '');
  const language = ruleSet.languages.named(id);
  const fragments = fragmentsOf(language.spec);
  let text = soup(random, fragments, 120);
  const edited = new Document(text, { ruleSet, language, chunkLength: 4 + random.below(40) });
  const boundary = (at) =>
    /[\udc00-\udfff]/.test(text[at] ?? '') || text.slice(at - 1, at + 1) === '\r\n' ? at - 1 : at;
  for (let step = 0; step < steps; step++) {
    for (let burst = random.below(3); burst >= 0 && step > 0; burst--) {
      const from = boundary(random.below(text.length + 1));
      const to = Math.max(from, boundary(Math.min(text.length, from + random.pick([0, 0, 1, 3, 40]))));
      const edit = { from, to, text: soup(random, fragments, random.pick([0, 1, 1, 1, 12])) };
      text = applyEdits(text, [edit]);
      edited.edit(edit);
      if (!random.below(3)) paintQuickly(edited, edited.text.indexAt(from));
      if (!random.below(3))
        edited.tokens({ from: random.below(text.length + 1), to: step % 2 ? text.length : from + 1 });
    }
    // As the server does when typing pauses.
    edited.settle();
    edited.parseAfresh();
    const fresh = new Document(text, { ruleSet, language, wholeLines: true });
    const [got, want] = [step % 4 === 3 ? inShortestSlices(() => answers(edited)) : answers(edited), answers(fresh)];
    fresh.dispose();
    assert.deepEqual(want.failures, [], JSON.stringify(text));
    for (const view of Object.keys(want)) {
      const at = want[view].findIndex((item, index) => JSON.stringify(item) !== JSON.stringify(got[view][index]));
      assert.ok(
        at < 0 && want[view].length === got[view].length,
        `${view} differ at step ${step}: want ${JSON.stringify(want[view].at(at))}, got ${JSON.stringify(got[view].at(at))} in ${JSON.stringify(text)}`,
      );
    }
    for (const [index, { from, to }] of want.tokens.entries()) {
      assert.ok(
        from >= (want.tokens[index - 1]?.to ?? 0) &&
          from < to &&
          to <= text.length &&
          !/[\r\n]/.test(text.slice(from, to)),
        `a malformed token at ${from}`,
      );
    }
  }
  edited.dispose();
}

const HOLES = [':[a]', ':[b]', ':[a:arg]', ':[[n]]', ':[_]', ':[r~\\w+]', ':[', ':[a~(]', '\\:[', ':[0]', ':[a|upper]'];

/** Any pattern and template give a clear error or sound edits, and the byte filter hides no match. */
export function patternsAreSound(id, seed) {
  const random = seeded(seed);
  const ruleSet = ruleSetOf();
  const language = ruleSet.languages.named(id);
  const fragments = fragmentsOf(language.spec);
  const text = soup(
    random,
    [...fragments, ...Array(30).fill(['f(x)', 'f (x, 1)', ' v.at(f(1))', 'x ', ';\n']).flat()],
    80,
  );
  const document = new Document(text, { ruleSet, language });
  try {
    const pattern = random.pick([
      'f(:[a])',
      ':[a].at(:[b:arg])',
      'f(:[a:arg], :[b])',
      'x :[a]',
      soup(random, [...HOLES, 'f', '(', ')', ' ', ',', 'x', '"'], 4),
    ]);
    const query = { pattern, template: soup(random, [':[a]', ':[a]', ...COMMON, ...HOLES], random.below(5)) };
    if (document.search({ pattern }).length)
      assert.ok(
        mayMatch({ pattern }, language, Buffer.from(text)),
        `the filter hides ${pattern} in ${JSON.stringify(text)}`,
      );
    const at = random.below(text.length + 1);
    const lists = [{ rules: ['unwrap-call'] }, { rules: ['remove-comments'] }, query].map(
      (each) => document.rewrite(each).edits,
    );
    for (const edits of [
      ...lists,
      ...document.choicesAt({ from: at, to: at }, () => true).map((choice) => choice.edits),
    ]) {
      for (const [index, { from, to }] of edits.entries())
        assert.ok(
          from >= (edits[index - 1]?.to ?? 0) && from <= to && to <= text.length,
          `edits overlap in ${JSON.stringify(text)}`,
        );
    }
    assert.deepEqual(document.failures, []);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  } finally {
    document.dispose();
  }
}

const LANGUAGE = `languages:\n  - { id: q, files: ['*.q'], extends: c, comments: [{ open: ';' }, { start: '<(?<t>x)', end: '\\k<t>', nested: true }], strings: [{ open: '"', close: '"', interpolation: ['{', '}'] }], brackets: ['()'] }\n`;
const NOISE = [
  ...'[]{}:,\'"*&!-\\()?|\n\t 0',
  '',
  '',
  'null',
  'true',
  '[]',
  '{}',
  '-1',
  'inside: span',
  'extends: q',
  '__proto__',
  'constructor',
  '<<: ',
  ':[x]',
  'words: []',
  '$',
  '^',
  '(?:)',
];

/** A damaged rule file gives a clear error, or rules that run without failing. */
export function ruleFilesAreSound(seed) {
  const random = seeded(seed);
  let yaml = `${RULES.replace(/.*query.*\n/, '')}${LANGUAGE}`;
  for (let left = random.below(2); left >= 0; left--) {
    const words = [...yaml.matchAll(/'[^']*'|\w+|[^\w\s]/g)];
    const { index, 0: word } = random.pick(words);
    yaml = applyEdits(yaml, [
      { from: index, to: index + word.length, text: random.below(2) ? random.pick(NOISE) : random.pick(words)[0] },
    ]);
  }
  try {
    const ruleSet = buildRuleSet(builtIns(), [parseRuleFile(yaml, { file: 'rules.yaml', trusted: false })]);
    const document = new Document(soup(random, [...COMMON, ...SPECIAL], 100), { ruleSet, path: '/a.q' });
    assert.deepEqual(answers(document).failures, [], yaml);
    document.dispose();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    assert.match(error.message, /^rules\.yaml:\d+:\d+: \S/);
    assert.doesNotMatch(error.message, /undefined|\[object/, yaml);
  }
}
