import { learnFromFragment } from '../../server/engine/learn';
import { applyEdits } from '../../server/text/span';
import { doTask } from '../../server/workspace/errand';
import { expectSkip, rewritten, ruleSetOf, unmarked, using } from '../support/engine';

const queryOf = (language, before, after) => learnFromFragment(ruleSetOf().languages.named(language), before, after);

function lesson(language, before, after) {
  const query = queryOf(language, before, after);
  return query && [query.pattern, query.template];
}

test.each([
  ['py', 'ages.has_key(k)', 'k in ages', ':[a].has_key(:[b:arg])', ':[b] in :[a]'],
  ['py', 'if d.has_key(a or b): pass', 'if (a or b) in d: pass', ':[a].has_key(:[b:arg])', ':[b] in :[a]'],
  [
    'py',
    'self.assertEqual(f(a), [1, 2])',
    'assert f(a) == [1, 2]',
    'self.assertEqual(:[a:arg], :[b:arg])',
    'assert :[a] == :[b]',
  ],
  ['py', 'x = a.b == None', 'x = a.b is None', ':[a] == None', ':[a] is None'],
  ['py', 'f(a, timeout=2)', 'f(a, deadline=2)', 'f(:[a:arg], timeout=:[b:arg])', 'f(:[a], deadline=:[b])'],
  ['py', 'y = f(x)', 'y = f(str(x))', 'f(:[a:arg])', 'f(str(:[a]))'],
  ['py', 'd[k] if k in d else None', 'd.get(k)', ':[a][:[b:arg]] if :[b] in :[a] else None', ':[a].get(:[b])'],
  ['py', 'class A(object):\n  pass', 'class A:\n  pass', 'class :[[a]](object):', 'class :[a]:'],
  ['py', 'print "a", b', 'print("a", b)', 'print :[a], :[b]', 'print(:[a], :[b])'],
  ['js', 'x = read(p, cb);', 'x = await read(p, cb);', 'read(:[a:arg], :[b:arg])', 'await read(:[a], :[b])'],
  ['js', 'f(\n  a, // one\n  b\n);', 'g(\n  a, // one\n  b,\n);', 'f(:[a:arg], :[b:arg])', 'g(:[a], :[b])'],
  ['js', 'var a = f(1);', 'const a = f(1);', 'var :[a] = :[b]', 'const :[a] = :[b]'],
  [
    'js',
    'it("a", function () {\n  b();\n});',
    'it("a", () => {\n  b();\n});',
    'function () {\n  :[a]\n}',
    '() => {\n  :[a]\n}',
  ],
  ['js', 'f({a:[1]}, b)', 'g({a:[2]}, b)', 'f({a\\:[1]}, :[a:arg])', 'g({a\\:[2]}, :[a])'],
  ['go', 'ioutil.ReadAll(r)', 'io.ReadAll(r)', 'ioutil.ReadAll(:[a:arg])', 'io.ReadAll(:[a])'],
  ['go', 'w = ioutil.Discard', 'w = io.Discard', 'ioutil.Discard', 'io.Discard'],
  ['js', 'console.log(x)', 'logger.log(x)', 'console.log(:[a:arg])', 'logger.log(:[a])'],
  ['js', 'console.log(x)', 'console.debug(x)', 'console.log(:[a:arg])', 'console.debug(:[a])'],
  ['py', 'os.path.exists(p)', 'Path(p).exists()', 'os.path.exists(:[a:arg])', 'Path(:[a]).exists()'],
  ['py', 'os.environ.has_key(k)', 'k in os.environ', ':[a].has_key(:[b:arg])', ':[b] in :[a]'],
  ['java', 'Lists.of(a)', 'Lists.copy(a)', 'Lists.of(:[a:arg])', 'Lists.copy(:[a])'],
  ['c', 'strcmp(a, b) == 0', '!strcmp(a, b)', 'strcmp(:[a:arg], :[b:arg]) == 0', '!strcmp(:[a], :[b])'],
  ['py', 'len(a) == 0', 'not len(a)', 'len(:[a:arg]) == 0', 'not len(:[a])'],
  ['js', 'Object.assign({}, a)', '{ ...a }', 'Object.assign({}, :[a:arg])', '{ ...:[a] }'],
  ['c', 'free(p);', 'free(p); p = NULL;', 'free(:[a:arg]);', 'free(:[a]); :[a] = NULL;'],
  ['py', 'a[len(a) - 1]', 'a[-1]', ':[a][len(:[a:arg]) - :[b]]', ':[a][-:[b]]'],
  ['js', "const a = require('a')", "import a from 'a'", 'const :[a] = require(:[b:arg])', 'import :[a] from :[b]'],
  ['cpp', 'boost::bind(a, b)', 'std::bind(a, b)', 'boost::bind(:[a:arg], :[b:arg])', 'std::bind(:[a], :[b])'],
  ['rust', 'let a = try!(f(b));', 'let a = f(b)?;', 'try!(:[a:arg])', ':[a]?'],
  ['php', '$a = array(1, $b);', '$a = [1, $b];', 'array(:[a:arg], :[b:arg])', '[:[a], :[b]]'],
  ['latex', 'so \\textit{very good}', 'so \\emph{very good}', '\\textit{:[a]}', '\\emph{:[a]}'],
  ['html', '<b>so good</b>', '<strong>so good</strong>', '<b>:[a]</b>', '<strong>:[a]</strong>'],
  ['sh', 'egrep "$a" b/c', 'grep -E "$a" b/c', 'egrep', 'grep -E'],
])('in %s, learns from %j and %j', (language, before, after, ...expected) =>
  expect(lesson(language, before, after)).toEqual(expected),
);

