// npm run bench [GROUP...]
import { availableParallelism, cpus } from 'node:os';
import { AST_GREP, keystrokes, memory, openers, opening } from './editing';
import { row, run } from './measure';
import { scaling, searches } from './trees';

const GROUPS = { keystrokes, openers, opening, searches, scaling, memory };

async function bench(names) {
  const unknown = names.find((name) => !(name in GROUPS));
  if (unknown) throw new Error(`unknown group "${unknown}"; the groups are ${Object.keys(GROUPS).join(', ')}`);
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}, ${run('.', AST_GREP, '--version')}`,
  );
  row('Work', 'nestlight: median (95th)', 'Against', 'Ratio');
  row('---', '---', '---', '---');
  for (const name of names.length ? names : Object.keys(GROUPS)) await GROUPS[name]();
}

bench(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
