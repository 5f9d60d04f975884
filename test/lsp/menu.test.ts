import { at, LITERALS } from '../support/client';
import { applied, connect, serving } from '../support/servers';

const RESOLVING = {
  capabilities: { textDocument: { codeAction: { ...LITERALS, resolveSupport: { properties: ['edit'] } } } },
};
const menu = (client, file, character, context = {}) =>
  client.ask('codeAction', file, { range: at(0, character), context: { diagnostics: [], ...context } });
const ofKind = (actions, id) => actions.find(({ kind }) => kind === `refactor.rewrite.${id}`);
const editsOf = ({ edit }) => edit.documentChanges[0].edits;
const run = (client, { command }, more = {}) =>
  client.execute(command.command, { ...command.arguments[0], apply: false, ...more });

describe('an action on a list', () => {
  test('has no edit until it is chosen', async () => {
    const client = await serving('a.py', 'f(a, b)\n', RESOLVING);
    const action = ofKind(await menu(client, 'a.py', 3), 'swap-items');
    expect(action.edit).toBeUndefined();
    expect(applied('f(a, b)\n', editsOf(await client.connection.sendRequest('codeAction/resolve', action)))).toBe(
      'f(b, a)\n',
    );
    expect(await menu(client, 'a.py', 3, { triggerKind: 2 })).toEqual([]);
  });

  test('is a command for our plugins, which does nothing on another text', async () => {
    const client = await serving('a.py', 'f(a, b)\n', { clientInfo: { name: 'vim-lsp' } });
    const [action] = await menu(client, 'a.py', 2, { only: ['refactor.rewrite.swap-items'] });
    expect(applied('f(a, b)\n', editsOf(await run(client, action)))).toBe('f(b, a)\n');
    client.change('a.py', { text: 'g(c, d)\n' });
    await expect(run(client, action)).rejects.toThrow(/a\.py has changed since this action was offered/);
  });

  test("can be turned off, and gives way to a user's rule of its id", async () => {
    const rules = [{ id: 'split-list', words: ['a'], fix: 'z' }];
    const client = await serving('a.py', 'f(a, b)\n', { initializationOptions: { disable: ['keep-item'], rules } });
    const actions = await menu(client, 'a.py', 2);
    expect([ofKind(actions, 'keep-item'), ofKind(actions, 'split-list').title]).toEqual([
      undefined,
      'Apply split-list',
    ]);
  });
});

describe('repeating an edit', () => {
  const edited = async (files) => {
    const client = await connect(files);
    client.open('a.js', files['a.js'].replace('read(p, cb)', 'read(p).then(cb)'));
    return client;
  };

  test('says what it learnt, and in the workspace keeps to the language and its kin', async () => {
    const client = await edited({ 'a.js': 'read(p, cb);\nread(q, r);\n', 'b.ts': 'read(1, 2);', 'c.py': 'read(1, 2)' });
    const actions = await menu(client, 'a.js', 0);
    expect(ofKind(actions, 'repeat-edit.file').title).toBe(
      'Repeat `read(:[a], :[b])` → `read(:[a]).then(:[b])` at 1 place',
    );
    const { changes } = await run(client, ofKind(actions, 'repeat-edit.workspace'), { preview: true });
    expect(changes.map(({ after }) => after)).toEqual(['read(q).then(r)', 'read(1).then(2)']);
    expect(await menu(client, 'a.js', 0, { triggerKind: 2 })).toEqual([]);
  });

  test('is offered only where there is another match', async () => {
    const kinds = async (other) =>
      (await menu(await edited({ 'a.js': 'read(p, cb);\n', 'b.js': other }), 'a.js', 0))
        .map(({ kind }) => kind)
        .filter((kind) => kind.includes('repeat'));
    expect(await kinds('read(1, 2);')).toEqual(['refactor.rewrite.repeat-edit.workspace']);
    expect(await kinds('read(1);')).toEqual([]);
  });

  test('does not count a match in a file that the rule file ignores', async () => {
    const files = { 'a.js': 'read(p, cb);\n', 'b.js': 'read(1, 2);', '.nestlight.yaml': 'ignore: [b.js]\n' };
    expect(ofKind(await menu(await edited(files), 'a.js', 0), 'repeat-edit.workspace')).toBeUndefined();
  });

  test('in the workspace, takes no module for the receiver', async () => {
    const client = await connect({ 'a.js': 'out.log(1);\n', 'b.js': 'err.log(2);\nMath.log(3);\n' });
    client.open('a.js', 'out.debug(1);\n');
    const action = ofKind(await menu(client, 'a.js', 0), 'repeat-edit.workspace');
    const { changes } = await run(client, action, { preview: true });
    expect(changes.map(({ after }) => after)).toEqual(['err.debug(2)']);
  });
});

describe('in a rule file', () => {
  async function asked(method, marked, file = '.nestlight.yaml') {
    const lines = marked.split('‸')[0].split('\n');
    const client = await connect();
    client.open(file, marked.replace('‸', ''));
    return client.ask(method, file, { position: at(lines.length - 1, lines.at(-1).length).start });
  }

  test.each([
    ['‸', 'rules: ', 'style: '],
    ['rules:\n  - id: a\n    sty‸\n', 'style: ', 'id: '],
    ['rules:\n  - id: a\n    ‸\n    match: b\n', 'inside: ', 'match: '],
    ['rules:\n  - ‸', 'id: ', 'rules: '],
    ['rules:\n  - { id: a, ‸ }\n', 'words: ', 'id: '],
    ['rules:\n  - { id: a, style: red b‸', 'bold', 'python'],
    ['rules:\n  - id: a\n    captures: { x: "on‸" }\n', 'onRed', 'words: '],
    ['rules:\n  - id: a\n    languages: [c, ‸]\n', 'python', 'py'],
    ['rules:\n  - id: a\n    severity: ‸\n', 'hint', 'red'],
    ['disable: [‸]\nrules: [{ id: mine, match: a }]\n', 'mine', 'code'],
    ['rules:\n  - id: a\n    inside:\n      - ‸\n', 'comment', 'red'],
    ['languages:\n  - id: a\n    comments:\n      - op‸\n', 'open: ', 'style: '],
  ])('completes %j', async (marked, offered, withheld) => {
    const texts = (await asked('completion', marked)).map(({ textEdit }) => textEdit.newText);
    expect([texts.includes(offered), texts.includes(withheld)]).toEqual([true, false]);
  });

  test.each([
    ['rules:\n  - { id: a, maxL‸ines: 2 }\n', /How many lines/],
    ['disable: [to‸do]\n', /words: TODO, WIP/],
    ['rules:\n  - { id: a, languages: ru‸st }\n', /\*\.rs/],
    ['rules:\n  - { id: a, style: byD‸epth }\n', /each depth/],
  ])('explains %j', async (marked, text) => expect((await asked('hover', marked)).contents.value).toMatch(text));

  test('and in no other file', async () => {
    expect([await asked('completion', '‸', 'a.yaml'), await asked('hover', 'rul‸es:', 'a.yaml')]).toEqual([null, null]);
  });
});
