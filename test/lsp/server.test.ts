import { spawn } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { at, Client, LITERALS } from '../support/client';
import { folderWith } from '../support/folders';
import { seeded } from '../support/random';

const clients = [];
const create = (files = {}) => clients[clients.push(new Client(folderWith(files))) - 1];
const connect = (files = {}, params = {}) => create(files).start(params);
afterEach(() => clients.splice(0).map((client) => client.stop()));

const kelp = (style) => `rules: [{ id: k, words: [kelp], style: ${style} }]`;
const applied = (text, { edits }) => TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

describe('tokens', () => {
  test.each([
    ['utf-8', 9],
    ['utf-16', 6],
    ['utf-32', 5],
  ])('count in %s', async (encoding, start) => {
    const client = await connect({}, { capabilities: { general: { positionEncodings: [encoding] } } });
    client.open('a.py', '# é🙂 TODO');
    client.change('a.py', { range: at(0, start), text: ' ' });
    expect(await client.tokens('a.py')).toEqual([`0:${start + 1}+4 todo`]);
  });

  test('deltas add up to the full answer, in a text of many chunks', async () => {
    const [client, random] = [await connect(), seeded(3)];
    client.open('a.c', 'void f() { g(a[1]); } /* TODO */\n'.repeat(400));
    let { resultId, data } = await client.ask('semanticTokens/full', 'a.c');
    for (let step = 0; step < 60; step++) {
      const line = random.below(300);
      client.change('a.c', {
        range: at(line, random.below(30), line + random.pick([0, 0, 1, 90]), 30),
        text: random.pick(['{', '}', '\n', '/*', 'f()\n'.repeat(900), '']),
      });
      const delta = await client.ask('semanticTokens/full/delta', 'a.c', { previousResultId: resultId });
      for (const edit of delta.edits)
        data = data.slice(0, edit.start).concat(edit.data, data.slice(edit.start + edit.deleteCount));
      const full = await client.ask('semanticTokens/full', 'a.c');
      expect(data.join()).toBe(full.data.join());
      ({ resultId } = full);
    }
  });

  test.each([
    ['Neovim', '0:2+4 todo'],
    ['another editor', '1:0+4 todo'],
  ])('count lines at a lone CR as %s does', async (name, token) => {
    const client = await connect({ 'b.py': 'x\rf(1)\n' }, { clientInfo: { name } });
    client.open('a.txt', 'a\rTODO\n');
    expect(await client.tokens('a.txt')).toEqual([token]);
    expect(await client.execute('nestlight.search', { pattern: 'f(:[x])' })).toHaveLength(name === 'Neovim' ? 0 : 1);
  });

  test('a range holds its own tokens only', async () => {
    const client = await connect();
    client.open('a.txt', 'TODO\nTODO\nTODO');
    expect((await client.ask('semanticTokens/range', 'a.txt', { range: at(1, 0, 2, 0) })).data.slice(0, 3)).toEqual([
      1, 0, 4,
    ]);
  });

  test('a large script is first painted by its delimiters, and then refreshed by its grammar', async () => {
    const client = await connect();
    client.open('a.rb', `puts %!# TODO!\n${'f(1);\n'.repeat(30_000)}`);
    const firstLine = async () =>
      (await client.ask('semanticTokens/range', 'a.rb', { range: at(0, 0, 1, 0) })).data.length / 5;
    expect(await firstLine()).toBe(1);
    await client.next('workspace/semanticTokens/refresh');
    expect(await firstLine()).toBe(0);
  });

  test.each([
    ['is refreshed once the rest is read', true],
    ['is final for a client that takes no refresh', false],
  ])('after a key that changes all below it, the screen %s', async (_, refreshSupport) => {
    const client = await connect({}, { capabilities: { workspace: { semanticTokens: { refreshSupport } } } });
    client.open('a.py', `x = [\n${'  f(1),\n'.repeat(30_000)}]\n`);
    await client.diagnostics('a.py');
    const firstLine = async () =>
      (await client.ask('semanticTokens/range', 'a.py', { range: at(0, 0, 1, 0) })).data.length / 5;
    expect(await firstLine()).toBe(1);
    client.change('a.py', { range: at(1, 0), text: "'''" });
    if (refreshSupport) {
      await firstLine();
      await client.next('workspace/semanticTokens/refresh');
    }
    // The bracket has lost its partner.
    expect(await firstLine()).toBe(0);
  });
});

