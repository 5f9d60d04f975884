import { type Command, Option } from 'commander';
import { UserError } from '../base/errors';
import { hintFor } from '../engine/query';
import type { Row } from '../workspace/job';
import { collect, type TreeOptions, withTreeOptions } from './inputs';
import { counted, jsonLine, placeOf, print, printable, say, tinted } from './output';
import { Run } from './run';

interface SearchOptions extends TreeOptions {
  readonly rule?: string[];
  readonly regex?: boolean;
  readonly format: 'text' | 'json';
}

const HELP = `
Examples:
  nestlight search ':[v].at(:[i:arg])' src
  nestlight search --rule todo --rule fixme
  nestlight search --regex '\\d+px' --language css --format json`;

export function addSearch(program: Command): void {
  withTreeOptions(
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
}

async function search(args: string[], options: SearchOptions): Promise<void> {
  if (!options.rule && !args.length) throw new UserError('search needs a pattern, or --rule ID');
  const query = options.rule ? { rules: options.rule } : { pattern: args[0], regex: options.regex };
  const { language, timeout, format } = options;
  const job = { task: 'search', language, timeout, showsContext: format === 'text' } as const;
  const run = await Run.prepare(job, query, args.slice(options.rule ? 0 : 1), options);
  let [matches, files] = [0, 0];
  await run.each(options.jobs, ({ rows }) => {
    if (!rows?.length) return;
    print(rows.map(options.format === 'json' ? jsonLine : textLine).join(''));
    matches += rows.length;
    files++;
  });
  const hint = hintFor(query, matches > 0);
  if (hint) say(`hint: ${hint}`);
  say(`${counted(matches, 'match', 'matches')} in ${counted(files, 'file')}`);
  process.exitCode = run.troubled ? 2 : matches ? 0 : 1;
}

function textLine(row: Row): string {
  const [before, after] = row.context ?? ['', ''];
  const head = /^[^\r\n]{0,400}/.exec(row.text)?.[0] ?? '';
  return `${tinted('magenta', placeOf(row))}: ${printable(before.trimStart())}${tinted('red', printable(head))}${head === row.text ? printable(after) : ' …'}\n`;
}
