import { existsSync } from 'node:fs';
import { grammarNamed, treeSitter } from '../../server/skeleton/grammars';
import { startEngine } from '../../server/workspace/installation';
import { at } from '../support/client';
import { folderWith } from '../support/folders';
import { cppOf, logOf, typescript, userRules } from './inputs';
import { faster, memoryOf, relative, row, run, skipped, timed } from './measure';
import { clients, peerOn, start, stopAll, viewport } from './servers';

/** A line of code in the middle of a text. */
const middleOf = (text) =>
  text.split('\n').findIndex((line, index, all) => index > all.length / 2 && /^\s+\w.*;$/.test(line));

/** Gives a keystroke that types `key` or takes it back, and waits for the token delta, or for the viewport's tokens. */
async function typist(file, text, { key = 'x', line = middleOf(text), delta = true, params = {} } = {}) {
  const client = await start(params);
  client.open(file, text);
  let { resultId } = await client.ask('semanticTokens/full', file);
  await client.diagnostics(file);
  const typed = key.split('\n');
  const back = at(line, 0, line + typed.length - 1, typed.at(-1).length);
  return async (round) => {
    client.change(file, round % 2 ? { range: back, text: '' } : { range: at(line, 0), text: key });
    if (delta) ({ resultId } = await client.ask('semanticTokens/full/delta', file, { previousResultId: resultId }));
    else await viewport(client, file, line);
  };
}

async function peerTypist(file, text, language) {
  const [peer, lines] = [await peerOn(file, text, language), text.split('\n')];
  const typed = lines.with(lines.length >> 1, `x${lines[lines.length >> 1]}`).join('\n');
  return (round) => peer(round % 2 ? text : typed);
}

export async function keystrokes() {
  const [small, large] = [cppOf(10_000), cppOf(100_000)];
  for (const [name, file, text, language] of [
    ['10,000 lines of C++', 'a.cpp', small, 'cpp'],
    ['100,000 lines of C++', 'a.cpp', large, 'cpp'],
    ['11,000 lines of TypeScript', 'a.ts', typescript(), 'typescript'],
  ]) {
    const [ours] = await timed(200, 20, await typist(file, text));
    const [theirs] = await timed(10, 1, await peerTypist(file, text, language));
    faster(`keystroke to token delta, ${name}, against \`ast-grep lsp\``, ours, theirs);
    stopAll();
  }
  for (const [name, options] of Object.entries({
    'a letter': {},
    Enter: { key: '\n' },
    '`{` at the top': { key: '{', line: 0 },
  })) {
    const works = [
      await typist('a.cpp', large, { ...options, delta: false }),
      await typist('a.cpp', small, { ...options, delta: false }),
    ];
    relative(`${name} to viewport tokens, 100,000 lines against 10,000`, ...(await timed(300, 50, ...works)));
    stopAll();
  }
  const ruled = await typist('a.cpp', large, { params: { initializationOptions: { rules: userRules() } } });
  relative(
    'keystroke to token delta, 50 user rules against none',
    ...(await timed(300, 50, ruled, await typist('a.cpp', large))),
  );
  stopAll();
}

/** Typing an opener at the top, which could change the meaning of all that follows. */
export async function openers([many, few] = [100_000, 10_000], rounds = 300) {
  const params = { initializationOptions: { enable: ['block-words'] } };
  for (const [name, file, key, unit] of [
    ['`if` at the top of Lua', 'a.lua', 'if ', 'function f(a)\n  if a then\n    g(a[1])\n  end\nend\n'],
    ['`<div>` at the top of HTML', 'a.html', '<div>', '<div>\n  <p>\n    a <b class="c">d</b>\n  </p>\n</div>\n'],
    ['a new fence at the top of Markdown', 'a.md', '```js\nf(1);\n```\n', '# A\n\n```python\nf(a[1])\n```\n'],
  ]) {
    const textOf = (lines) => unit.repeat(lines / (unit.split('\n').length - 1));
    const options = { key, line: 0, delta: false, params };
    const works = [await typist(file, textOf(many), options), await typist(file, textOf(few), options)];
    relative(
      `${name} to viewport tokens, ${many.toLocaleString('en')} lines against ${few.toLocaleString('en')}`,
      ...(await timed(rounds, Math.ceil(rounds / 6), ...works)),
    );
    stopAll();
  }
}