test('occurrences keep to the range that a plugin adds to its request', async () => {
  const client = await connect();
  client.open('a.py', 'kelp = 1\n'.repeat(3000));
  const lines = async (range) =>
    (await client.ask('documentHighlight', 'a.py', { position: at(1500, 1).start, range })).map(
      (each) => each.range.start.line,
    );
  expect(await lines(at(1499, 2, 1502, 0))).toEqual([1499, 1500, 1501]);
  expect(await lines()).toHaveLength(3000);
});

describe('rule files', () => {
  test('a broken save keeps the last good rules, and is a diagnostic until it is mended', async () => {
    const client = await connect({ '.nestlight.yaml': kelp('red') });
    const path = join(client.folder, '.nestlight.yaml');
    client.open('a.txt', 'kelp');
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 red']);
    writeFileSync(path, kelp('gren'));
    expect((await client.diagnostics('.nestlight.yaml'))[0].message).toMatch(/did you mean "green"/);
    expect((await client.next('window/showMessage')).message).toMatch(/\.nestlight\.yaml:1:33/);
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 red']);
    rmSync(path);
    expect(await client.diagnostics('.nestlight.yaml')).toEqual([]);
    expect(await client.tokens('a.txt')).toEqual([]);
  });

  test("the project wins over the user's file, and the editor over both", async () => {
    const client = await connect({
      '.xdg/nestlight/config.yaml': kelp('red'),
      'p/.nestlight.yml': 'rules: [{ id: k, style: blue }]',
    });
    for (const file of ['a.txt', 'p/q/a.txt']) client.open(file, 'kelp');
    expect([await client.tokens('a.txt'), await client.tokens('p/q/a.txt')]).toEqual([['0:0+4 red'], ['0:0+4 blue']]);
    client.notify('workspace/didChangeConfiguration', {
      settings: { nestlight: { disable: ['k'], features: { occurrences: false } } },
    });
    expect(await client.tokens('p/q/a.txt')).toEqual([]);
    expect(await client.ask('documentHighlight', 'a.txt', { position: at(0, 1).start })).toEqual([]);
  });
});

describe('actions', () => {
  const TEXT = 'int x = f(1,) + keep(2) + keep(3);';
  const kinds = async (client, character, context = {}) =>
    (await client.ask('codeAction', 'a.c', { range: at(0, character), context: { diagnostics: [], ...context } })).map(
      ({ kind }) => kind.replace('refactor.rewrite.', ''),
    );

  test('the menu stays short', async () => {
    const client = await connect();
    client.open('a.c', TEXT);
    expect(await kinds(client, 17)).toEqual([
      'unwrap-call',
      'unwrap-call.file',
      'unwrap-call.workspace',
      'source.fixAll.nestlight',
    ]);
    expect(await kinds(client, 17, { only: ['refactor'] })).toEqual(['unwrap-call']);
    expect(await kinds(client, 17, { only: ['refactor.rewrite.unwrap-call.file'] })).toEqual(['unwrap-call.file']);
    expect(await kinds(client, 11, { triggerKind: 2 })).toEqual(['quickfix.trailing-comma']);
    expect(await kinds(client, 0, { triggerKind: 2, only: ['source.fixAll'] })).toEqual(['source.fixAll.nestlight']);
  });

  test('an action for the file is built when chosen, and not on a text that has changed', async () => {
    const client = await connect(
      {},
      { capabilities: { textDocument: { codeAction: { ...LITERALS, resolveSupport: { properties: ['edit'] } } } } },
    );
    client.open('a.c', TEXT);
    const [action] = await client.ask('codeAction', 'a.c', {
      range: at(0, 17),
      context: { diagnostics: [], only: ['refactor.rewrite.unwrap-call.file'] },
    });
    expect(action.edit).toBeUndefined();
    expect(
      applied(TEXT, (await client.connection.sendRequest('codeAction/resolve', action)).edit.documentChanges[0]),
    ).toBe('int x = f(1,) + 2 + 3;');
    client.change('a.c', { text: '' });
    await expect(client.connection.sendRequest('codeAction/resolve', action)).rejects.toThrow(/changed/);
  });

  test('a workspace run reports progress, takes unsaved text, and tells what it skipped', async () => {
    const client = await connect({ 'a.js': 'stale.at(0)', 'b.js': '\ufeffv.at(1) + v.at(i)' });
    client.open('a.js', 'fresh.at(0)');
    client.open('new.js', 'unsaved.at(0)');
    expect(
      await client.execute('nestlight.rewrite', { rule: 'at-to-index', workspace: true }, { workDoneToken: 'run' }),
    ).toMatchObject({ rewritten: 3, files: 3 });
    const { documentChanges } = (await client.next('workspace/applyEdit')).edit;
    expect(documentChanges.map(({ edits }) => edits[0].newText)).toEqual(['v[1]', 'fresh[0]', 'unsaved[0]']);
    expect(documentChanges[0].edits[0].range).toEqual(at(0, 0, 0, 7));
    expect((await client.next('window/showMessage')).message).toMatch(/b\.js:1: the index may be negative/);
    expect(await client.next('$/progress', ({ value }) => value.kind === 'end')).toMatchObject({ token: 'run' });
  });

  test('a workspace run can be cancelled, and holds up no other request', async () => {
    const client = await connect(
      Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`${index}.py`, 'f(1)\n'.repeat(50)])),
    );
    const source = new CancellationTokenSource();
    const run = client.execute(
      'nestlight.rewrite',
      { pattern: 'f(:[x])', template: 'g(:[x])', workspace: true },
      { workDoneToken: 1 },
      source.token,
    );
    await client.next('$/progress');
    client.open('a.txt', 'TODO');
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 todo']);
    source.cancel();
    await expect(run).rejects.toThrow(/nothing was changed/);
  });

  test('safe fixes leave a closed file whose lines the editor would count otherwise', async () => {
    const client = await connect({ 'a.json': '[1,\r2,]\n' }, { clientInfo: { name: 'Neovim' } });
    expect(await client.execute('nestlight.rewrite', { safeFixes: true, workspace: true })).toMatchObject({ files: 0 });
    expect((await client.next('window/showMessage')).message).toMatch(/lone CR/);
  });

  test('search gives locations, and a bad pattern an error', async () => {
    const client = await connect({ 'a.py': '\n# TODO' });
    expect(await client.execute('nestlight.search', { rule: 'todo' })).toEqual([
      { uri: client.uri('a.py'), range: at(1, 2, 1, 6) },
    ]);
    await expect(client.execute('nestlight.search', { pattern: 'f(' })).rejects.toThrow(/never closed/);
  });
});

