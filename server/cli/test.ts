import type { Command } from 'commander';
import { runExample } from '../engine/examples';
import { buildRuleSet } from '../rules/rule-set';
import { showLocation } from '../rules/source';
import { builtIns } from '../workspace/installation';
import { type FileOptions, ruleSetsFor, withConfig } from './inputs';
import { print, printable, shortPath, tinted } from './output';

export function addTest(program: Command): void {
  withConfig(program.command('test'))
    .description('run the examples of the rules in force in this folder')
    .addHelpText(
      'after',
      "\nExample, with `examples: [{ text: 'a kelp', finds: [kelp] }]` in a rule:\n  nestlight test",
    )
    .action(test);
}

function test(options: FileOptions): void {
  const ruleSet = ruleSetsFor(options).demand(process.cwd());
  // A built-in example is about the rule as it is shipped, whatever the user's settings make of it.
  const shipped = buildRuleSet(builtIns(), []);
  let [passed, failed] = [0, 0];
  for (const rule of ruleSet.rules.values()) {
    for (const [index, example] of rule.variants.length ? rule.examples.entries() : []) {
      const original = shipped.rules.get(rule.id);
      const faults = original?.examples.includes(example)
        ? runExample(shipped, original, example)
        : runExample(ruleSet, rule, example);
      if (!faults.length) {
        passed++;
        continue;
      }
      const { file, line } = rule.variants[0].locate();
      print(
        `${tinted('red', 'FAIL')} ${rule.id}, example ${index + 1} (${printable(showLocation({ file: shortPath(file), line }))})\n`,
      );
      for (const fault of faults) print(`  ${printable(fault)}\n`);
      failed++;
    }
  }
  print(`${passed} passed, ${failed} failed\n`);
  if (failed) process.exitCode = 1;
}
