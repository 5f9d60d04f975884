import { runExample } from '../../server/engine/examples';
import { expectAction, expectPainted, reported, ruleSetOf, rules, using } from '../support/engine';

const raw = String.raw;

describe('built-in rules', () => {
  // An example has no saved text to differ from, so repeat-edit has tests instead.
  test.each([...ruleSetOf().rules.keys()].filter((id) => id !== 'repeat-edit'))(
    '%s has examples, and they pass',
    (id) => {
      const rule = ruleSetOf().rules.get(id);
      expect(rule.examples.length).toBeGreaterThan(0);
      expect(rule.examples.flatMap((example) => runExample(ruleSetOf(), rule, example))).toEqual([]);
    },
  );

  test.each([
    ['a.c', 'f«depth1|(»a«depth2|[»0«depth2|]», "("«depth1|)»; // «todo|TODO»(«italic|me») TODOS'],
    ['a.rs', '«comment|/* a »«depth2|/* »«todo|TODO»«depth2| */»«comment| */» /* b */'],
    ['a.tex', raw`«red|{\color{BrickRed} a »«blue|{\color[HTML]{0000FF} b}»«red|}» (c)`],
    ['a.log', '1 «info|INFO» no ERROR\n2 [«warning|warn»] level=\n«onRed|3 level=»«error onRed|fatal»'],
    ['a.html', '<«depth1|script»>«keyword|let» a = «string|"TODO"»</«depth1|script»> TODO <!-- «todo|TODO» -->'],
    ['a.md', '«todo|TODO»\n````md\n```py\nTODO = «number|1»\n```\n````'],
    ['a.f90', '«macro|!$»«normal| n = f(4) »! «todo|TODO»'],
  ])('paint %s', (file, marked) => expectPainted(file, marked));

  test.each([
    ['a.c', 'void f() { g(1, h(2); }', ['unmatched-bracket:(']],
    ['a.c', '#if A\nvoid f(int a) {\n#else\nvoid f() {\n#endif\n}\n#define B {\n#if 0\n(\n#endif', []],
    ['a.h', '#ifdef __cplusplus\nextern "C" {\n#endif\nONLY_CPP(})', []],
    ['a.h', '#ifndef A\n#define A\nstruct B {\nint c;\n#endif', ['unmatched-bracket:{']],
    ['a.c', '#else\n#endif', ['unmatched-conditional:#else', 'unmatched-conditional:#endif']],
    ['a.js', 'f(a];', ['unmatched-bracket:(', 'unmatched-bracket:]']],
    ['a.c', '#define pair(a, b) a b\nvoid f() { pair(1,); }', []],
    ['a.f90', 'use m, only: a, &\n  write(formatted), b', []],
    ['a.f', '   10 WRITE(6,*), K', ['fortran-io-comma:,']],
    [
      'a.py',
      "__all__ = 'a',\nb = 1,\n# nestlight-ignore trailing-comma\nc = 1,\nd = 1,  # nestlight-ignore other",
      ['trailing-comma:,', 'trailing-comma:,'],
    ],
  ])('report in %s: %j', (file, text, found) => expect(reported(file, text)).toEqual(found));
});

describe('overlapping regions', () => {
  test('the shorter wins, and attributes add up', () => {
    expectPainted(
      'a.txt',
      '«red bold|a»«blue bold italic|b»«red bold|c»',
      rules('id: in, match: b, style: blue italic', 'id: out, match: abc, style: red bold'),
    );
  });
  test('priority comes before length', () => {
    expectPainted(
      'a.txt',
      '«red|abc»',
      rules('id: out, match: abc, style: red, priority: 1', 'id: in, match: b, style: blue'),
    );
  });
  test('the later rule wins a tie, and backgrounds are settled apart', () => {
    expectPainted(
      'a.txt',
      '«blue onRed|a»',
      rules('id: one, match: a, style: red onRed', 'id: two, match: a, style: blue'),
    );
  });
});

test('regions nested very deep are painted as shallow ones are', () => {
  const yaml = rules("id: n, start: '<', end: '>', nested: true, style: byDepth", 'id: x, words: [x], style: bold');
  const opening = Array.from({ length: 200 }, (_, at) => `«depth${(at % 6) + 1}|<»`);
  const closing = opening.map((each) => each.replace('<', '>')).reverse();
  expectPainted('a.txt', `${opening.join('')}«depth2 bold|x»${closing.join('')}`, yaml);
});

