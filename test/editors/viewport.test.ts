// In large buffers and long lines, each editor asks only for what is on screen, and all of that is painted.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { folderWith, nestlight, PROGRAM, read, testIf } from '../support/folders';
import { EDITORS, openInTerminal } from './terminal';
import { eventually } from './vims-remote';

const RULES = 'rules:\n  - { id: hot, words: [HOT], inside: code, style: onRed }\n';
const numbered = (count, text) => Array.from({ length: count }, (_, index) => text(index + 1));
const MANY_LINES = `${numbered(20_000, (line) => (line === 3 ? 'if (n3) {' : line === 15_000 ? '}' : `n${line} = HOT + cold;`)).join('\n')}\n`;
/** The wide and astral characters part bytes, UTF-16 units, characters and cells. */
const ONE_LINE = `${numbered(4000, (item) => `n${item} = HOT + é${item % 4 === 2 ? '/*🙂日*/' : ''};`).join(' ')}\n`;

const ex = (command) => [`:${command}`, 'Enter'];
const lisp = (form) => ['M-:', form, 'Enter'];
const VIM_KEYS = {
  goTo: (word) => ex(`call search('\\<${word}\\>', 'cw')`),
  type: (text) => [`i${text}`, 'C-\\', 'C-n'],
  erase: (count) => [`${count}x`],
  split: ex('split'),
  unwrap: ex('set nowrap'),
  fold: ex('3,15000fold'),
  unfold: ['zR'],
  mark: ex('NestlightMark'),
};
const EMACS_KEYS = {
  goTo: (word) =>
    lisp(`(progn (goto-char 1) (re-search-forward "\\\\<${word}\\\\>") (goto-char (match-beginning 0)) nil)`),
  type: (text) => [text],
  erase: (count) => lisp(`(delete-char ${count})`),
  split: ['C-x', '2'],
  unwrap: ['C-x', 'x', 't'],
  fold: lisp('(progn (goto-char 1) (forward-line 2) (nestlight-toggle-fold))'),
  unfold: lisp('(nestlight-toggle-fold)'),
  mark: ['M-x', 'nestlight-mark', 'Enter'],
};

const opened = [];
afterEach(() => {
  for (const terminal of opened.splice(0)) terminal.close();
});

async function start(editor, text) {
  const folder = folderWith({ '.git/HEAD': '', '.nestlight.yaml': RULES, 'a.js': text });
  const lines = nestlight(folder, ['setup', editor.setup]).stdout.replace(PROGRAM, join(__dirname, 'tap.mjs'));
  // The editors' own colouring of these files takes long, and is not what is tested.
  const plain = editor.name === 'Emacs' ? '(setq auto-mode-alist nil)\n' : editor.name === 'Vim' ? 'syntax off\n' : '';
  const terminal = openInTerminal(editor, editor.prelude + lines + plain, folder, 'a.js');
  opened.push(terminal);
  const red = await eventually(() => {
    const cells = terminal.cells();
    const at = cells
      .map(({ character }) => character)
      .join('')
      .indexOf('HOT');
    expect(cells[at].background).not.toBe(cells[at + 3].background);
    return cells[at].background;
  });
  /** The text on screen, with what is red in ‹›. Emacs ends a wrapped row with a backslash. */
  const screen = () =>
    terminal
      .cells()
      .filter(({ character }) => character !== '\\')
      .map(({ character, background }) => (background === red ? `‹${character}›` : character))
      .join('')
      .replaceAll('›‹', '');
  const said = () =>
    read(folder, 'said')
      .split(/Content-Length: \d+\r\n\r\n/)
      .slice(1)
      .map((message) => JSON.parse(message));
  return {
    ...terminal,
    keys: editor.name === 'Emacs' ? EMACS_KEYS : VIM_KEYS,
    screen,
    said,
    asked: () => said().filter(({ method }) => method?.startsWith('textDocument/semanticTokens')),
    hold: (stream) => writeFileSync(join(folder, `hold-${stream}`), ''),
    release: (stream) => rmSync(join(folder, `hold-${stream}`)),
    /** Waits until the screen has these texts, and every HOT on it is red, and nothing else is. */
    shows: (...texts) =>
      eventually(() => {
        const now = screen();
        for (const each of texts) expect(now).toContain(each);
        // The window's edge may cut a word.
        expect(now.replace(/‹[HOT]+›/g, '')).not.toMatch(/HOT|‹/);
      }),
  };
}

function testInEach(title, text, story) {
  for (const editor of EDITORS)
    testIf(editor.needs)(`${editor.name} ${title}`, async () => story(await start(editor, text)), 120_000);
}

function expectOnlySmallRanges(editor) {
  expect(editor.asked().length).toBeGreaterThan(0);
  for (const { method, params } of editor.asked()) {
    expect(method).toBe('textDocument/semanticTokens/range');
    expect(params.range.end.line - params.range.start.line).toBeLessThan(400);
    expect(params.range.end.character - params.range.start.character).toBeLessThan(15_000);
  }
}

