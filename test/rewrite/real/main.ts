// npm run rewrites -- LANGUAGE FOLDER...    PATTERNS, SEED and SHOW (how many faults of each kind) are read from the environment.
import { startEngine } from '../../../server/workspace/installation';
import { filesOf } from '../../structure/oracle/tally';
import { isInstalled } from '../../support/folders';
import { SUBJECTS } from './subjects';
import { ASPECTS, tryRewrites } from './trials';

async function main([language, ...folders]) {
  const subject = SUBJECTS.find((each) => each.language === language);
  if (!subject || !folders.length)
    throw new Error(`give folders after one of: ${SUBJECTS.map((each) => each.language).join(' ')}`);
  if (!isInstalled(subject.tool)) throw new Error(`${subject.tool} is not installed`);
  await startEngine();
  const { PATTERNS = 1000, SEED = 1, SHOW = 5 } = process.env;
  const results = Object.entries(
    tryRewrites(subject, filesOf(subject, folders, Number(SEED)), { wanted: Number(PATTERNS), seed: Number(SEED) }),
  );
  for (const [aspect, { faults }] of results)
    for (const fault of faults.filter((_, index) => SHOW > 0 && index % Math.ceil(faults.length / SHOW) === 0))
      console.log(`${aspect} ${fault.slice(0, 500).replace(/\n\s*/g, '⏎')}`);
  for (const [aspect, { count, faults }] of results)
    console.log(`${language}: ${count - faults.length} of ${count} ${ASPECTS[aspect]}`);
  const isWrong = results.some(([aspect, { faults }]) => faults.length && !/^(?:found|peer|made)$/.test(aspect));
  process.exitCode = isWrong || !results[0][1].count ? 1 : 0;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
