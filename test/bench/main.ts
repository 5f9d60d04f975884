// npm run bench [GROUP...]
import { availableParallelism, cpus } from 'node:os';
import { conditions } from './conditions';
import { keystrokes, memory, openers, opening } from './editing';
import { editors } from './editors';
import { row, run } from './measure';
import { menus } from './menus';
import { AST_GREP } from './servers';
import { depth, scaling, searches, sources } from './trees';
import { longLines, typing, views } from './typing';
import { waiting } from './waiting';

const GROUPS = {
  keystrokes,
  typing,
  openers,
  longLines,
  views,
  menus,
  conditions,
  waiting,
  opening,
  sources,
  searches,
  scaling,
  depth,
  memory,
  editors,
};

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
