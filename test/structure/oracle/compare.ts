// Compares what the structure says of a file, from tokens alone, with its grammar's tree.
import { readFileSync } from 'node:fs';
import { treeSitter } from '../../../server/skeleton/grammars';
import { Skeleton } from '../../../server/skeleton/skeleton';
import { judgeCall } from '../../../server/structure/calls';
import { statementFrom, statementsAround } from '../../../server/structure/extents';
import { listAt } from '../../../server/structure/lists';
import { indentedBlocks } from '../../../server/structure/pairs/indentation';
import { nestingsOf } from '../../../server/structure/pairs/pairs';
import { typeArgumentsFrom } from '../../../server/structure/pairs/type-arguments';
import { nextToken, previousToken } from '../../../server/structure/tokens';
import { Text } from '../../../server/text/text';
import { ruleSetOf } from '../../support/engine';

export const ASPECTS = ['pairs', 'lists', 'statements', 'calls'];

const parsers = new Map();

function parserFor({ grammar }) {
  if (!parsers.has(grammar)) {
    const { Parser, Language } = treeSitter();
    parsers.set(grammar, new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(readFileSync(grammar)))));
  }
  return parsers.get(grammar);
}

/** Calls `note(aspect, 'agreed' | 'unsure' | 'wrong', offset, detail)` for each thing. False if the grammar has an error. */
export function compare(subject, source, note) {
  const tree = parserFor(subject).parse(source);
  const skeleton = new Skeleton(ruleSetOf().languages.named(subject.language), new Text(source));
  try {
    if (tree.rootNode.hasError) return false;
    skeleton.update();
    const context = { subject, skeleton, source, note, pairs: new Map() };
    const cursor = tree.walk();
    for (let isNew = true; ; ) {
      const isRead = isNew && !subject.unread?.includes(cursor.nodeType);
      if (isRead) visit(context, cursor.currentNode);
      if (isRead && cursor.gotoFirstChild()) continue;
      isNew = cursor.gotoNextSibling();
      if (!isNew && !cursor.gotoParent()) break;
    }
    cursor.delete();
    comparePairs(context, tree);
    return true;
  } finally {
    tree.delete();
    skeleton.syntax?.dispose();
  }
}

const isCode = (node) => !node.isExtra && !/comment/.test(node.type) && node.endIndex > node.startIndex;

