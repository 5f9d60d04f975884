import { applyEdits } from '../../server/text/span';
import { using } from '../support/engine';

/** The selection is between ⟦ and ⟧. Gives the new text, or the reason for a skip. */
function wrapped(file, wrap, marked) {
  const text = marked.replace(/[⟦⟧]/g, '');
  const selection = { from: marked.indexOf('⟦'), to: marked.indexOf('⟧') - 1 };
  const { edits, skips } = using(file, text, '', (document) => document.rewrite({ wrap }, { within: selection }));
  return skips[0]?.reason ?? applyEdits(text, edits);
}

test.each([
  ['a.js', 'f(:[0])', 'x = ⟦a + b ⟧;', 'x = f(a + b) ;'],
  ['a.js', ':[0].length', 'x = 2 * f(⟦a + b⟧);', 'x = 2 * f((a + b).length);'],
  ['a.js', ':[0] ?? 0', 'x = 2 * ⟦a.b⟧;', 'x = 2 * (a.b ?? 0);'],
  ['a.js', 'if (ok) { :[0] }', '{\n⟦  a();\n  b(`\n`);\n⟧}\n', '{\n  if (ok) {\n    a();\n    b(`\n`);\n  }\n}\n'],
  [
    'a.py',
    'with lock: :[0]',
    'def f():\r\n⟦\ta()\r\n\tb()  # why\r\n⟧',
    'def f():\r\n\twith lock:\r\n\t\ta()\r\n\t\tb()  # why\r\n',
  ],
  ['a.py', 'try:\n    :[0]\nexcept E:\n    pass', '⟦a()\nb()⟧\n', 'try:\n    a()\n    b()\nexcept E:\n    pass\n'],
  ['a.sh', 'if a; then :[0]; fi', '⟦b\n⟧', 'if a; then\n    b\nfi\n'],
  ['a.html', '<div> :[0] </div>', '<body>\n⟦  <p>a</p>\n⟧</body>', '<body>\n  <div>\n    <p>a</p>\n  </div>\n</body>'],
  ['a.html', 'g(:[0])', '<script>f(⟦1⟧)</script>', '<script>f(g(1))</script>'],
  ['a.tex', '\\emph{:[0]}', 'so ⟦very good⟧, yes', 'so \\emph{very good}, yes'],
  ['a.md', '**:[0]**', 'so ⟦very (good⟧', 'so **very (good**'],
  ['a.c', '`:[0]`', '// see ⟦f⟧ there', '// see `f` there'],
])('wraps in %s with %j', (file, template, before, after) => expect(wrapped(file, template, before)).toBe(after));

test.each([
  ['f(:[0])', 'x = ⟦g(a⟧);', /only one end/],
  ['f(:[0])', 'x = ⟦a + "b⟧ c";', /part of a string/],
  ['f(:[0]', 'x = ⟦a⟧;', /leaves a "\(" open/],
  ['f(:[0])', 'x = 2 * ⟦a + b⟧;', /not a whole expression/],
])('does not wrap with %j in %j', (template, text, reason) => expect(wrapped('a.js', template, text)).toMatch(reason));

test('needs a selection, and a place for it', () => {
  expect(() => wrapped('a.js', 'f(:[0])', 'a⟦ ⟧b')).toThrow(/select the text/);
  expect(() => wrapped('a.js', 'f()', '⟦a⟧')).toThrow(/needs :\[0\]/);
});
