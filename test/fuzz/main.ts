// npm run fuzz [SECONDS] [FIRST_SEED]
import { startEngine } from '../../server/workspace/installation';
import { cutEqualsWhole } from './cut-lines';
import { editedEqualsFresh, LANGUAGES, patternsAreSound, ruleFilesAreSound } from './properties';

async function fuzz(seconds, firstSeed) {
  await startEngine();
  let [passed, failed] = [0, 0];
  for (let seed = firstSeed, end = Date.now() + 1000 * seconds; Date.now() < end && failed < 10; seed++) {
    const id = LANGUAGES[seed % LANGUAGES.length];
    const runs = {
      [`editedEqualsFresh('${id}', ${seed})`]: () => editedEqualsFresh(id, seed),
      [`patternsAreSound('${id}', ${seed})`]: () => patternsAreSound(id, seed),
      [`cutEqualsWhole(${seed})`]: () => cutEqualsWhole(seed),
      [`ruleFilesAreSound(${seed})`]: () => ruleFilesAreSound(seed),
    };
    for (const [name, run] of Object.entries(runs)) {
      try {
        run();
        passed++;
      } catch (error) {
        failed++;
        console.log(`FAIL ${name}\n${error.stack.slice(0, 900)}\n`);
      }
    }
  }
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

fuzz(Number(process.argv[2] ?? 60), Number(process.argv[3] ?? 1));
