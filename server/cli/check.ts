import { type Command, Option } from 'commander';
import type { Row } from '../workspace/job';
import { type TreeOptions, withTreeOptions } from './inputs';
import { counted, jsonLine, placeOf, print, printable, say, tinted } from './output';
import { Run } from './run';

interface CheckOptions extends TreeOptions {
  readonly fix?: boolean;
  readonly format: 'text' | 'json';
}

const HELP = `
Examples:
  nestlight check
  nestlight check --fix src config.json
  git ls-files -z | nestlight check --files-from - --format json`;

export function addCheck(program: Command): void {
  withTreeOptions(
    program
      .command('check')
      .description("print the rules' diagnostics")
      .argument('[path...]', 'files, folders, or - (default: .)'),
  )
    .option('--fix', 'apply the safe fixes')
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
    .addHelpText('after', HELP)
    .action(check);
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const { fix: write, language, timeout } = options;
  const run = await Run.prepare({ task: 'check', write, language, timeout }, undefined, paths, options);
  let [files, found, serious] = [0, 0, 0];
  await run.each(options.jobs, ({ entry, rows }) => {
    if (!rows) return;
    const lines = rows.map(options.format === 'json' ? jsonLine : textLine).join('');
    // Standard output is taken by the fixed text.
    if (options.fix && entry.name === '-') process.stderr.write(lines);
    else print(lines);
    files++;
    found += rows.length;
    serious += rows.filter(({ severity }) => severity === 'error' || severity === 'warning').length;
    if (serious) process.exitCode = 1;
  });
  say(
    `${counted(found, 'finding')} in ${counted(files, 'file')} checked${options.fix ? `, ${run.rewritten} fixed` : ''}`,
  );
  if (run.troubled) process.exitCode = 2;
}

function textLine(row: Row): string {
  const severity = tinted(
    row.severity === 'error' ? 'red' : row.severity === 'warning' ? 'yellow' : 'cyan',
    row.severity ?? '',
  );
  return `${tinted('bold', placeOf(row))}: ${severity}: ${printable(row.message ?? '')} [${row.rule}]\n`;
}
