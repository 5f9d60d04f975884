import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { at } from '../support/client';
import { applied, connect, serving } from '../support/servers';

const RENAME = { pattern: 'f(:[x])', template: 'g(:[x])' };
const rewrite = (client, argument) => client.execute('nestlight.rewrite', { ...RENAME, apply: false, ...argument });
const editsOf = ({ documentChanges }) => documentChanges[0].edits;
const lines = ({ changes }) =>
  changes.map(({ lead, before, after, trail }) => [before, after].map((each) => lead + each + trail));

describe('a preview', () => {
  test('gives each change with its lines, and says and applies nothing', async () => {
    const client = await connect({ 'b.py': 'x = f(f(1)) + 2\r\n', 'a.py': 'f(3)\n' });
    const result = await client.execute('nestlight.rewrite', { ...RENAME, workspace: true, preview: true });
    expect(lines(result)).toEqual([
      ['f(3)', 'g(3)'],
      ['x = f(f(1)) + 2', 'x = g(g(1)) + 2'],
    ]);
    expect(result.changes.map(({ matches }) => matches)).toEqual([1, 2]);
    await client.execute('nestlight.rewrite', { pattern: 'no(:[x])', template: '', workspace: true, preview: true });
    expect(client.inbox.filter(({ method }) => /applyEdit|showMessage/.test(method))).toEqual([]);
  });

  test('shows a deleted line whole, and a moved comment with its match', async () => {
    const client = await serving('a.js', 'f(1);\ny = h(a, // why\n  b) + 1;\n');
    const preview = (argument) => rewrite(client, { uri: client.uri('a.js'), preview: true, ...argument });
    expect(lines(await preview({ template: '' }))).toEqual([['f(1);\n', '']]);
    expect(lines(await preview({ pattern: 'h(:[a], :[b])', template: ':[b]' }))).toEqual([
      ['y = h(a, // why\n  b) + 1;', 'y = b + 1; // why'],
    ]);
  });

  test('keeps to a range, in embedded code too', async () => {
    const client = await serving('a.html', '<script>\nf(1);\nf(2); f(\n3);\n</script>\n');
    const argument = { uri: client.uri('a.html'), range: at(2, 0, 2, 8) };
    expect((await rewrite(client, { ...argument, preview: true })).changes).toMatchObject([{ before: 'f(2)' }]);
    expect(await client.execute('nestlight.search', { ...RENAME, ...argument })).toMatchObject([
      { range: at(2, 0, 2, 4) },
    ]);
  });

  test.each([
    [['src'], ['a.py', 'a_test.py']],
    [['src/**', '!*_test.py'], ['a.py']],
    [['!src/'], ['b.py']],
    [['*.js'], []],
  ])('keeps to the globs %j', async (globs, names) => {
    const client = await connect({ 'src/a.py': 'f(1)', 'src/a_test.py': 'f(1)', 'b.py': 'f(1)' });
    client.open('b.py', 'f(2)');
    const { changes } = await rewrite(client, { workspace: true, preview: true, globs });
    expect(changes.map(({ uri }) => basename(uri))).toEqual(names);
  });
});

describe('the chosen changes', () => {
  test('are built anew, so that a dropped neighbour keeps its comma and its block', async () => {
    const text = 'x = [a, f(1), f(2)]\nif a:\n    f(3)\n    f(4)\n';
    const client = await serving('a.py', text);
    const argument = { uri: client.uri('a.py'), template: '' };
    const { changes } = await rewrite(client, { ...argument, preview: true });
    const { edit, rewritten } = await rewrite(client, { ...argument, chosen: [changes[2], changes[0]] });
    expect([applied(text, editsOf(edit)), rewritten]).toEqual(['x = [a, f(2)]\nif a:\n    f(4)\n', 2]);
  });

  test('are found again in a file that the editor has since loaded with other line endings', async () => {
    const client = await connect({ 'a.py': '\r\n\r\n\r\nf(1)\r\nf(2)\r\n', 'b.py': 'f(3)\n' });
    const { changes } = await rewrite(client, { workspace: true, preview: true });
    const text = '\n\n\nf(1)\nf(2)\n';
    const buffers = [{ uri: client.uri('a.py'), text }];
    const { edit, files } = await rewrite(client, { workspace: true, chosen: [changes[1]], buffers });
    expect([applied(text, editsOf(edit)), files]).toEqual(['\n\n\nf(1)\ng(2)\n', 1]);
  });

  test('are refused as a whole if one file has changed', async () => {
    const client = await connect({ 'a.py': 'f(1)\n', 'b.py': 'f(2)\n' });
    const { changes } = await rewrite(client, { workspace: true, preview: true });
    writeFileSync(join(client.folder, 'b.py'), 'pass\n');
    await expect(rewrite(client, { workspace: true, chosen: changes })).rejects.toThrow(
      /b\.py has changed since the review/,
    );
    await expect(rewrite(client, { workspace: true, chosen: [{ id: 1 }] })).rejects.toThrow(/each of "chosen"/);
    expect(await rewrite(client, { workspace: true, chosen: [] })).toEqual({ rewritten: 0, files: 0, skipped: [] });
  });
});

test('an edit comes with the one that takes it back', async () => {
  const text = 'f("🙂")\nf(\n  2); f(3)\n';
  const client = await serving('a.js', text);
  const uri = client.uri('a.js');
  const { edit, undo } = await rewrite(client, { uri, template: 'longer(:[x], 0)' });
  const after = applied(text, editsOf(edit));
  expect(applied(after, editsOf(undo))).toBe(text);
  client.change('a.js', { text: after });
  expect((await rewrite(client, { uri, pattern: 'longer(:[x])' })).edit.expects).toEqual(undo.expects);
});
