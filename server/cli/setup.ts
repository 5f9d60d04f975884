import { join } from 'node:path';
import { Argument, type Command } from 'commander';
import { DIST, PACKAGE_ROOT } from '../workspace/installation';
import { print } from './output';
import { SNIPPETS } from './snippets';

export function addSetup(program: Command): void {
  program
    .command('setup')
    .description("print the lines to paste into an editor's configuration")
    .addArgument(new Argument('<editor>', 'the editor').choices([...Object.keys(SNIPPETS), 'nvim']))
    .addHelpText(
      'after',
      '\nExamples:\n  nestlight setup neovim >> ~/.config/nvim/init.lua\n  nestlight setup emacs >> ~/.emacs.d/init.el',
    )
    .action((name: string) => {
      const editor = name === 'nvim' ? 'neovim' : name;
      print(
        SNIPPETS[editor](join(PACKAGE_ROOT, 'client-examples', editor), [
          process.execPath,
          join(DIST, 'nestlight.js'),
          '--stdio',
        ]),
      );
    });
}
