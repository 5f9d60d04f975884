import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../base/errors';
import { hintFor, printerOf } from '../engine/query';
import type { Outcome, Row } from '../workspace/job';
import { collect, type TreeOptions, withTreeOptions } from './inputs';
import { counted, jsonLine, placeOf, print, printable, say, shownName, tinted } from './output';
import { Run } from './run';

interface SearchOptions extends TreeOptions {
  readonly rule?: string[];
  readonly regex?: boolean;
  readonly format: 'text' | 'json';
  readonly onlyMatching?: boolean;
  readonly print?: string;
  readonly count?: boolean;
  readonly filesWithMatches?: boolean;
  readonly context?: number;
}

const HELP = `
Examples:
  nestlight search ':[v].at(:[i:arg])' src
  nestlight search --rule todo --rule fixme --since main
  nestlight search 'getenv(:[name:string])' --print ':[name]' | sort -u
  nestlight search --regex '\\d+px' --language css --format json`;

export function addSearch(program: Command): void {
  const outputs = [
    new Option('-o, --only-matching', "print only each match's text"),
    new Option('--print <template>', 'print a template for each match'),
    new Option('-c, --count', 'print how many matches each file has'),
    new Option('--files-with-matches', 'print only the names of the files'),
    new Option('-C, --context <n>', 'print so many lines before and after').argParser(parseCount),
  ];
  const command = withTreeOptions(
    program
      .command('search')
      .description("list a pattern's or a rule's matches")
      .usage('[options] PATTERN [PATH...]')
      .argument('[args...]', 'the pattern, unless --rule is given; then the paths'),
  )
    .addOption(
      new Option('--rule <id>', "a rule's matches in place of a pattern's (repeatable)")
        .argParser(collect)
        .conflicts('regex'),
    )
    .option('--regex', 'the pattern is a regex')
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
    .addHelpText('after', HELP)
    .action(search);
  for (const [at, option] of outputs.entries())
    command.addOption(option.conflicts(outputs.slice(0, at).map((other) => other.attributeName())));
}

async function search(args: string[], options: SearchOptions): Promise<void> {
  const { rule: rules, format, count, filesWithMatches, context: around } = options;
  const template = options.onlyMatching ? ':[0]' : options.print;
  if (!rules && !args.length) throw new UserError('search needs a pattern, or --rule ID');
  if (format === 'json' && (template ?? count ?? filesWithMatches ?? around) !== undefined)
    throw new UserError('--format json prints whole matches, and goes with no other choice of output');
  const query = rules ? { rules } : { pattern: args[0], regex: options.regex, template };
  const job = { task: 'search', showsContext: format === 'text', around } as const;
  const run = await Run.prepare(job, query, args.slice(rules ? 0 : 1), options);
  if (template !== undefined) run.job = { ...run.job, print: printerOf(template, query, run.inForce) };
  const isLone = run.entries.length === 1 && run.entries[0].named;
  let [matches, files] = [0, 0];
  await run.each(options.jobs, ({ entry, rows, lines }) => {
    if (!rows?.length) return;
    if (filesWithMatches) print(`${shownName(entry.name)}\n`);
    else if (count) print(isLone ? '' : `${shownName(entry.name)}:${rows.length}\n`);
    else if (lines) print((files ? '--\n' : '') + withContext(rows, lines));
    else print(rows.map(template !== undefined ? printedLines : format === 'json' ? jsonLine : textLine).join(''));
    matches += rows.length;
    files++;
  });
  if (count && isLone && !run.troubled) print(`${matches}\n`);
  const hint = hintFor(query, matches > 0);
  if (hint) say(`hint: ${hint}`);
  say(`${counted(matches, 'match', 'matches')} in ${counted(files, 'file')}${matches ? '' : run.leftOut}`);
  process.exitCode = run.troubled ? 2 : matches ? 0 : 1;
}

function matchLine(row: Row, keepsIndent: boolean): string {
  const [before, after] = row.context ?? ['', ''];
  const head = /^[^\r\n]{0,400}/.exec(row.text)?.[0] ?? '';
  return `${tinted('magenta', placeOf(row))}: ${printable(keepsIndent ? before : before.trimStart())}${tinted('red', printable(head))}${head === row.text ? printable(after) : ' …'}\n`;
}

const textLine = (row: Row): string => matchLine(row, false);

const printedLines = ({ message = '' }: Row): string =>
  `${message
    .split(/\r\n?|\n/)
    .map(printable)
    .join('\n')}\n`;

function withContext(rows: readonly Row[], lines: NonNullable<Outcome['lines']>): string {
  let [result, next] = ['', 0];
  for (const [number, text] of lines) {
    if (result && !lines.has(number - 1)) result += '--\n';
    if (rows[next]?.line !== number) result += `${shownName(rows[0].file)}-${number}- ${printable(text)}\n`;
    while (rows[next]?.line === number) result += matchLine(rows[next++], true);
  }
  return result;
}

function parseCount(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a number of lines.');
  return Number(value);
}