function visit(context, node) {
  const { subject, skeleton, note } = context;
  const { type, startIndex: from } = node;
  const judge = (aspect, sure, agrees, detail, at = from) =>
    note(aspect, !sure ? 'unsure' : agrees ? 'agreed' : 'wrong', at, detail);
  if (!node.childCount) {
    if (type === '(' && subject.calls) compareCall(context, node, judge);
    if (type === '<' && subject.typeArguments) compareAngle(context, node, judge);
    return;
  }
  const pair = subject.pairOf?.(node);
  if (pair) context.pairs.set(pair.from, pair.to);
  const { children } = node;
  const opener = children.find(
    (child) => /^[([{]$/.test(child.type) && skeleton.language.brackets.includes(child.type),
  );
  const closer = opener && children.find((child) => child.type === { '(': ')', '[': ']', '{': '}' }[opener.type]);
  if (closer && closer.startIndex > opener.startIndex && skeleton.kindAt(opener.startIndex) === 'code') {
    judge(
      'pairs',
      true,
      skeleton.partner(opener.startIndex) === closer.startIndex,
      `the bracket of ${type}`,
      opener.startIndex,
    );
    if (subject.lists?.includes(type)) compareList(context, children, opener, closer, judge);
  }
  for (const statement of subject.statementsIn?.(node) ?? [])
    if (isCode(statement)) compareStatement(context, statement, judge);
}

function compareList({ skeleton }, children, opener, closer, judge) {
  const list = listAt(skeleton, opener.startIndex);
  const commas = children.filter(
    ({ type, startIndex }) => type === ',' && startIndex > opener.startIndex && startIndex < closer.startIndex,
  );
  judge(
    'lists',
    list?.sure,
    list?.commas.join() === commas.map(({ startIndex }) => startIndex).join(),
    `${list?.commas.length} commas, not ${commas.length}`,
    opener.startIndex,
  );
}

/** Grammars differ on whether a statement holds its `;` and the comments and line ending after it. */
function compareStatement({ skeleton, source }, node, judge) {
  const endOf = (to) => {
    const last = previousToken(skeleton, to);
    return last.text === ';' ? previousToken(skeleton, last.from).to : last.to;
  };
  const first = nextToken(skeleton, node.startIndex);
  const [from, to] = [first.from, endOf(node.endIndex)];
  if (to <= from) return;
  const ahead = statementFrom(skeleton, from);
  const around = statementsAround(skeleton, to - 1);
  const fits = (statement) => statement.from === from && endOf(statement.to) === to;
  const show = ({ from, to }) =>
    JSON.stringify(
      to - from > 70 ? `${source.slice(from, from + 30)}…${source.slice(to - 40, to)}` : source.slice(from, to),
    );
  // The end of an indented block is in the block, so from there only the innermost statement is found.
  const isFound = around.some(fits) || (skeleton.language.spec.indentation && around[0]?.from > from);
  const detail = fits(ahead)
    ? `from its end, ${node.type} reads as ${around.map(show)}`
    : `${node.type} ${show({ from, to })} reads as ${show(ahead)}`;
  judge('statements', ahead.sure && around.every(({ sure }) => sure), fits(ahead) && isFound, detail, from);
}

function compareCall({ subject, skeleton }, parenthesis, judge) {
  const { language } = skeleton;
  const name = previousToken(skeleton, parenthesis.startIndex);
  if (name.kind !== 'word' || name.to < parenthesis.startIndex || language.keywords.has(name.text)) return;
  let from = name.from;
  for (
    let access = previousToken(skeleton, from);
    language.expressions.access.has(access.text);
    access = previousToken(skeleton, from)
  ) {
    const owner = previousToken(skeleton, access.from);
    // Only a chain of names can be a pattern's callee.
    if (owner.kind !== 'word') return;
    from = owner.from;
  }
  const isCall = subject.calls(parenthesis.parent);
  if (isCall === undefined) return;
  const verdict = judgeCall(skeleton, from, parenthesis.startIndex);
  judge(
    'calls',
    verdict === 'call' || verdict === 'no',
    (verdict === 'call') === isCall,
    `${verdict} in ${parenthesis.parent.parent?.type}`,
    from,
  );
}

function compareAngle({ subject, skeleton }, angle, judge) {
  const { parent } = angle;
  const holdsTypes = subject.typeArguments.includes(parent.type);
  if (!holdsTypes && !/binary|comparison|relational/.test(parent.type)) return;
  const found = typeArgumentsFrom(skeleton, nextToken(skeleton, angle.startIndex));
  const end = parent.children.findLast(({ type }) => type === '>')?.endIndex;
  judge('pairs', found?.sure ?? true, holdsTypes ? found?.to === end : !found, `the < of ${parent.type}`);
}

/** Block words, tags and indented blocks, both ways: none missed, and none made up. */
function comparePairs({ subject, skeleton, note, pairs }, tree) {
  if (!subject.pairOf) return;
  const found = [...nestingsOf(skeleton)].flatMap(([family, nesting]) =>
    family === 'conditionals' ? [] : nesting.pairs(),
  );
  const endOf = (to) => previousToken(skeleton, to).to;
  const ours = new Map(
    [...found, ...indentedBlocks(skeleton).map(({ body, to }) => ({ from: body, to }))].map(({ from, to }) => [
      from,
      to,
    ]),
  );
  const isUnread = (at) => {
    for (let node = tree.rootNode.descendantForIndex(at); node; node = node.parent)
      if (subject.unread?.includes(node.type)) return true;
    return false;
  };
  for (const from of new Set([...pairs.keys(), ...ours.keys()])) {
    const agrees = pairs.has(from) && ours.has(from) && endOf(pairs.get(from)) === endOf(ours.get(from));
    if (agrees || !isUnread(from))
      note(
        'pairs',
        agrees ? 'agreed' : 'wrong',
        from,
        `ours ends at ${ours.get(from)}, the tree's at ${pairs.get(from)}`,
      );
  }
}
