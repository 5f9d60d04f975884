import type { Command } from 'commander';
import { listOf } from '../rules/variant';
import { RuleSets } from '../workspace/rule-sets';
import { print, printable } from './output';

export function addLanguages(program: Command): void {
  program
    .command('languages')
    .description('list the languages in force in this folder, with their files')
    .addHelpText('after', '\nExample:\n  nestlight languages | grep -i fortran')
    .action(() => {
      const { languages } = new RuleSets().demand(process.cwd());
      for (const id of [...new Set([...languages.names].map((name) => languages.specOf(name)?.id ?? name))].sort()) {
        print(`${id.padEnd(15)} ${printable(listOf(languages.specOf(id)?.files).join(' '))}\n`);
      }
    });
}
