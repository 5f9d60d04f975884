import { expectPainted, rules, using } from '../support/engine';

const paints = (file, marked, ...items) =>
  expectPainted(file, marked, `disable: [brackets]\n${items.length ? rules(...items) : ''}`);
const outline = (file, text, ...items) => using(file, text, rules(...items), (document) => document.outline().length);

test('the newer tags count in comments and prose, and not in code or a log', () => {
  paints('a.c', 'WARN(HACK); // «fixme|HACK» «warning|WARN»(«italic|ann») «note|PERF» «note|OPTIMIZE» WARNING a hack');
  paints('a.md', '«note|perf»: we optimize');
  paints('a.log', '1 «info|INFO» WARN HACK');
});

test.each([
  ['a.py', '"""«todo|TODO»"""\nx = 1\n"""«note|NOTE»"""\ndef f(\n  a,\n):  # b\n    r"""c\r\n    «fixme|FIXME»"""\n'],
  ['a.py', "class A: '''«todo|TODO»'''\n"],
  [
    'a.py',
    'a = """TODO"""\n"TODO"\nf(  # b\n  """TODO""", {1:\n  """TODO"""}, "c"\n  """TODO""")\nd = \\\n  """TODO"""',
  ],
  ['a.ex', '@doc """\n«todo|TODO»\n"""\n@moduledoc ~S"""\n«todo|TODO»\n"""\nx = """\nTODO\n"""'],
  ['a.jl', '"""\n«todo|TODO»\n"""\nf(x) = """TODO"""'],
  ['a.graphql', 'type A {\n  """«todo|TODO»"""\n  f(\n    """«todo|TODO»"""\n    a: String = """TODO"""): Int\n}'],
  ['A.java', 'class A { String a =\n  """\n  TODO"""; }'],
])('tags count in the docstrings of %s, and in no other string: %j', (file, marked) => paints(file, marked));

test("Rust's todo!() is a tag", () => {
  paints('a.rs', 'fn f() { «todo|todo!»(); std::«todo|todo!»["todo!()"]; my_todo!(); TODO!(); todo != 1 }');
  paints('a.c', 'todo!();');
});

describe('rule files from before these tags keep their meaning', () => {
  test.each(['hack', 'warn', 'perf', 'color-literal'])("a user's %s replaces ours whole", (id) => {
    const [hack, warn, perf] = [
      ['hack', 'fixme', 'HACK'],
      ['warn', 'warning', 'WARN'],
      ['perf', 'note', 'PERF'],
    ].map(([own, style, word]) => (own === id ? word : `«${style}|${word}»`));
    for (const matcher of ['words: [KLUDGE]', 'match: KLUDGE'])
      paints('a.c', `«red|KLUDGE»; // ${hack} ${warn} ${perf} kludge:`, `id: ${id}, ${matcher}, style: red`);
  });

  test("a word that a user's rule has is painted and outlined once, as theirs", () => {
    paints('a.c', '// «todo|HACK»', 'id: todo, words: { add: [HACK] }');
    paints('a.c', '// «green|WARN»', 'id: own, words: [WARN], style: green, priority: -3');
    expect(outline('a.c', '// HACK', 'id: fixme, words: { add: [HACK] }')).toBe(1);
  });

  test.each([
    ['words: { add: [LATER] }', '«todo|todo!»(); // «todo|TODO»'],
    ['style: green', '«green|todo!»(); // «green|TODO»'],
    ['words: [LATER]', 'todo!(); // TODO'],
    ['words: { remove: [TODO] }', 'todo!(); // TODO'],
    ['words: { remove: [TODO] }, languages: [rust]', 'todo!(); // TODO'],
    ['words: { remove: [TODO] }, languages: [c]', '«todo|todo!»(); // «todo|TODO»'],
    ['inside: comment', 'todo!(); // «todo|TODO»'],
    ['languages: [python]', 'todo!(); // TODO'],
  ])('todo with %s', (keys, marked) => paints('a.rs', marked, `id: todo, ${keys}`));

  test('a scope of their own takes the place of docstrings', () => {
    paints('a.py', '"""TODO"""  # «todo|TODO»', 'id: todo, inside: comment');
    paints('a.py', 'a = "«todo|TODO»"', 'id: todo, inside: [comment, string]');
  });
});
