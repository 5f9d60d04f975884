// What check and search print, for CI and for scripts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { folderWith, nestlight, ROOT, read } from '../support/folders';

const MESSAGE = '100% {0} [a](b)\n::error::x';
const RULES = JSON.stringify({
  rules: [
    { id: 'old', pattern: 'old(:[x])', message: MESSAGE, fix: 'new(:[x])', safe: true, url: 'https://example.org/a|b' },
    { id: 'mild', words: ['mild'], message: 'mild', severity: 'info' },
  ],
});
const project = (name = 'a.py') =>
  folderWith({ '.nestlight.yaml': RULES, [name]: 'x = "🙂" + old(\n  1)\ny = mild\nz = 3\n' });

test('github annotations keep a message and a name as text, on one line', () => {
  const { stdout } = nestlight(project('a,b:c%.py'), ['check', '--format', 'github']);
  expect(stdout.split('\n')).toEqual([
    '::warning title=old,file=a%2Cb%3Ac%25.py,line=1,endLine=2::100%25 {0} [a](b)%0A::error::x%0Ahttps://example.org/a|b',
    '::notice title=mild,file=a%2Cb%3Ac%25.py,line=3,endLine=3,col=5,endColumn=8::mild',
    '',
  ]);
});

describe('SARIF', () => {
  const schema = join(ROOT, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json');
  const isValid = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(readFileSync(schema, 'utf8')),
  );
  const logOf = (folder, ...args) => JSON.parse(nestlight(folder, ['check', '--format', 'sarif', ...args]).stdout);

  test('a log is valid by the published schema, with findings or with none', () => {
    const log = logOf(project('é #1.py'));
    expect([isValid(log), isValid.errors]).toEqual([true, null]);
    expect(isValid(logOf(folderWith()))).toBe(true);
    const [first] = log.runs[0].results;
    expect(first.message.text).toBe('100% {{0}} \\[a\\](b)\n::error::x');
    expect(first.locations[0].physicalLocation.artifactLocation.uri).toBe('%C3%A9%20%231.py');
    first.level = 'grave';
    expect(isValid(log)).toBe(false);
  });

  test('its fixes do what --fix does', () => {
    const folder = project();
    const lines = read(folder, 'a.py')
      .split(/(?<=\n)/)
      .map((line) => [...line]);
    const offset = (line, column) => lines.slice(0, line - 1).flat().length + column - 1;
    const characters = lines.flat();
    const { replacements } = logOf(folder).runs[0].results[0].fixes[0].artifactChanges[0];
    for (const { deletedRegion: at, insertedContent } of replacements.toReversed()) {
      const from = offset(at.startLine, at.startColumn);
      characters.splice(from, offset(at.endLine, at.endColumn) - from, insertedContent.text);
    }
    nestlight(folder, ['check', '--fix']);
    expect([characters.join(''), read(folder, 'a.py')]).toEqual(
      Array(2).fill('x = "🙂" + new(\n  1)\ny = mild\nz = 3\n'),
    );
  });

  test('it says when a file could not be checked', () =>
    expect(logOf(project(), 'a.py', 'gone.py').runs[0].invocations).toEqual([{ executionSuccessful: false }]));
});

test.each([
  [[], 1],
  [['--fail-on', 'error'], 0],
  [['--rule', 'mild'], 0],
  [['--rule', 'mild', '--fail-on', 'info'], 1],
  [['--rule', 'todo'], 2],
])('check %j ends with %i', (args, status) => expect(nestlight(project(), ['check', ...args]).status).toBe(status));

test('check --fix --diff prints only the diff, and writes nothing', () => {
  const folder = project();
  const { stdout, stderr } = nestlight(folder, ['check', '--fix', '--diff']);
  expect(stdout).toMatch(/^--- a\/a\.py\n[\s\S]*\n\+x = "🙂" \+ new\(\n(?: .*\n)+$/);
  expect(stderr).toMatch(/1 to fix/);
  expect(read(folder, 'a.py')).toMatch('old(');
});

test.each([
  [['-o'], 'f(a)\nf(b)\nf(c)\n'],
  [['--print', ':[x|upper]!'], 'A!\nB!\nC!\n'],
  [['--count'], 'a.py:2\nb.py:1\n'],
  [['--count', 'a.py'], '2\n'],
  [['--files-with-matches'], 'a.py\nb.py\n'],
  [['-C', '1', 'a.py'], 'a.py:1:1: f(a)\na.py-2- x = 1\n--\na.py-4- z = 3\na.py:5:1: f(b)\n'],
])('search %j', (args, printed) => {
  const folder = folderWith({ 'a.py': 'f(a)\nx = 1\ny = 2\nz = 3\nf(b)\n', 'b.py': 'f(c)\n', 'c.py': '' });
  expect(nestlight(folder, ['search', 'f(:[x])', ...args]).stdout).toBe(printed);
});

test('a search that finds nothing counts the files that it left out', () =>
  expect(nestlight(folderWith({ 'a.md': 'f(a)', 'b.py': '' }), ['search', 'f(:[x])']).stderr).toMatch(
    /1 file left out as prose or unknown/,
  ));

test('rewrite --lines takes only the matches that lie wholly in them', () =>
  expect(
    nestlight(
      folderWith(),
      ['rewrite', 'f(:[x])', 'g(:[x])', '--lines', '2:3', '-l', 'c', '-'],
      'f(1);\nf(2);\nf(\n3);\n',
    ).stdout,
  ).toBe('f(1);\ng(2);\nf(\n3);\n'));

test('tree prints the nodes of a line, or says that there is no grammar', () => {
  const folder = folderWith({ 'a.py': 'x = 1\nf(y)\n', 'a.f90': 'x = 1\n' });
  const { stdout } = nestlight(folder, ['tree', 'a.py:2']);
  expect(stdout).toMatch(/call 2:1-2:5\n +function: identifier 2:1-2:2 "f"/);
  expect(stdout).not.toMatch('assignment');
  expect(nestlight(folder, ['tree', 'a.f90'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no grammar/),
  });
});