describe('scopes', () => {
  test('a matcher sees each comment as the whole text', () => {
    expectPainted('a.js', 'a // b «red|c»\nd /* e */', rules(raw`id: last, match: '\w$', inside: comment, style: red`));
  });
  test('an end must lie in code too', () => {
    expectPainted('a.py', '«red|do "od" od» od', rules('id: loop, start: do, end: od, inside: code, style: red'));
  });
  test('a disabled rule still serves inside', () => {
    expectPainted(
      'a.txt',
      'x <«red|x»>',
      `disable: [tag]\n${rules("id: tag, start: '<', end: '>', style: blue", 'id: x, words: [x], inside: tag, style: red')}`,
    );
  });
  test('globs are relative to the rule file', () => {
    const yaml = rules("id: x, words: [x], files: ['src/**'], notFiles: ['*.md'], style: red");
    for (const [file, marked] of [
      ['src/a/b.txt', '«red|x»'],
      ['lib/src/b.txt', 'x'],
      ['src/b.md', 'x'],
    ])
      expectPainted(file, marked, yaml);
  });
  test('columns are screen columns', () => {
    expectPainted('a.txt', '\t«red|a»b\n界界«red|a»b', `tabWidth: 4\n${rules('id: box, columns: [5, 5], style: red')}`);
  });
  test('a regex with \\n sees maxLines lines, whatever their endings', () => {
    expectPainted('a.txt', '«red|a»\r\n«red|b»\ra\n\nb', rules(raw`id: ab, match: 'a\n+b', maxLines: 2, style: red`));
  });
  test('a pattern can look inside comments', () => {
    expectPainted(
      'a.py',
      'see # «red|see(a (b))»',
      rules("id: see, pattern: 'see(:[x])', inside: comment, style: red"),
    );
  });
});

describe('effects', () => {
  test('an unclosed region has no fix', () => {
    const yaml = rules("id: b, start: '<b>', end: '</b>', fix: '*:[body]*'");
    expectAction('b', 'a.txt', '<b>‸a</b>', '*a*', yaml);
    expectAction('b', 'a.txt', '<b>‸a', undefined, yaml);
  });
  test('sections nest in the outline, with tags', () => {
    const names = (entries) => entries.map(({ name, children }) => [name, ...names(children)]);
    expect(
      using('a.tex', '\\section{A}\n\\subsection{B}\n% TODO more\n\\section{C}', '', (document) =>
        names(document.outline()),
      ),
    ).toEqual([['A', ['B', ['TODO more']]], ['C']]);
  });
  test('brackets and comments fold', () => {
    const folds = using('a.c', '// a\n// b\nvoid f() {\n  g(1,\n    2);\n}\n', '', (document) => document.folds());
    expect(folds.map(({ firstLine, lastLine }) => [firstLine, lastLine])).toEqual([
      [0, 1],
      [2, 4],
      [3, 4],
    ]);
  });
  test('explain names the winner', () => {
    const lines = using(
      'a.txt',
      'abc',
      rules('id: out, match: abc, style: red', 'id: in, match: b, style: blue'),
      (document) => document.explain(1),
    );
    expect(lines).toEqual([
      'language: text, in prose',
      'region 1:1-1:4: out, defined at rules.yaml:2: red',
      'region 1:2-1:3: in, defined at rules.yaml:3: blue',
      'style: blue (colour from in)',
    ]);
  });
  test('markers of your own can embed a language', () => {
    expectPainted(
      'a.txt',
      'return\n{{{\n«keyword|return» «string|"x"»\n}}}',
      rules(raw`id: snippet, start: '\{\{\{', end: '\}\}\}', embed: python`),
    );
  });
  test('embeds stop at three levels', () => {
    const deepest = (part) => {
      part.update();
      return Math.max(part.depth, ...part.embeds.all(true).map((embed) => deepest(embed.part)));
    };
    const rule = rules("id: again, start: '<', end: '>', embed: text");
    expect(using('a.txt', '< < < < < <', rule, (document) => deepest(document.root))).toBe(3);
  });
});