testInEach('paints a large file as it scrolls, grows and splits', MANY_LINES, async (editor) => {
  editor.press(...editor.keys.goTo('n9000'));
  await editor.shows('n9000 = ‹HOT›');
  editor.resize(120, 330);
  await editor.shows();
  editor.resize(120, 40);
  editor.press(...editor.keys.split, ...editor.keys.goTo('n18000'));
  await editor.shows('n9000 = ‹HOT›', 'n18000 = ‹HOT›');
});

testInEach('asks for nothing in a closed fold, and paints one that opens', MANY_LINES, async (editor) => {
  editor.press(...editor.keys.fold);
  await editor.shows('n2 = ‹HOT›', 'n15010 = ‹HOT›');
  expectOnlySmallRanges(editor);
  editor.press(...editor.keys.unfold);
  await editor.shows('n30 = ‹HOT›');
});

testInEach('paints the rows on screen of a long line that wraps', ONE_LINE, async (editor) => {
  editor.press(...editor.keys.goTo('n3000'));
  await editor.shows('n2990 = ‹HOT›');
  editor.press(...editor.keys.type('HOT + '));
  await editor.shows('‹HOT› + n3000');
  expectOnlySmallRanges(editor);
});

testInEach('paints the columns on screen of long lines that do not wrap', ONE_LINE.repeat(3), async (editor) => {
  editor.press(...editor.keys.unwrap, ...editor.keys.goTo('n3000'));
  await editor.shows('n3000 = ‹HOT›');
  editor.press(...editor.keys.goTo('n4000'));
  await editor.shows('n4000 = ‹HOT›');
  expectOnlySmallRanges(editor);
});

testInEach('paints again on a refresh, and answers it', MANY_LINES, async (editor) => {
  editor.press(...editor.keys.goTo('n9000'));
  await editor.shows('n9000 = ‹HOT›');
  editor.press(...editor.keys.mark, ...editor.keys.goTo('n9001'));
  await eventually(() => expect(editor.screen()).toContain('‹n9000›'));
  expect(editor.said()).toContainEqual(expect.objectContaining({ result: null }));
});

testInEach('leaves no stale colour after an edit, on screen or off it', MANY_LINES, async (editor) => {
  editor.press(...editor.keys.goTo('n9000'));
  await editor.shows('n9000 = ‹HOT›');
  editor.press(
    ...editor.keys.goTo('n1'),
    ...editor.keys.type('`'),
    ...editor.keys.goTo('n20000'),
    ...editor.keys.type('`'),
  );
  for (const word of ['n1', 'n9000', 'n9040']) {
    editor.press(...editor.keys.goTo(word));
    await eventually(() => expect(editor.screen()).toMatch(new RegExp(`^[^‹]*${word} = HOT[^‹]*$`)));
  }
});

testInEach('keeps its colours while an answer is late, and drops one for an older text', ONE_LINE, async (editor) => {
  editor.press(...editor.keys.goTo('n20'));
  await editor.shows('n20 = ‹HOT›');
  editor.hold('output');
  const changes = () => editor.said().filter(({ method }) => method === 'textDocument/didChange').length;
  const before = editor.asked().length;
  editor.press(...editor.keys.type('a'));
  await eventually(() => expect([changes(), editor.asked().length - before]).not.toContain(0));
  await pause(300);
  editor.hold('input');
  editor.press(...editor.keys.type('HOT + '));
  await eventually(() => expect(editor.screen()).toMatch(/HOT \+ a?n20/));
  editor.release('output');
  await pause(500);
  expect(editor.screen()).toMatch(/; a?HOT \+ a?n20 = ‹HOT› \+ é; n21 = ‹HOT›/);
  editor.release('input');
  editor.press(...editor.keys.goTo('n19'), ...editor.keys.erase(6));
  await eventually(() => expect(editor.screen()).toContain('*/; ‹HOT› + é'));
});

testInEach('follows a small file that gets a long line', 'n0 = HOT + cold;\n', async (editor) => {
  editor.press(...editor.keys.type(`${' '.repeat(1100)}HOT + `));
  await editor.shows('‹HOT› + n0 = ‹HOT›');
  editor.press(...editor.keys.goTo('n0'), ...editor.keys.type('// '));
  await eventually(() => expect(editor.screen()).toContain('‹HOT› + // n0 = HOT'));
});

testInEach('stays in step with edits all over a long line', ONE_LINE, async (editor) => {
  for (const word of ['n3001', 'n5', 'n3900', 'n3000']) {
    editor.press(...editor.keys.goTo(word), ...editor.keys.erase(1), ...editor.keys.type('HOT + m'));
    editor.press(...editor.keys.goTo(`n${Number(word.slice(1)) + 20}`));
    await editor.shows(`‹HOT› + m${word.slice(1)} = ‹HOT›`);
  }
  editor.press(...editor.keys.goTo('n2999'), ...editor.keys.type('HOT\r'));
  await editor.shows('n2999 = ‹HOT›');
  editor.press(...editor.keys.goTo('n3920'));
  await editor.shows('‹HOT› + m3900 = ‹HOT›');
});
