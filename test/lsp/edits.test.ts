import { createHash } from 'node:crypto';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { at, LITERALS } from '../support/client';
import { applied, connect, create } from '../support/servers';

const RENAME = { pattern: 'f(:[x])', template: 'g(:[x])', workspace: true, apply: false };
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const actionsAt = (client, file, character) =>
  client.ask('codeAction', file, { range: at(0, character), context: { diagnostics: [] } });
const urisOf = async (client, argument) =>
  (await client.execute('nestlight.search', { pattern: 'f(:[x])', ...argument })).map(({ uri }) => uri);

describe('an edit names the text that it is for', () => {
  test("the editor's buffers win over the files, also through a link", async () => {
    const client = await connect({ 'p/a.py': 'f(1)\n', 'p/b.py': '\ufefff(2)\r\nx\r\n' });
    symlinkSync('p', join(client.folder, 'link'));
    const buffers = [{ uri: client.uri('link/a.py'), text: 'zz = f(1)\n' }];
    const { edit } = await client.execute('nestlight.rewrite', { ...RENAME, buffers });
    expect(edit.expects).toEqual({
      [client.uri('link/a.py')]: sha256('zz = f(1)'),
      [client.uri('p/b.py')]: sha256('f(2)\nx'),
    });
    expect(applied(buffers[0].text, edit.documentChanges.at(-1).edits)).toBe('zz = g(1)\n');
    expect(client.inbox.map(({ method }) => method)).not.toContain('workspace/applyEdit');
  });

  test('a file that changes during the run stops all of it', async () => {
    const client = await connect(
      Object.fromEntries(Array.from({ length: 800 }, (_, index) => [`${index}.py`, 'f(1)\n'.repeat(20)])),
    );
    const run = client.execute('nestlight.rewrite', RENAME, { workDoneToken: 1 });
    await client.next('$/progress', ({ value }) => / of /.test(value.message));
    writeFileSync(join(client.folder, '0.py'), 'zz = f(1)\n');
    await expect(run).rejects.toThrow(/0\.py changed on disk meanwhile; nothing was changed/);
  });

  test.each([
    ['x = keep("a\rb");\n', 'x = "a\rb";\n'],
    ['x = keep("a\rb");', 'x = "a\rb";'],
    ['x = keep([1,\r\n2]);\ny;\n', 'x = [1,\r\n2];\ny;\n'],
    ['x = keep("a\vb");\n', 'x = "a\vb";\n'],
  ])('%j keeps its bytes in an editor that shows ^M', async (text, after) => {
    const client = await connect({}, { clientInfo: { name: 'Neovim' } });
    client.open('a.js', text);
    const [{ edit }] = await actionsAt(client, 'a.js', 5);
    expect(applied(text, edit.documentChanges[0].edits)).toBe(after);
    expect(Object.values(edit.expects)).toEqual([sha256(text.replaceAll('\r\n', '\n').trimEnd())]);
  });

  test('an edit that would copy a lone CR is refused', async () => {
    const client = await connect({}, { clientInfo: { name: 'Neovim' } });
    client.open('a.js', 'f("a\rb");\n');
    const argument = { pattern: 'f(:[x])', template: 'g(:[x], :[x])', uri: client.uri('a.js') };
    await expect(client.execute('nestlight.rewrite', argument)).rejects.toThrow(/lone CR/);
  });
});

describe('which project', () => {
  const TWO = { 'one/a.py': 'f(1)\n', 'two/.git/HEAD': '', 'two/b.py': 'f(2)\n', 'c.py': 'f(3)\n' };
  const inOne = (client) =>
    client.start({
      workspaceFolders: [{ uri: client.uri('one'), name: 'one' }],
      capabilities: { workspace: { workspaceFolders: true, applyEdit: true } },
    });

  test('a command names its root, and the folders may change', async () => {
    const client = await inOne(create(TWO));
    client.open('one/a.py', 'f(1)\n');
    expect(await urisOf(client, { root: client.uri('two') })).toEqual([client.uri('two/b.py')]);
    await expect(urisOf(client, { root: client.uri('gone') })).rejects.toThrow(/"root" must be/);
    const [added, removed] = ['two', 'one'].map((name) => [{ name, uri: client.uri(name) }]);
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
    expect(await urisOf(client, {})).toEqual([client.uri('two/b.py')]);
  });

  test("an action outside the editor's folders covers its own project, or none", async () => {
    const client = await inOne(create(TWO));
    const workspaceAction = async (file) => {
      client.open(file, 'x = f(1)\n');
      return (await actionsAt(client, file, 4)).find(({ kind }) => kind.endsWith('.workspace'));
    };
    expect((await workspaceAction('two/b.py')).command.arguments[0].root).toBe(client.uri('two'));
    expect(await workspaceAction('c.py')).toBeUndefined();
  });
});

describe('a client gets what it declared', () => {
  test('with no literals, commands, which check the text again', async () => {
    const client = await connect({}, { capabilities: { textDocument: {} } });
    client.open('a.py', 'x = f(1)\n');
    const [command] = await actionsAt(client, 'a.py', 4);
    expect(Object.keys(command)).toEqual(['title', 'command', 'arguments']);
    await client.execute(command.command, command.arguments[0]);
    expect(applied('x = f(1)\n', (await client.next('workspace/applyEdit')).edit.documentChanges[0].edits)).toBe(
      'x = 1\n',
    );
    client.change('a.py', { text: 'zz = f(1)\n' });
    await expect(client.execute(command.command, command.arguments[0])).rejects.toThrow(/has changed/);
  });

  test('with no applyEdit, no commands', async () => {
    const client = await connect({}, { capabilities: { workspace: {}, textDocument: { codeAction: LITERALS } } });
    client.open('a.py', 'x = f(1) + f(2) + f(3, 4)\n');
    expect((await actionsAt(client, 'a.py', 4)).map(({ title, command }) => command ?? title)).toEqual([
      'Unwrap call to f',
      'Unwrap every call to f in this file (1 skipped)',
    ]);
    await expect(client.execute('nestlight.rewrite', { ...RENAME, apply: undefined })).rejects.toThrow(
      /does not take edits/,
    );
  });

  test.each([[null], [{}], [{ nestlight: null }]])('the settings %j clear the old ones', async (settings) => {
    const client = await connect();
    client.open('a.txt', 'TODO');
    client.notify('workspace/didChangeConfiguration', { settings: { nestlight: { disable: ['todo'] } } });
    expect(await client.tokens('a.txt')).toEqual([]);
    client.notify('workspace/didChangeConfiguration', { settings });
    expect(await client.tokens('a.txt')).toEqual(['0:0+4 todo']);
  });
});

test('a runaway search is an error, and does not spoil the next', async () => {
  const client = await connect();
  client.open('a.txt', `${'a'.repeat(50)}! foo\n`);
  const search = (pattern) => client.execute('nestlight.search', { pattern, regex: true, uri: client.uri('a.txt') });
  await expect(search('(a+)+$')).rejects.toThrow(/the regex took more than its limit/);
  expect(await search('foo')).toHaveLength(1);
});
