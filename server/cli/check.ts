import { type Command, Option } from 'commander';
import { UserError } from '../base/errors';
import { withSteps } from '../engine/steps';
import type { Row } from '../workspace/job';
import { annotation } from './annotations';
import { collect, type TreeOptions, withTreeOptions } from './inputs';
import { counted, jsonLine, placeOf, print, printable, say, tinted } from './output';
import { printDiff } from './print-diff';
import { Run } from './run';
import { sarifLog } from './sarif';

interface CheckOptions extends TreeOptions {
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly rule?: string[];
  readonly failOn: string;
  readonly format: keyof typeof LINES | 'sarif';
}

const LINES = { text: textLine, json: jsonLine, github: annotation };
/** The gravest first. */
const SEVERITIES = ['error', 'warning', 'info', 'hint'];

const HELP = `
Examples:
  nestlight check
  nestlight check --fix src config.json
  nestlight check --since origin/main --format github
  git ls-files -z | nestlight check --files-from - --format json`;

export function addCheck(program: Command): void {
  withTreeOptions(
    program
      .command('check')
      .description("print the rules' diagnostics")
      .argument('[path...]', 'files, folders, or - (default: .)'),
  )
    .option('--rule <id>', 'only this rule, even if it is off (repeatable)', collect)
    .option('--fix', 'apply the safe fixes')
    .addOption(new Option('--diff', 'print the safe fixes as a diff, and write nothing').implies({ fix: true }))
    .addOption(
      new Option('--fail-on <level>', 'the least severity that fails the run').choices(SEVERITIES).default('warning'),
    )
    .addOption(
      new Option('--format <format>', 'how to print').choices([...Object.keys(LINES), 'sarif']).default('text'),
    )
    .addHelpText('after', HELP)
    .action(check);
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const { fix: fixes, diff, rule: rules, format } = options;
  const write = fixes && !diff;
  const run = await Run.prepare(
    { task: 'check', fixes, write, rules, showsFixes: format === 'sarif' },
    undefined,
    paths,
    options,
  );
  for (const id of rules ?? []) demandMessage(run, id);
  // Standard output may be taken by the diff or the fixed text.
  const show = diff || (fixes && paths.includes('-')) ? (text: string): unknown => process.stderr.write(text) : print;
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(options.failOn) + 1);
  const kept: (readonly Row[])[] = [];
  let [files, found] = [0, 0];
  await run.each(options.jobs, ({ rows, diff }) => {
    if (!rows) return;
    if (diff) printDiff(diff);
    if (format === 'sarif') kept.push(rows);
    else show(rows.map(LINES[format]).join(''));
    files++;
    found += rows.length;
    if (rows.some(({ severity = '' }) => failing.includes(severity))) process.exitCode = 1;
  });
  if (format === 'sarif') show(sarifLog(kept.flat(), !run.troubled));
  const fixed = fixes ? `, ${run.rewritten} ${write ? 'fixed' : 'to fix'}` : '';
  say(`${counted(found, 'finding')} in ${counted(files, 'file')} checked${fixed}`);
  if (run.troubled) process.exitCode = 2;
}

/** A check of a rule that can report nothing would always pass. */
function demandMessage({ inForce }: Run, id: string): void {
  const variants = inForce.flatMap((ruleSet) =>
    withSteps(ruleSet, [id]).flatMap((own) => ruleSet.rules.get(own)?.variants ?? []),
  );
  if (!variants.some(({ spec }) => spec.message))
    throw new UserError(`rule "${id}" has no message, so it reports nothing; search --rule ${id} lists its matches`);
}

function textLine(row: Row): string {
  const severity = tinted(
    row.severity === 'error' ? 'red' : row.severity === 'warning' ? 'yellow' : 'cyan',
    row.severity ?? '',
  );
  return `${tinted('bold', placeOf(row))}: ${severity}: ${printable(row.message ?? '')} [${row.rule}]\n`;
}
