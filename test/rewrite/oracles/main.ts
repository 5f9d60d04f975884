// npm run oracles [ROUNDS] [LANGUAGE...]
import { startEngine } from '../../../server/workspace/installation';
import { isInstalled } from '../../support/folders';
import { meaningIsKept } from './oracle';
import { SUBJECTS } from './subjects';

async function run(rounds, names) {
  await startEngine();
  for (const name of names.length ? names : Object.keys(SUBJECTS)) {
    if (!isInstalled(SUBJECTS[name].tool)) {
      console.log(`${name}: skipped, as ${SUBJECTS[name].tool} is not installed`);
      continue;
    }
    const [total, reasons] = [{ calls: 0, left: 0 }, new Set()];
    for (let seed = 1; seed <= rounds; seed++) {
      try {
        const { calls, left, skips } = meaningIsKept(SUBJECTS[name], seed, 300);
        Object.assign(total, { calls: total.calls + calls, left: total.left + left });
        for (const reason of skips) reasons.add(reason);
      } catch (error) {
        console.log(`FAIL ${name}, seed ${seed}: ${error.message}`);
        process.exitCode = 1;
        break;
      }
    }
    console.log(
      `${name}: ${total.calls} calls, ${total.left} left${reasons.size ? ` (${[...reasons].join('; ')})` : ''}`,
    );
  }
}

run(Number(process.argv[2] ?? 10), process.argv.slice(3));
