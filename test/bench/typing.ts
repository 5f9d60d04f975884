// Typing whole constructs, key by key, and asking for each view after a key.
import { setTimeout as pause } from 'node:timers/promises';
import { at } from '../support/client';
import { cppOf, jsonLineOf, TYPED } from './inputs';
import { faster, relative, skipped, summary, timed } from './measure';
import { clients, peerOn, start, stopAll, viewport, withOpen } from './servers';

const ROUNDS = 11;

/** A blank line from the middle on, before a line that is not indented. */
export const placeIn = (text) =>
  text
    .split('\n')
    .findIndex(
      (line, index, all) =>
        index > all.length / 2 && /^[\w#<]/.test(all[index + 1]) && /^(?:|\}|end|fi|```|<\/\w+>)$/.test(line),
    ) + 1;

/** Gives a function that types all the keys on a new line, takes them back, and gives the time of each. */
export function typist(client, file, line, keys, answer) {
  return async () => {
    const times = [];
    let [row, column] = [line, 0];
    client.change(file, { range: at(line, 0), text: '\n' });
    await answer();
    for (const key of keys) {
      const began = performance.now();
      client.change(file, { range: at(row, column), text: key });
      await answer();
      times.push(performance.now() - began);
      [row, column] = key === '\n' ? [row + 1, 0] : [row, column + 1];
    }
    client.inbox.length = 0;
    client.change(file, { range: at(line, 0, row + 1, 0), text: '' });
    await client.diagnostics(file);
    return times;
  };
}

/** For each typist, the times of the key whose median is highest. The first round only warms up. */
export async function slowestKeys(...typists) {
  const rounds = typists.map(() => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [index, type] of typists.entries()) rounds[index].push(await type());
  return rounds.map(([first, ...counted]) => {
    const keys = first.map((_, key) => summary(counted.map((times) => times[key])));
    if (process.env.SHOW) console.log(keys.map(({ median }) => median.toFixed(0)).join(' '));
    return keys.toSorted((a, b) => b.median - a.median)[0];
  });
}

export async function typing() {
  const { file, keys, textOf } = TYPED.JavaScript;
  const text = textOf(11_000);
  const client = await withOpen(file, text);
  let { resultId } = await client.ask('semanticTokens/full', file);
  const delta = async () => {
    ({ resultId } = await client.ask('semanticTokens/full/delta', file, { previousResultId: resultId }));
  };
  const [ours] = await slowestKeys(typist(client, file, placeIn(text), keys, delta));
  const [peer, lines] = [await peerOn(file, text, 'javascript'), text.split('\n')];
  const [theirs] = await timed(20, 1, (round) =>
    peer(lines.toSpliced(placeIn(text), 0, keys.slice(0, 2 * round)).join('\n')),
  );
  faster(
    'the slowest key of a function to token delta, 11,000 lines of JavaScript, against the median key of `ast-grep lsp`',
    ours,
    theirs,
  );
  stopAll();

  for (const [name, typed] of Object.entries(TYPED)) {
    const work = `the slowest key of ${typed.what} to viewport tokens, ${name}, 100,000 lines against 10,000`;
    const texts = [100_000, 10_000].map(typed.textOf);
    if (texts.includes(undefined)) {
      skipped(work, `the machine has no ${name} to read`);
      continue;
    }
    const typists = [];
    for (const each of texts) {
      const [own, line] = [await withOpen(typed.file, each), placeIn(each.split('\n', 10_000).join('\n'))];
      typists.push(typist(own, typed.file, line, typed.keys, () => viewport(own, typed.file, line - 20)));
    }
    relative(work, ...(await slowestKeys(...typists)));
    stopAll();
  }
}

export async function longLines() {
  const typists = [];
  for (const length of [10e6, 1e6]) {
    const text = jsonLineOf(length);
    const [client, column] = [await withOpen('a.json', text), text.indexOf('{"', length / 2) + 2];
    typists.push(async (round) => {
      client.change('a.json', { range: at(0, column, 0, column + (round % 2)), text: round % 2 ? '' : 'x' });
      await client.ask('semanticTokens/range', 'a.json', { range: at(0, column - 2000, 0, column + 2000) });
    });
  }
  relative('a key to viewport tokens, one line of JSON of 10 MB against 1 MB', ...(await timed(100, 20, ...typists)));
  stopAll();
}

const VIEWS = {
  symbols: () => ['documentSymbol'],
  folds: () => ['foldingRange'],
  occurrences: (position) => ['documentHighlight', { position }],
  'automatic actions': (start) => [
    'codeAction',
    { range: { start, end: start }, context: { diagnostics: [], triggerKind: 2 } },
  ],
};

export async function views() {
  for (const [name, file, text] of [
    ['C++', 'a.cpp', cppOf(100_000)],
    ...['Python', 'Markdown'].map((each) => [each, TYPED[each].file, TYPED[each].textOf(100_000)]),
  ]) {
    if (!text) {
      skipped(`views of ${name}`, `the machine has no ${name} to read`);
      continue;
    }
    const lines = text.split('\n');
    const line = lines.findIndex((each, index) => index > 50_000 && /^ *(?:return|const) [a-z_]{5}/.test(each));
    const position = { line, character: lines[line].search(/(?<=(?:return|const) )/) + 1 };
    for (const [view, requestAt] of Object.entries(VIEWS)) {
      const [method, params] = requestAt(position);
      const [first] = await timed(3, 0, async () => {
        stopAll();
        const client = await start();
        await pause(50);
        const began = performance.now();
        client.open(file, text);
        await client.ask(method, file, params);
        return performance.now() - began;
      });
      const [client] = clients;
      await client.diagnostics(file);
      const [later] = await timed(20, 4, async (round) => {
        client.change(file, { range: at(line + 1, 0, line + 1 + (round % 2), 0), text: round % 2 ? '' : '\n' });
        await client.ask(method, file, params);
      });
      faster(`${view} after a key, 100,000 lines of ${name}, against the first answer`, later, first);
      stopAll();
    }
  }
}