describe('faults', () => {
  test('requests out of order get errors', async () => {
    const client = create();
    await expect(client.ask('foldingRange', 'a.c')).rejects.toMatchObject({ code: -32002 });
    await client.start();
    expect(await client.ask('foldingRange', 'unopened.c')).toBeNull();
    await client.connection.sendRequest('shutdown');
    await expect(client.ask('foldingRange', 'a.c')).rejects.toMatchObject({ code: -32600 });
    client.notify('exit');
    expect(await client.exited).toBe(0);
  });

  test('malformed messages, wild ranges and a storm of cancellations leave it working', async () => {
    const client = await connect();
    client.open('a.txt', 'TODO');
    await client.tokens('a.txt');
    for (const body of [
      '{',
      'null',
      '[]',
      '7',
      '{"id":{}}',
      '{"jsonrpc":"2.0","method":"textDocument/didChange"}',
      '{"jsonrpc":"2.0","method":"$/cancelRequest"}',
      '{"jsonrpc":"2.0","id":"x","method":"textDocument/codeAction","params":{}}',
    ]) {
      client.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
    }
    client.child.stdin.write('No-Length: 1\r\n\r\n');
    client.change('a.txt', { range: at(99, 99, 50, -4), text: ' NB' }, { text: null });
    const storm = Array.from({ length: 300 }, () => {
      const source = new CancellationTokenSource();
      const answer = client.ask('semanticTokens/range', 'a.txt', { range: at(-1, 0, 1e9, 0) }, source.token);
      source.cancel();
      return answer;
    });
    await Promise.allSettled(storm);
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 todo', '0:5+2 note']);
  });

  test('it exits when its input ends', async () => {
    const client = await connect();
    client.child.stdin.end();
    expect(await client.exited).toBe(1);
  });

  test('it exits when its editor dies', async () => {
    const editor = spawn('sleep', ['60']);
    const client = await connect({}, { processId: editor.pid });
    editor.kill();
    expect(await client.exited).toBe(1);
  });

  test('a document past the limit is named, and served again once it shrinks', async () => {
    const client = await connect();
    client.open('a.txt', `${' '.repeat(65 << 20)}\nTODO`);
    expect((await client.next('window/showMessage')).message).toMatch(/64 MiB/);
    client.change('a.txt', { range: at(0, 0, 1, 0), text: '' });
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 todo']);
  });
});
