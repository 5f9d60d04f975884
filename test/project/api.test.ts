import { highlight, rewrite } from '../../server/api';

test('highlight gives tokens, under rules of your own', async () => {
  const rules = { rules: [{ id: 'k', words: ['kelp'], style: 'green bold' }] };
  expect(await highlight('kelp # TODO', { language: 'python', rules })).toEqual([
    { from: 0, to: 4, style: ['green', 'bold'] },
    { from: 7, to: 11, style: ['todo'] },
  ]);
});

test('rewrite gives the text and what it left', async () => {
  expect(await rewrite('2 * k(a + b) + k()', { unwrap: 'k' }, { file: 'a.js' })).toEqual({
    text: '2 * (a + b) + k()',
    rewritten: 1,
    skipped: [{ from: 15, to: 18, reason: 'it has not exactly one positional argument' }],
  });
});

test('bad input is rejected with its cause', async () => {
  await expect(highlight('', { language: 'pyton' })).rejects.toThrow('did you mean "python"');
  await expect(rewrite('', { pattern: 'f(', template: '' })).rejects.toThrow('never closed');
});
