// How long a small document's request waits while the server is busy with something else.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { SLICE_MS } from '../../server/base/limits';
import { at } from '../support/client';
import { folderWith } from '../support/folders';
import { cppOf, TYPED, typescript } from './inputs';
import { relative, summary } from './measure';
import { start, stopAll, viewport } from './servers';

const ROUNDS = 3;
const rulesWith = (style) => `rules: [{ id: k, words: [size], style: ${style} }]`;

/** The longest wait while `work` runs. It is timed in a server's own pipe, so this process must not be busy. */
async function longestWait(client, work) {
  let [longest, isDone] = [0, false];
  const probing = (async () => {
    while (!isDone) {
      const began = performance.now();
      await viewport(client, 'small.py');
      longest = Math.max(longest, performance.now() - began);
      await pause(2);
    }
  })();
  await work();
  isDone = true;
  await probing;
  return longest;
}

function scenes() {
  const [cpp, script] = [cppOf(100_000), TYPED.shell.textOf(100_000) ?? 'if a; then b; fi\n'.repeat(100_000)];
  const lines = cpp.split('\n');
  const line = lines.findIndex((each) => /return std::move\(\w+\);/.test(each));
  const small = typescript().slice(0, 10_000);
  const opened = (file, text) => async (client) => {
    client.open(file, text);
    await client.diagnostics(file);
  };
  return {
    'opening 100,000 lines of C++': opened('a.cpp', cpp),
    'all its tokens': (client) => client.ask('semanticTokens/full', 'a.cpp'),
    'its folds and symbols': (client) =>
      Promise.all(['foldingRange', 'documentSymbol'].map((view) => client.ask(view, 'a.cpp'))),
    'its code actions': (client) =>
      client.ask('codeAction', 'a.cpp', { range: at(line, lines[line].indexOf('move')), context: { diagnostics: [] } }),
    'rewriting it': (client) =>
      client.execute('nestlight.rewrite', {
        uri: client.uri('a.cpp'),
        pattern: 'std::move(:[a])',
        template: 'MOVE(:[a])',
        apply: false,
      }),
    'searching the workspace': (client) => client.execute('nestlight.search', { pattern: 'size()' }),
    'opening 100,000 lines of shell': opened('a.sh', script),
    'opening 500 documents': async (client) => {
      for (let count = 0; count < 500; count++) {
        client.open(`${count}.ts`, small);
        if (count % 5 === 4) await client.diagnostics(`${count}.ts`);
      }
    },
    'reloading their rules': async (client) => {
      client.inbox.length = 0;
      writeFileSync(join(client.folder, '.nestlight.yaml'), rulesWith('magenta'));
      await client.diagnostics('499.ts');
    },
  };
}

export async function waiting() {
  const all = Object.entries(scenes());
  const waits = all.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    const client = await start({}, folderWith({ '.nestlight.yaml': rulesWith('red'), 'closed.hpp': cppOf(100_000) }));
    client.open('small.py', 'f(a[1])  # TODO\n');
    await viewport(client, 'small.py');
    for (const [index, [, work]] of all.entries()) waits[index].push(await longestWait(client, () => work(client)));
    stopAll();
  }
  const summaries = waits.map(summary);
  if (process.env.SHOW) console.log(all.map(([name], index) => `${name}: ${waits[index].map(Math.round)}`).join('\n'));
  const worst = summaries.indexOf(summaries.toSorted((a, b) => b.median - a.median)[0]);
  relative(
    `the longest wait of a small document's request, against one slice (the worst is ${all[worst][0]})`,
    summaries[worst],
    summary([SLICE_MS]),
  );
}
