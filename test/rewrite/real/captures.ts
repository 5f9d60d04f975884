// Judges what a pattern matches in a file: by the grammar's nodes, and by what ast-grep finds.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../support/folders';
import { spelled } from './patterns';

const PEER = join(ROOT, 'node_modules', '.bin', 'ast-grep');

export function judgeCaptures({ subject, source, tree, note, usesPeer }, pieces, matches) {
  const holes = pieces.filter(({ hole }) => hole);
  const pattern = spelled(pieces);
  for (const match of subject.hasGrammar ? matches : []) {
    for (const { hole } of holes) {
      const capture = match.captures[hole];
      const verdict = capture.from < capture.to ? isWhole(tree, capture) : undefined;
      if (verdict !== undefined)
        note('captures', verdict, match.from, `${pattern} tore ${hole}: ${source.slice(capture.from, capture.to)}`);
    }
  }
  const isSame = (theirs, ours) =>
    ours.from < theirs.to &&
    theirs.from < ours.to &&
    Object.entries(theirs.captures).every(
      ([hole, { from, to }]) =>
        ours.captures[hole].from <= from &&
        to <= ours.captures[hole].to &&
        !/[^\s]/.test(codeBetween(tree, ours.captures[hole], from, to)),
    );
  for (const theirs of usesPeer && subject.hasGrammar
    ? peerMatches(subject, source, pieces).filter((match) => isExact(tree, match, pieces))
    : [])
    note(
      'peer',
      matches.some((ours) => isSame(theirs, ours)),
      theirs.from,
      `${pattern} missed: ${source.slice(theirs.from, theirs.to)}`,
    );
}

/** ast-grep passes over tokens that the pattern lacks, such as a `!`, an `async` or an `else` branch. We do not. */
function isExact(tree, match, pieces) {
  const words = (texts) => texts.filter((text) => text && !/^[,;]$/.test(text)).join(' ');
  const captured = [...Object.values(match.captures), ...match.bodies];
  const literal = leavesIn(tree, match).filter(
    (leaf) => !captured.some(({ from, to }) => from <= leaf.from && leaf.to <= to),
  );
  const takesBranch = match.bodies.some((body) => /^el(?:se|s?e?if)$/.test(leavesIn(tree, body)[0]?.text));
  return !takesBranch && words(literal.map(({ text }) => text)) === words(pieces.map(({ text }) => text));
}

function leavesIn(node, { from, to }) {
  if (node.to <= from || node.from >= to) return [];
  return node.children.length ? node.children.flatMap((child) => leavesIn(child, { from, to })) : [node];
}

/** The code of our capture that lies outside theirs. Ours may have comments at its ends. */
const codeBetween = (tree, ours, from, to) =>
  leavesIn(tree, ours)
    .filter((leaf) => leaf.to <= from || leaf.from >= to)
    .map(({ text }) => text)
    .join('');

/** Whether a span is one node or a run of siblings. Undefined inside a leaf, such as a macro's tokens. */
function isWhole(tree, span) {
  const leaves = leavesIn(tree, span);
  if (!leaves.length || leaves[0].from < span.from || leaves.at(-1).to > span.to) return undefined;
  const [from, to] = [leaves[0].from, leaves.at(-1).to];
  let node = leaves[0];
  while (node.to < to) node = node.parent;
  if (node.from === from && node.to === to) return true;
  const isOperation = /binary|boolean_operator|unary/.test(node.type);
  return (
    !isOperation &&
    node.children.some((child) => child.from === from) &&
    node.children.some((child) => child.to === to || (child.to === to + 1 && child.children.at(-1)?.text === ','))
  );
}

/** None if ast-grep cannot read the pattern, which shows in that it misses the code that the pattern was cut from. */
function peerMatches({ language }, source, pieces) {
  if (Buffer.byteLength(source) !== source.length) return [];
  const pattern = spelled(pieces, ({ hole, kind }) => (kind === 'body' ? '$$$' : '$') + hole.toUpperCase()).replaceAll(
    '\\:[',
    ':[',
  );
  const { stdout } = spawnSync(PEER, ['run', `--pattern=${pattern}`, '--lang', language, '--stdin', '--json=compact'], {
    input: source,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const spanOf = ({ range: { byteOffset } }) => ({ from: byteOffset.start, to: byteOffset.end });
  const found = JSON.parse(stdout || '[]').map((match) => ({
    ...spanOf(match),
    bodies: Object.values(match.metaVariables?.multi ?? {})
      .flat()
      .map(spanOf),
    captures: Object.fromEntries(
      Object.entries(match.metaVariables?.single ?? {}).map(([name, node]) => [name.toLowerCase(), spanOf(node)]),
    ),
  }));
  return found.some(({ from }) => from === pieces[0].from) ? found : [];
}
