// The actions at the cursor, tried at every place of real files and judged by a parser that is not ours.
import { Document } from '../../../server/engine/document';
import { applyEdits, placesAfter } from '../../../server/text/span';
import { ruleSetOf } from '../../support/engine';
import { nodesIn } from './trees';

export const TRIALS = {
  lists: 'lists with a comma, by the grammar, can be split or joined',
  'split-list': 'splits keep the tree',
  'join-list': 'joins keep the tree',
  back: 'splits keep it when joined again',
  'remove-parentheses': 'removals of parentheses keep the tree',
  'swap-items': 'swaps parse',
  'remove-item': 'removals of an item parse',
  'keep-item': 'kept items parse',
  'unwrap-block': 'unwrapped blocks parse',
};
const PLACES = {
  'split-list': /[([{]/g,
  'join-list': /[([{]/g,
  'remove-parentheses': /\(/g,
  'swap-items': /,/g,
  'remove-item': /(?<=[(,]\s*)\S/g,
  'keep-item': /(?<=[(,]\s*)\S/g,
  'unwrap-block': /\b(?:if|for|while|with|loop|do)\b/g,
};
/** The others may be skipped by our own syntax check, which takes a parse for each; so they are sampled. */
const KEEP_TREE = /^(?:split|join|remove-paren)/;
const MOST_SAMPLED = 8;

/** A grammar reads no tree in a macro's arguments. */
const tokensIn = (text) =>
  text
    .match(/\bb?r(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\.)'|\/\/.*|\w+|\S/g)
    .join(' ')
    .replace(/ , (?=[)\]}])/g, ' ');

function outlineOf({ type, text, children }) {
  if (/^[(),]$/.test(type)) return '';
  const inner = children.map(outlineOf).join('');
  return /^(?:parenthesized|ParenExpr|\*ast\.ParenExpr)/i.test(type)
    ? inner
    : `(${type} ${(type.startsWith('token_tree') ? tokensIn(text) : text) ?? ''}${inner})`;
}

/** Adds to `results`, which has `{ count, faults }` for each of the trials. */
export function tryActions(subject, name, source, results, only = /./) {
  const read = (text) => (subject.own ?? subject.read)(text, name);
  const [tree, grammarTree] = [read(source), subject.read(source)];
  if (!tree || !grammarTree) return;
  const outline = outlineOf(tree);
  const language = ruleSetOf().languages.named(subject.language);
  const using = (text, use) => {
    const document = new Document(text, { ruleSet: ruleSetOf(), language });
    try {
      return use(document);
    } finally {
      document.dispose();
    }
  };
  const targetsAt = (document, rule, places) =>
    places
      .filter((at) => document.prospectsAt(at, (id) => (id === rule ? 'on' : undefined)).length)
      .flatMap((at) => document.targets({ atCursor: rule }, { from: at, to: at }));
  const judge = (trial, text, edits, isRight) => {
    results[trial].count += edits.length;
    const blame = (some) => {
      if (!some.length || isRight(read(applyEdits(text, some)))) return [];
      const half = some.length >> 1;
      const found = half ? [...blame(some.slice(0, half)), ...blame(some.slice(half))] : [];
      return found.length ? found : [some[0]];
    };
    for (const { from, to, text: after } of blame(edits))
      results[trial].faults.push(
        `${name}: ${text.slice(Math.max(0, from - 30), from)}⟦${text.slice(from, to)}⟧ → ⟦${after}⟧`,
      );
  };
  const isSame = (other) => other && outlineOf(other) === outline;

  const offered = new Set();
  for (const [rule, regex] of Object.entries(PLACES).filter(([each]) => only.test(each)))
    using(source, (document) => {
      const keepsTree = KEEP_TREE.test(rule);
      const all = targetsAt(
        document,
        rule,
        [...source.matchAll(regex)].map(({ index }) => index),
      );
      if (/list/.test(rule)) for (const { from } of all) offered.add(from - 1);
      const step = keepsTree ? 1 : Math.ceil(all.length / MOST_SAMPLED);
      for (const round of roundsOf(all.filter((_, at) => at % step === 0))) {
        const { edits } = document.rewriteTargets(round, keepsTree);
        judge(rule, source, edits, keepsTree ? isSame : Boolean);
        if (rule !== 'split-list') continue;
        const split = applyEdits(source, edits);
        const openers = placesAfter(edits).map(({ from }) => from - 1);
        judge(
          'back',
          split,
          using(split, (again) => again.rewriteTargets(targetsAt(again, 'join-list', openers), true).edits),
          isSame,
        );
      }
    });
  for (const { children } of nodesIn(grammarTree)) {
    const [opener, comma] = [/^[([{]$/, /^,$/].map((type) => children.find((child) => type.test(child.type)));
    if (
      !opener ||
      !comma ||
      comma.from < opener.from ||
      !children.some((child) => child.from > comma.from && /^[)\]}]$/.test(child.type))
    )
      continue;
    results.lists.count++;
    // With a line comment in it, a list of one item a line can be neither.
    const list = source.slice(opener.from, children.at(-1).to);
    if (!offered.has(opener.from) && !/\/\/|#/.test(list)) results.lists.faults.push(`${name}: ${list}`);
  }
}

/** Targets that overlap go into different rounds. */
function roundsOf(targets) {
  const rounds = [];
  for (const target of targets.toSorted((a, b) => a.from - b.from)) {
    const round = rounds.find((each) => each.at(-1).to < target.from);
    if (round) round.push(target);
    else rounds.push([target]);
  }
  return rounds;
}
