import type { Command } from 'commander';
import { listOf } from '../rules/variant';
import { type FileOptions, ruleSetsFor, withConfig } from './inputs';
import { print, printable } from './output';

export function addLanguages(program: Command): void {
  withConfig(program.command('languages'))
    .description('list the languages in force in this folder, with their files')
    .addHelpText('after', '\nExample:\n  nestlight languages | grep -i fortran')
    .action((options: FileOptions) => {
      const { languages } = ruleSetsFor(options).demand(process.cwd());
      for (const id of [...new Set([...languages.names].map((name) => languages.specOf(name)?.id ?? name))].sort()) {
        print(`${id.padEnd(15)} ${printable(listOf(languages.specOf(id)?.files).join(' '))}\n`);
      }
    });
}
