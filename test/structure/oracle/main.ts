// npm run structure -- LANGUAGE FOLDER...    MEGABYTES, SEED and SHOW (how many disagreements) are read from the environment.
import { startEngine } from '../../../server/workspace/installation';
import { SUBJECTS } from './subjects';
import { filesOf, tally } from './tally';

async function main([language, ...folders]) {
  const subject = SUBJECTS.find((each) => each.language === language);
  if (!subject || !folders.length)
    throw new Error(`give folders after one of: ${SUBJECTS.map((each) => each.language).join(' ')}`);
  await startEngine();
  const { MEGABYTES = 5, SEED = 1, SHOW = 10 } = process.env;
  const { counts, clean, unparsed, wrong, unsure } = tally(
    subject,
    filesOf(subject, folders, Number(SEED)),
    MEGABYTES * 1e6,
  );
  const spread = (lines) => lines.filter((_, index) => index % Math.ceil(lines.length / SHOW) === 0 && SHOW > 0);
  for (const line of spread(wrong)) console.log(`wrong ${line}`);
  for (const line of wrong.length ? [] : spread(unsure)) console.log(`unsure ${line}`);
  console.log(`${language}: ${clean} files, and ${unparsed} that the grammar cannot parse`);
  for (const [aspect, { agreed, unsure, wrong }] of Object.entries(counts)) {
    const all = agreed + unsure + wrong;
    if (all)
      console.log(`  ${aspect}: ${((100 * agreed) / all).toFixed(3)}% of ${all}; ${unsure} unsure, ${wrong} wrong`);
  }
  process.exitCode = wrong.length || !clean ? 1 : 0;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