export async function opening() {
  await startEngine();
  const text = cppOf(100_000);
  const parser = new (treeSitter().Parser)().setLanguage(grammarNamed('cpp'));
  const openLarge = async () => {
    const client = await start();
    const began = performance.now();
    client.open('a.cpp', text);
    await viewport(client, 'a.cpp');
    const took = performance.now() - began;
    stopAll();
    return took;
  };
  faster(
    'open to viewport tokens, 100,000 lines of C++, against one tree-sitter parse',
    ...(await timed(7, 1, openLarge, () => parser.parse(text).delete())),
  );

  const appender = async (log) => {
    const client = await start();
    let line = log.split('\n').length - 1;
    client.open('a.log', log);
    await client.diagnostics('a.log');
    return async () => {
      client.change('a.log', { range: at(line, 0), text: '2024-05-19 12:01:00 ERROR [worker-1] one more\n' });
      await viewport(client, 'a.log', ++line - 60);
    };
  };
  relative(
    'appending a line to viewport tokens, a 50 MB log against 5 MB',
    ...(await timed(300, 50, await appender(logOf(50e6)), await appender(logOf(5e6)))),
  );
  stopAll();

  const folder = folderWith();
  for (const file of ['a.cpp', 'a.ts']) {
    const firstTokens = async () => {
      const client = await start({}, folder);
      client.open(file, 'f(a[1]); // TODO\n');
      await client.ask('semanticTokens/full', file);
      stopAll();
    };
    relative(
      `process start to first tokens on a small ${file.slice(1)} file, against \`node -e 0\``,
      ...(await timed(15, 1, firstTokens, () => run(folder, process.execPath, '-e', '0'))),
    );
  }
}

export async function memory() {
  if (!existsSync('/proc/self/status')) return skipped('memory', 'it is read from /proc');
  const [large, small] = [cppOf(100_000), cppOf(2000)];
  const type = await typist('a.cpp', large);
  for (let round = 0; round < 50; round++) await type(round);
  row('peak memory, one 100,000-line C++ file open', `${memoryOf(clients[0], 'VmHWM').toFixed(0)} MB`, '', '');
  const lines = large.split('\n');
  const line = lines.findIndex((each) => /return std::move\(\w+\);/.test(each));
  await clients[0].ask('codeAction', 'a.cpp', {
    range: at(line, lines[line].indexOf('move')),
    context: { diagnostics: [] },
  });
  row(
    'the same once a code action has made it parse the file',
    `${memoryOf(clients[0], 'VmHWM').toFixed(0)} MB`,
    '',
    '',
  );
  stopAll();

  const edit = await typist('a.cpp', cppOf(10_000));
  const [client] = clients;
  const script = typescript().slice(0, 30_000);
  let early = 0;
  for (let round = 0; round < 10_000; round++) {
    await edit(round);
    if (round % 20 === 0) {
      const [file, text] = round % 40 ? [`${round}.cpp`, small] : [`${round}.ts`, script];
      client.open(file, text);
      await client.ask('semanticTokens/full', file);
      client.close(file);
    }
    if (round === 999) early = memoryOf(client, 'VmRSS');
  }
  const late = memoryOf(client, 'VmRSS');
  row(
    'memory after 10,000 edits and 500 opens and closes, against the first tenth',
    `${late.toFixed(0)} MB`,
    `${early.toFixed(0)} MB`,
    `${(late / early).toFixed(2)}× as much`,
  );
  stopAll();
}
