import { setFlagsFromString } from 'node:v8';
import { Command, CommanderError } from 'commander';
import { bugReport, UserError } from '../base/errors';
import { RuleFileError } from '../rules/source';
import { startEngine, version } from '../workspace/installation';
import { addCheck } from './check';
import { addExplain } from './explain';
import { addHighlight } from './highlight';
import { addLanguages } from './languages';
import { complain, complainOfRules, printable } from './output';
import { addRewrite, addUnwrap } from './rewrite';
import { addSearch } from './search';
import { addSetup } from './setup';
import { addTest } from './test';
import { addTree } from './tree';

const HELP = `
Examples:
  nestlight highlight main.cpp
  nestlight check src
  nestlight rewrite 'exp(:[x])' 'Exp[:[x]]' --write
  nestlight setup neovim

Exit status: 0; 1 if check found a fault, a test failed or nothing matched; 2 on any error.`;

/** Runs one command, and ends the process with its status. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  // A young generation that is large from the start. No flag of the optimiser may be set here: V8 can crash on that.
  setFlagsFromString('--semi-space-growth-factor=16');
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onStreamError);
  const program = new Command('nestlight')
    .description('Highlights and rewrites nested constructs in any file type')
    .version(version())
    .option('--stdio', 'run the language server on standard input and output')
    .enablePositionalOptions()
    .addHelpText('after', HELP)
    .configureOutput({
      outputError: (text, write) =>
        write(
          `nestlight: ${printable(
            text
              .replace(/^error: /, '')
              .trim()
              .replaceAll('\n', ' '),
          )}\n`,
        ),
    })
    .exitOverride()
    .hook('preAction', () => startEngine());
  for (const add of [
    addHighlight,
    addCheck,
    addSearch,
    addRewrite,
    addUnwrap,
    addExplain,
    addTree,
    addTest,
    addLanguages,
    addSetup,
  ])
    add(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (error instanceof RuleFileError) complainOfRules(error.problems);
    else if (!(error instanceof CommanderError))
      complain(error instanceof UserError ? error.message : bugReport(error), true);
  }
  // Left to end by itself, Node would first wait for grammars to be optimised in the background.
  process.stdout.write('', (error) => error ?? process.stderr.write('', () => process.exit()));
}

/** A reader that has seen enough, such as `head`, is no fault. */
function onStreamError(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') complain(`cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? undefined : 2);
}
