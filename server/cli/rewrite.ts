import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../base/errors';
import { hintFor, type Query } from '../engine/query';
import { isStandardInput } from '../workspace/pipes';
import type { LineRange } from '../workspace/walk';
import { arePaths, fixesOf } from './codemod';
import { collect, type TreeOptions, withTreeOptions } from './inputs';
import { rewriteInteractively } from './interactive';
import { learnFrom } from './like';
import { counted, say } from './output';
import { printDiff } from './print-diff';
import { type QueryMaker, Run } from './run';

interface RewriteOptions extends TreeOptions {
  readonly write?: boolean;
  readonly interactive?: boolean;
  readonly force?: boolean;
  readonly rule?: string[];
  readonly regex?: boolean;
  readonly preserveCase?: boolean;
  readonly like?: boolean;
  readonly lines?: LineRange;
}

const REWRITE_HELP = `
Examples:
  nestlight rewrite 'exp(:[x])' 'Exp[:[x]]'            print the diff
  nestlight rewrite 'exp(:[x])' 'Exp[:[x]]' --write    apply it
  nestlight rewrite --like 'ages.has_key(k)' 'k in ages'
  nestlight rewrite --config migration.yaml --write
  nestlight rewrite --rule at-to-index --interactive src
  nestlight rewrite --preserve-case colour color -l python - < old.py > new.py`;

const UNWRAP_HELP = `
Examples:
  nestlight unwrap identity src            print the diff
  nestlight unwrap std::move --write`;

export function addRewrite(program: Command): void {
  withEditOptions(
    program
      .command('rewrite')
      .description('replace each match of a pattern')
      .usage('[options] PATTERN TEMPLATE [PATH...]')
      .argument('[args...]', 'the pattern and the template, unless --rule or --config has the fixes; then the paths'),
  )
    .addOption(
      new Option('--rule <id>', "apply a rule's fix in place of a pattern and template (repeatable)")
        .argParser(collect)
        .conflicts(['regex', 'preserveCase']),
    )
    .addOption(
      new Option(
        '--like',
        'the two are an example, before and after, from which the pattern and template are learnt',
      ).conflicts(['rule', 'regex', 'preserveCase']),
    )
    .option('--regex', 'the pattern is a regex')
    .option('--preserve-case', 'match in any case, and give the replacement the case of each match')
    .addHelpText('after', REWRITE_HELP)
    .action((args: string[], options: RewriteOptions) => {
      if (options.rule) return rewrite({ rules: options.rule }, args, options);
      if (options.like && args.length < 2) throw new UserError('--like needs an example: the code before, and after');
      if (options.like)
        return rewrite(
          (entries, ruleSets) => learnFrom(args[0], args[1], entries, ruleSets, options.language),
          args.slice(2),
          options,
        );
      if (options.config && !options.regex && !options.preserveCase && arePaths(args))
        return rewrite((_, ruleSets) => fixesOf(ruleSets), args, options);
      if (args.length < 2) throw new UserError('rewrite needs a pattern and a template, --rule ID or --config FILE');
      return rewrite(
        { pattern: args[0], template: args[1], regex: options.regex, preserveCase: options.preserveCase },
        args.slice(2),
        options,
      );
    });
}

export function addUnwrap(program: Command): void {
  withEditOptions(
    program
      .command('unwrap')
      .description('replace each call to a function by its one argument')
      .argument('<name>', 'the callee')
      .argument('[path...]', 'files, folders, or - (default: .)'),
  )
    .addHelpText('after', UNWRAP_HELP)
    .action((name: string, paths: string[], options: RewriteOptions) =>
      rewrite({ rules: ['unwrap-call'], subject: name }, paths, options),
    );
}

function withEditOptions(command: Command): Command {
  return withTreeOptions(command)
    .option('-w, --write', 'change the files, and print no diff')
    .option('-i, --interactive', 'ask about each match, and change the files')
    .option('--lines <first:last>', 'only the matches within these lines', parseLines)
    .option('--force', 'make edits that would be skipped for their syntax');
}

async function rewrite(asked: Query | QueryMaker, paths: readonly string[], options: RewriteOptions): Promise<void> {
  const { interactive, force, lines } = options;
  const write = options.write || interactive;
  if (interactive && (paths.includes('-') || isStandardInput(options.filesFrom ?? '')))
    throw new UserError('--interactive reads its answers from standard input, so that cannot be a file too');
  const run = await Run.prepare({ task: 'rewrite', write, force, lines }, asked, paths, options);
  let declined = 0;
  if (interactive) declined = await rewriteInteractively(run);
  else await run.each(options.jobs, ({ diff }) => diff && printDiff(diff));
  const done = write || paths.includes('-') ? 'rewritten' : 'to rewrite';
  const foundAny = run.rewritten + run.skipped + declined > 0;
  const hint = typeof asked !== 'function' && hintFor(asked, foundAny);
  if (hint) say(`hint: ${hint}`);
  const advice = !foundAny ? run.leftOut : done === 'to rewrite' && run.rewritten ? '; --write applies the diff' : '';
  say(
    `${counted(run.rewritten, 'match', 'matches')} in ${counted(run.rewrittenFiles, 'file')} ${done}, ${run.skipped} skipped${declined ? `, ${declined} declined` : ''}${advice}`,
  );
  process.exitCode = run.troubled ? 2 : run.rewritten + declined ? 0 : 1;
}

function parseLines(value: string): LineRange {
  const [, start, colon, end] = /^([1-9]\d*)?(:)?([1-9]\d*)?$/.exec(value) ?? [];
  const [first, last] = [Number(start ?? 1), Number(end ?? (colon ? Number.MAX_SAFE_INTEGER : start))];
  if (!(start ?? end) || first > last)
    throw new InvalidArgumentError('It must be FIRST:LAST, counting from 1, such as 10:20; 10: runs to the end.');
  return [first, last];
}
