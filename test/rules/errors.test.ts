import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleSetOf, rules } from '../support/engine';
import { ROOT } from '../support/folders';

const raw = String.raw;
const BOMB = `a: &a [x, x, x, x, x, x]\n${[...'bcdefghij'].map((name, at) => `${name}: &${name} [${`*${'abcdefghij'[at]}, `.repeat(9)}]\n`).join('')}`;

test.each([
  ['rules:\n  - id: x\n    words: [a]\n    stlye: red', '4:5: unknown key "stlye"; did you mean "style"?'],
  [rules('id: x, words: [a], style: rde'), /2:26: rule "x": unknown style word "rde"; did you mean "red"/],
  [rules('id: x, words: [a], style: red blue'), /at most one colour/],
  [rules(raw`id: x, match: 'a\>'`), /2:23: .*Vim's regex syntax; write \\b/],
  [rules(raw`id: x, match: 'a\zsb'`), /lookbehind/],
  [rules("id: x, match: '(a'"), /not a valid regex: unterminated group/],
  [rules(raw`id: x, match: "\d"`), /put a regex in single quotes/],
  ['rules:\n  - id: x\n    files: *.c', /put a glob in quotes/],
  [rules('id: x, match: a, where: { 0: { has: :[y] } }'), /put a pattern that has holes in quotes/],
  [rules('id: x, start: a'), /"start" needs "end"/],
  [rules('id: x, match: a, pattern: b'), /both match and pattern/],
  [rules('id: code, match: a'), /names a scope/],
  [rules('id: Big, match: a'), /lower-case letters/],
  [rules('id: tood, style: red'), /no rule "tood" to change; did you mean "todo"/],
  [rules('id: x, match: a', 'id: x, match: b'), /3:7: this file already defines "x"/],
  [rules('id: x, match: a, inside: coment'), /did you mean "comment"/],
  [rules('id: x, match: a, languages: pyton'), /did you mean "python"/],
  [rules('id: x, match: a, severity: eror'), /did you mean "error"/],
  [rules("id: x, match: '(?<a>b)', fix: ':[c]'"), /nothing captures "c"/],
  [rules("id: x, languages: python, query: '(no_such_node) @match'"), /not a valid query for python/],
  [rules("id: x, languages: fortran, query: '(a) @match'"), /fortran has no grammar/],
  [rules('id: x, builtin: brackets'), /unknown key "builtin"/],
  [rules('id: hen, match: a, inside: egg', 'id: egg, match: b, inside: hen'), /circle: hen → egg → hen/],
  ['languages: [{ id: a, extends: b }, { id: b, extends: a }]', /circle: a → b → a/],
  ['languages: [{ id: a, grammar: ./a.wasm }]', /may not load a grammar/],
  ['disable: [bracket]', /did you mean "brackets"/],
  ['version: 2', /"version" must be 1/],
  ['- a', /a rule file must be a map/],
  ['rules: !!js/function a', /not valid YAML/],
  [BOMB, /aliases expand past the limit of 100/],
])('%s is refused', (yaml, message) => expect(() => ruleSetOf(yaml)).toThrow(message));

test('the shipped JSON Schema describes each key of a rule, and no other', () => {
  const { properties } = JSON.parse(readFileSync(join(ROOT, 'dist', 'nestlight.schema.json'), 'utf8'));
  const rule = properties.rules.anyOf[0].items;
  expect(rule.additionalProperties).toBe(false);
  expect(rule.properties.balanced.description).toMatch(/brackets/);
  expect(rule.properties).not.toHaveProperty('builtin');
});
