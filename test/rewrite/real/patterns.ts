// Makes a pattern of a piece of real code, as a user would type it: on one line, with some of its parts as holes.
import { isArgument, isBlock, isValue, statementsIn } from './roles';

const MOST_TOKENS = 40;

/**
 * `forced` nodes become holes, and `kept` ones stay literal. Gives `pieces`, each with its source span, the `gap`
 * before it, and a `text` or a `hole`; undefined if this code makes no pattern.
 */
export function patternOf(subject, source, root, random, { forced = [], kept = [] } = {}) {
  const pieces = [];
  const holds = (node, some) => some.some(({ from, to }) => node.from <= from && to <= node.to);
  const addHole = (node, kind) => pieces.push({ from: node.from, to: node.to, hole: `h${pieces.length}`, kind, node });
  const visit = (node) => {
    const statements = node === root || holds(node, [...forced, ...kept]) ? [] : statementsIn(subject, node);
    const isFree = node !== root && !holds(node, [...forced, ...kept]) && isValue(node);
    const isLong = node.to - node.from > 60 || (node.text ?? '').includes('\n');
    if (forced.includes(node) || (isFree && (isLong || random.below(2))))
      addHole(node, isArgument(node) && (forced.includes(node) || random.below(2)) ? 'arg' : 'value');
    else if (node.text !== undefined) pieces.push({ from: node.from, to: node.to, text: node.text, node });
    else
      for (const child of node.children) {
        if (child === statements[0]) addHole({ from: child.from, to: statements.at(-1).to }, 'body');
        else if (!(child.from >= statements[0]?.from && child.to <= statements.at(-1)?.to)) visit(child);
      }
  };
  visit(root);
  // A comma before a closer on a later line is the formatter's, and nobody types it into a pattern.
  const typed = pieces.filter(
    ({ text, to }, at) =>
      !(
        text === ',' &&
        /^[)\]}]$/.test(pieces[at + 1]?.text) &&
        source.slice(to, pieces[at + 1].from).includes('\n') &&
        pieces[at + 1].node.parent.type !== 'tuple'
      ),
  );
  if (typed.at(-1)?.text === ';' && typed.length > 3 && random.below(2)) typed.pop();
  const isUsable =
    typed.length <= MOST_TOKENS &&
    typed.some(({ text }) => text) &&
    !typed.some(({ text, node }) => text?.includes('\n') || /heredoc|jsx_text|preproc|^#/.test(node.type ?? ''));
  const entersBlock = [...forced, ...kept].some((node) => {
    for (let outer = node.parent; outer !== root; outer = outer.parent) if (isBlock(subject, outer)) return true;
    return false;
  });
  if (!isUsable || entersBlock || typed.length < 2) return undefined;
  const indent = root.from - source.lastIndexOf('\n', root.from - 1) - 1;
  return typed.map((piece, at) => ({
    ...piece,
    gap: at ? gapBetween(subject, source, typed[at - 1], piece, indent) : '',
  }));
}

function gapBetween({ language }, source, before, after, indent) {
  const gap = source.slice(before.to, after.from);
  if (/^[ \t]*$/.test(gap)) return gap;
  const startsLine =
    before.kind === 'body' ||
    after.kind === 'body' ||
    /^(?:end|else|elsif|when|rescue|ensure)$/.test(after.text) ||
    before.node.parent?.type === 'decorator' ||
    after.text === 'def' ||
    after.text === 'class';
  if (gap.includes('\n') && startsLine && /^(?:python|ruby)$/.test(language))
    return `\n${/[ \t]*$/.exec(gap)[0].slice(indent)}`;
  return /^[([]$/.test(before.text) || /^[)\].,]$/.test(after.text) || before.text === '.' ? '' : ' ';
}

/** The pattern or template that some pieces spell. */
export const spelled = (pieces, holeText = ({ hole, kind }) => `:[${hole}${kind === 'arg' ? ':arg' : ''}]`) =>
  pieces
    .map((piece) => piece.gap + (piece.hole ? holeText(piece) : piece.text))
    .join('')
    .replace(/:\[(?!h\d+(?::arg)?\])/g, '\\:[');
