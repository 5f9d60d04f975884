import { at } from '../support/client';
import { serving } from '../support/servers';

const move = async (client, file, [line, character], to, more = {}) => {
  const found = await client.execute('nestlight.move', {
    uri: client.uri(file),
    position: { line, character },
    to,
    ...more,
  });
  return found && [found.range.start.line, found.range.start.character];
};
const OWN_TAG = { initializationOptions: { rules: [{ id: 'ask', words: ['ASK'], tag: true, inside: 'comment' }] } };

test('moves among the tags of every rule, round the ends, and counts them', async () => {
  const client = await serving('a.py', '# TODO a\nx = 1 # ASK b\n# TODO c\n', OWN_TAG);
  expect(await move(client, 'a.py', [0, 3], 'tag')).toEqual([1, 8]);
  expect(await move(client, 'a.py', [1, 0], 'tag', { count: -1 })).toEqual([0, 2]);
  expect(await move(client, 'a.py', [1, 9], 'tag', { count: -2 })).toEqual([2, 2]);
  expect(await move(client, 'a.py', [0, 0], 'rule', { rule: ['ask', 'unknown'] })).toEqual([1, 8]);
  expect(await client.execute('nestlight.tags', { uri: client.uri('a.py') })).toEqual([
    { rule: 'todo', label: 'TODO', count: 2 },
    { rule: 'ask', label: 'ASK', count: 1 },
  ]);
  expect(await client.execute('nestlight.search', { tags: true })).toHaveLength(3);
});

test('moves to an occurrence, and to a partner', async () => {
  const client = await serving('a.lua', 'if a then\n  f(a, ab)\nelse\n  g()\nend\n');
  expect(await move(client, 'a.lua', [0, 3], 'occurrence')).toEqual([1, 4]);
  expect(await move(client, 'a.lua', [0, 0], 'partner')).toEqual([2, 0]);
  expect(await move(client, 'a.lua', [4, 1], 'partner')).toEqual([0, 0]);
  expect(await move(client, 'a.lua', [1, 5], 'partner')).toEqual([1, 9]);
  expect(await move(client, 'a.lua', [1, 2], 'partner')).toEqual([4, 0]);
  expect(await move(client, 'a.lua', [0, 0], 'tag')).toBeNull();
  await expect(move(client, 'a.lua', [0, 0], 'up')).rejects.toThrow(/must be one of tag, rule/);
});

test('grows a selection, and shrinks it towards where it began', async () => {
  const client = await serving('a.js', 'x = f(a, b + cd);\n');
  const select = (range, count) =>
    client.execute('nestlight.select', { uri: client.uri('a.js'), range, count, position: at(0, 13).start });
  expect(await select(at(0, 13), 1)).toEqual(at(0, 13, 0, 15));
  expect(await select(at(0, 13, 0, 15), 2)).toEqual(at(0, 6, 0, 15));
  expect(await select(at(0, 6, 0, 15), -1)).toEqual(at(0, 9, 0, 15));
  expect(await select(at(0, 13, 0, 15), -1)).toBeNull();
});
