// What conditions add to a keystroke.
import { TYPED } from './inputs';
import { relative, skipped } from './measure';
import { stopAll, viewport, withOpen } from './servers';
import { placeIn, slowestKeys, typist } from './typing';

const AROUND = {
  JavaScript: ['function :[[_]](:[_]) {:[_]}', 'if (:[_]) {:[_]}'],
  Python: ['def :[[_]](:[_]):\n  :[_]', 'if :[_]:\n  :[_]'],
};
const CALLEES = ['push', 'append', 'get', 'set', 'join', 'split', 'add', 'map', 'write', 'pop'];

const rulesFor = (around) =>
  CALLEES.map((callee, index) => ({
    id: callee,
    pattern: `:[v].${callee}(:[x])`,
    style: 'red',
    message: callee,
    where: around && { x: { not: { has: 'await :[_]' } }, 0: { inside: around[index % 2] } },
  }));

export async function conditions() {
  for (const [name, around] of Object.entries(AROUND)) {
    const { file, keys, textOf } = TYPED[name];
    const work = `the slowest key to viewport tokens, 100,000 lines of ${name}, ten rules with \`has\` and \`inside\``;
    const text = textOf(100_000);
    if (!text) {
      skipped(work, `the machine has no ${name} to read`);
      continue;
    }
    const line = placeIn(text);
    const typists = [];
    for (const rules of [rulesFor(around), rulesFor(), []]) {
      const client = await withOpen(file, text, { initializationOptions: { rules } });
      typists.push(typist(client, file, line, keys, () => viewport(client, file, line - 20)));
    }
    const [conditioned, plain, none] = await slowestKeys(...typists);
    relative(`${work}, against the same with no conditions`, conditioned, plain);
    relative('the same, against no rules of your own', conditioned, none);
    stopAll();
  }
}
