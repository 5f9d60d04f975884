import { serving } from '../support/servers';

test('a document is read anew when an edit shows another language', async () => {
  const client = await serving('run', 'f(]\n');
  const published = (count) =>
    client.next('textDocument/publishDiagnostics', ({ diagnostics }) => diagnostics.length === count);
  client.change('run', { text: '#!/usr/bin/python3\nf(]\n' });
  expect((await published(2)).diagnostics.map(({ code }) => code)).toEqual(['unmatched-bracket', 'unmatched-bracket']);
  client.change('run', { text: '#!/usr/bin/unheard\nf(]\n' });
  expect((await published(0)).diagnostics).toEqual([]);
});
