// npm run actions -- LANGUAGE FOLDER...    SHOW (how many faults of each kind) and ONLY (a regex for the
// actions to try) are read from the environment.
import { readFileSync } from 'node:fs';
import { startEngine } from '../../../server/workspace/installation';
import { filesOf } from '../../structure/oracle/tally';
import { TRIALS, tryActions } from './cursor-actions';
import { SUBJECTS } from './subjects';

async function main([language, ...folders]) {
  const subject = SUBJECTS.find((each) => each.language === language);
  if (!subject || !folders.length)
    throw new Error(`give folders after one of: ${SUBJECTS.map((each) => each.language).join(' ')}`);
  await startEngine();
  const results = Object.fromEntries(Object.keys(TRIALS).map((trial) => [trial, { count: 0, faults: [] }]));
  const only = new RegExp(process.env.ONLY ?? '.');
  for (const file of filesOf(subject, folders, 1)) tryActions(subject, file, readFileSync(file, 'utf8'), results, only);
  for (const [trial, { count, faults }] of Object.entries(results)) {
    for (const fault of faults.slice(0, Number(process.env.SHOW ?? 5)))
      console.log(`  ${fault.slice(0, 300).replace(/\n\s*/g, '⏎')}`);
    console.log(`${language}: ${count - faults.length} of ${count} ${TRIALS[trial]}`);
  }
  const isWrong = Object.entries(results).some(([trial, { faults }]) => trial !== 'lists' && faults.length);
  process.exitCode = isWrong || !results.lists.count ? 1 : 0;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
