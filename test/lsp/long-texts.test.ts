import { CancellationTokenSource } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { at, Client, LITERALS } from '../support/client';
import { folderWith } from '../support/folders';

const clients = [];
const connect = (files = {}, params = {}) => clients[clients.push(new Client(folderWith(files))) - 1].start(params);
afterEach(() => clients.splice(0).map((client) => client.stop()));

const LONG = 'x = 2 * keep(a + b);\n'.repeat(3000);
const DONE = 'x = 2 * (a + b);\n'.repeat(3000);
const applied = (text, { documentChanges: [{ edits }] }) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
const unwrap = { pattern: 'keep(:[x])', template: ':[x]', apply: false };

describe('a long text, which another thread rewrites,', () => {
  test('gets the rules of the settings and of its rule file', async () => {
    const own = { rules: [{ id: 'own', pattern: 'keep(:[x])', fix: ':[x]' }] };
    const client = await connect(
      { '.nestlight.yaml': 'languages: [{ id: kelp, extends: c, files: "*.kelp" }]', 'a.kelp': LONG },
      { initializationOptions: own },
    );
    const { edit, rewritten } = await client.execute('nestlight.rewrite', {
      rule: 'own',
      workspace: true,
      apply: false,
    });
    expect([rewritten, applied(LONG, edit)]).toEqual([3000, DONE]);
  });

  test.each([
    ['one document', (client) => ({ uri: client.uri('a.js') })],
    ['the workspace', () => ({ workspace: true })],
  ])('is rewritten as it is after a key that came meanwhile, in %s', async (_, where) => {
    const client = await connect({ 'a.js': LONG });
    client.open('a.js', LONG);
    const running = client.execute('nestlight.rewrite', { ...unwrap, ...where(client) });
    await client.ask('semanticTokens/range', 'a.js', { range: at(0, 0, 1, 0) });
    client.change('a.js', { range: at(0, 0), text: 'keep(1);\n' });
    const { edit } = await running;
    expect([edit.documentChanges[0].textDocument.version, applied(`keep(1);\n${LONG}`, edit)]).toEqual([
      client.version,
      `1;\n${DONE}`,
    ]);
  });

  test('can be cancelled inside a runaway regex', async () => {
    const client = await connect();
    client.open('a.js', `${'a'.repeat(60)}\n${LONG}`);
    const source = new CancellationTokenSource();
    const running = client.execute(
      'nestlight.search',
      { uri: client.uri('a.js'), pattern: '(a+)+b', regex: true },
      {},
      source.token,
    );
    await client.ask('semanticTokens/range', 'a.js', { range: at(0, 0, 1, 0) });
    source.cancel();
    await expect(running).rejects.toThrow('cancelled');
  });

  test('has its action for the whole file resolved', async () => {
    const capabilities = { textDocument: { codeAction: { ...LITERALS, resolveSupport: { properties: ['edit'] } } } };
    const client = await connect({}, { capabilities });
    client.open('a.js', LONG);
    const context = { diagnostics: [], only: ['refactor.rewrite.unwrap-call.file'] };
    const [action] = await client.ask('codeAction', 'a.js', { range: at(0, 9), context });
    expect(applied(LONG, (await client.connection.sendRequest('codeAction/resolve', action)).edit)).toBe(DONE);
  });
});

test.each(['utf-8', 'utf-16', 'utf-32'])(
  'a range inside a line of JSON of 9 MB has its own tokens, in %s',
  async (encoding) => {
    const client = await connect({}, { capabilities: { general: { positionEncodings: [encoding] } } });
    const unit = '{"é🙂":"some words",  "b":[1]},';
    const width = { 'utf-8': Buffer.byteLength(unit), 'utf-16': unit.length, 'utf-32': [...unit].length }[encoding];
    client.open('a.json', `[${unit.repeat(300_000)}1]`);
    const start = 1 + 200_000 * width;
    client.change('a.json', { range: at(0, start), text: '[],' });
    const { data } = await client.ask('semanticTokens/range', 'a.json', { range: at(0, start, 0, start + width + 2) });
    const steps = data.filter((_, index) => index % 5 === 1);
    expect(steps).toEqual([start, 3, width - 5, 2, 1]);
  },
);

test('very many edits on one line are sent as one', async () => {
  const client = await connect();
  const text = (word) => `${word}(1);\n${`${word}("é🙂"); `.repeat(500)}\n${word}(2); ${word}(3);\n`;
  client.open('a.js', text('f'));
  const { edit } = await client.execute('nestlight.rewrite', {
    uri: client.uri('a.js'),
    pattern: 'f(:[x])',
    template: 'gg(:[x])',
    apply: false,
  });
  expect([edit.documentChanges[0].edits.length, applied(text('f'), edit)]).toEqual([4, text('gg')]);
});
