import type { Command } from 'commander';
import { UserError } from '../base/errors';
import { offsetAt } from '../text/columns';
import { type FileOptions, openOne, withFileOptions } from './inputs';
import { complainOfFailures, counted, print, printable, shortPath } from './output';

export function addExplain(program: Command): void {
  withFileOptions(program.command('explain'))
    .description('say why a character has its colour')
    .argument('<place>', 'FILE:LINE:COLUMN, from 1, in characters')
    .option('-l, --language <id>', "the file's language")
    .addHelpText('after', '\nExample:\n  nestlight explain src/main.c:12:8')
    .action(explainPlace);
}

async function explainPlace(place: string, options: FileOptions): Promise<void> {
  const [, name, line, column] = /^(.+):([1-9]\d*):([1-9]\d*):?$/s.exec(place) ?? [];
  if (!name) throw new UserError(`"${place}" is no place; write FILE:LINE:COLUMN, counting from 1`);
  const { document } = await openOne(name, options);
  const { text } = document;
  if (Number(line) > text.lineCount)
    throw new UserError(
      `${name} has only ${counted(text.lineCount - (text.line(text.lineCount - 1).from === text.length ? 1 : 0), 'line')}`,
    );
  const length = [...text.of(text.line(Number(line) - 1))].length;
  if (Number(column) > length + 1)
    throw new UserError(`line ${line} of ${name} has only ${counted(length, 'character')}`);
  const offset = offsetAt(text, { line: Number(line) - 1, character: Number(column) - 1 }, 'utf-32');
  for (const fact of document.explain(offset, shortPath)) print(`${printable(fact)}\n`);
  complainOfFailures(name, document.failures);
}
