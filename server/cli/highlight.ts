import { type Command, Option } from 'commander';
import { styleWordsOf } from '../rules/styles';
import { rowsOf } from '../workspace/job';
import { exactNames } from './argument-bytes';
import { type FileOptions, openOne, withFileOptions } from './inputs';
import { colourAllowed, complainOfFailures, jsonLine, print } from './output';
import { toAnsi, toHtml } from './render';

interface HighlightOptions extends FileOptions {
  readonly format?: 'ansi' | 'html' | 'json';
}

const HELP = `
Examples:
  nestlight highlight main.cpp | less -R
  nestlight highlight --format html notes.md > notes.html
  tail -n 100 app.log | nestlight highlight --language log -`;

export function addHighlight(program: Command): void {
  withFileOptions(program.command('highlight'))
    .description('print a file with its highlights')
    .argument('<file>', 'a file, or -')
    .addOption(
      new Option('--format <format>', 'how to print (default: ansi, plain under NO_COLOR)').choices([
        'ansi',
        'html',
        'json',
      ]),
    )
    .option('-l, --language <id>', "the file's language")
    .addHelpText('after', HELP)
    .action(highlight);
}

async function highlight(argument: string, { format, ...options }: HighlightOptions): Promise<void> {
  const [name] = exactNames([argument]);
  const { document, text } = await openOne(name, options);
  const tokens = document.tokens();
  if (format === 'json') {
    for (let at = 0; at < tokens.length; at += 10_000)
      print(
        rowsOf(name, document.text, tokens.slice(at, at + 10_000), ({ styleCode, exact }) => ({
          style: styleWordsOf(styleCode).join(' '),
          ...exact,
        }))
          .map(jsonLine)
          .join(''),
      );
  } else print(format === 'html' ? toHtml(name, text, tokens) : toAnsi(text, format || colourAllowed() ? tokens : []));
  complainOfFailures(name, document.failures);
}
