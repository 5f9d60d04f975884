import type { Command } from 'commander';
import { UserError } from '../base/errors';
import { rowsOf } from '../workspace/job';
import { namedEntry } from '../workspace/walk';
import { type FileOptions, openOne, withFileOptions } from './inputs';
import { complainOfFailures, print, printable, tinted } from './output';

const LONGEST_TEXT = 60;
/** Past this depth, lines are not indented further. */
const DEEPEST = 100;

export function addTree(program: Command): void {
  withFileOptions(program.command('tree'))
    .description('print the syntax nodes, with the types that "kind" and "query" take')
    .argument('<place>', 'FILE, FILE:LINE or -')
    .option('-l, --language <id>', "the file's language")
    .addHelpText('after', '\nExample:\n  nestlight tree src/main.py:12')
    .action(tree);
}

async function tree(place: string, options: FileOptions): Promise<void> {
  const [, name = place, line] = (namedEntry(place).fault && /^(.+?):(\d+)(?::\d+)?:?$/s.exec(place)) || [];
  const { document } = await openOne(name, options);
  const { text } = document;
  if (line && !(Number(line) >= 1 && Number(line) <= text.lineCount))
    throw new UserError(`${name} has no line ${line}; lines count from 1`);
  const nodes = document.nodes(line ? text.line(Number(line) - 1) : { from: 0, to: text.length });
  // A node's own text may be the whole file.
  const ends = nodes
    .flatMap(({ from, to }) => [from, to])
    .sort((a, b) => a - b)
    .map((at) => ({ from: at, to: at }));
  const places = new Map(
    rowsOf(name, text, ends, () => ({})).map((row, at) => [ends[at].from, `${row.line}:${row.column}`]),
  );
  const lines = nodes.map(({ type, field, depth, isLeaf, from, to }) => {
    const shown = isLeaf ? ` ${JSON.stringify(text.slice(from, Math.min(to, from + LONGEST_TEXT)))}` : '';
    const indent = '  '.repeat(Math.min(depth, DEEPEST));
    return `${indent}${field ? `${field}: ` : ''}${tinted('bold', type)} ${places.get(from)}-${places.get(to)}${printable(shown)}\n`;
  });
  print(lines.join(''));
  complainOfFailures(name, document.failures);
}