test.each([
  ['x = a + b', 'x = b - a'],
  ['x = 1', 'x = 2'],
  ['return a', 'return a + 1'],
  ['f(a)', 'f( a )  # why'],
  ['f(a)', 'f(a'],
])('learns nothing from %j and %j', (before, after) => expect(lesson('py', before, after)).toBeUndefined());

test.each([
  [
    'js',
    'out.log(x)',
    'out.debug(x)',
    "const m = require('m');\nimport * as n from 'n';\nMath.log(m.log(n.log(1)));\n",
    'a.b',
  ],
  ['py', 'logger.warn(x)', 'logger.warning(x)', 'import a, b as c\nwarnings.warn(a.warn(c.warn(1)))\n', 'self.log'],
  ['py', 'log.warn(x)', 'log.warning(x)', 'import log\n', 'log'],
  [
    'go',
    't.Fatal(x)',
    't.Error(x)',
    'package p\nimport (\n"log"\nz "a/b"\n)\nvar _ = log.Fatal(z.Fatal(1))\nvar _ = ',
    'b',
  ],
])('in %s, the receiver of %j stands for no other module', (language, before, after, kept, receiver) => {
  const [old, fresh] = [before, after].map((code) => kept + code.replace(/^\w+/, receiver));
  expect(rewritten(`a.${language}`, old, queryOf(language, before, after))).toEqual({ text: fresh, skips: [] });
});

/** The text after repeating the edit at the cursor, with the count that was promised. */
function repeated(file, saved, marked) {
  return using(file, unmarked(marked), '', (document) => {
    const found = document.repetitionAt(marked.indexOf('‸'), saved);
    const built = found && doTask(document, { ...found, rewrites: true }).built;
    return built && [found.count, applyEdits(unmarked(marked), built.edits)];
  });
}

test.each([
  [
    'what is done already stays',
    'a.js',
    'f(1);\nf(2);\nawait f(3);\n',
    'aw‸ait f(1);\nf(2);\nawait f(3);\n',
    1,
    'await f(1);\nawait f(2);\nawait f(3);\n',
  ],
  [
    'a swap is not swapped back',
    'a.py',
    'f(1, 2); f(3, 4)\nf(5, 6)\nf(7, 8)\n',
    'f(2, 1); f(3, 4)‸\nf(6, 5)\nf(7, 8)\n',
    2,
    'f(2, 1); f(4, 3)\nf(6, 5)\nf(8, 7)\n',
  ],
  [
    'a new line in a list',
    'a.py',
    'f(\n    a,\n)\nf(b)\n',
    'f(\n    a,\n    ‸k=1,\n)\nf(b)\n',
    1,
    'f(\n    a,\n    k=1,\n)\nf(b, k=1)\n',
  ],
  [
    'two lines of one call',
    'a.js',
    'f(\n  a,\n  b,\n);\nf(c, d);\n',
    '‸g(\n  a,\n  [b],\n);\nf(c, d);\n',
    1,
    'g(\n  a,\n  [b],\n);\ng(c, [d]);\n',
  ],
  [
    'one of two edits in a list',
    'a.js',
    'x = [\n  f(1),\n  h(2),\n  f(3),\n];\n',
    'x = [\n  ‸g(1),\n  k(2),\n  f(3),\n];\n',
    1,
    'x = [\n  g(1),\n  k(2),\n  g(3),\n];\n',
  ],
  [
    "a block's head",
    'a.py',
    'if a.has_key(b):\n    c.has_key(d)\n',
    'if ‸b in a:\n    c.has_key(d)\n',
    1,
    'if b in a:\n    d in c\n',
  ],
  [
    'a receiver that the file imports',
    'a.py',
    'import yaml\nyaml.load(a)\nself.load(b)\nyaml.load(c)\n',
    'import yaml\n‸yaml.safe_load(a)\nself.load(b)\nyaml.load(c)\n',
    1,
    'import yaml\nyaml.safe_load(a)\nself.load(b)\nyaml.safe_load(c)\n',
  ],
  ['a name, and no member', 'a.py', 'f(a)\ng(a, b.a)\n', 'f(‸c)\ng(a, b.a)\n', 1, 'f(c)\ng(c, b.a)\n'],
  ['a deleted statement', 'a.js', 'debug();\na();\ndebug();\n', '‸a();\ndebug();\n', 1, 'a();\n'],
  ['a file saved with other line endings', 'a.py', 'f(1)\r\nf(2)', '‸g(1)\nf(2)\n', 1, 'g(1)\ng(2)\n'],
  [
    'a script in a page',
    'a.html',
    '<p>f(0)</p><script>\nf(1);\nf(2);\n</script>',
    '<p>f(0)</p><script>\n‸g(1);\nf(2);\n</script>',
    1,
    '<p>f(0)</p><script>\ng(1);\ng(2);\n</script>',
  ],
])('repeats an edit: %s', (_, file, saved, marked, ...expected) =>
  expect(repeated(file, saved, marked)).toEqual(expected),
);

test('finds the edit in the middle of a long file, and only on its line', () => {
  const filler = 'other(1)\n'.repeat(2000);
  const saved = `${filler}f(1)\n${filler}f(2)\n`;
  expect(repeated('a.py', saved, `${filler}‸g(1)\n${filler}f(2)\n`)?.[0]).toBe(1);
  expect(repeated('a.py', saved, `${filler}g(1)\n‸${filler}f(2)\n`)).toBeUndefined();
});

test('an argument after a spread one is not taken for the second', () =>
  expectSkip('a.js', 'read(:[a:arg], :[b:arg])', 'read(:[a]).then(:[b])', 'read(...all, x);', /spread argument/));
