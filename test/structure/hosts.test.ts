// Templates, documents, diffs and tables.
import { applyEdits } from '../../server/text/span';
import { expectPainted, expectRewrite, expectSkip, matches, open, reported, rewritten, using } from '../support/engine';
import { seeded } from '../support/random';

describe("a template's expressions", () => {
  test.each([
    ['a.vue', '<p :a="b" @c=\'d\' v-if="e" f="g">{{ h }}</p><!-- {{ i }} --><b v-pre>{{ j }}</b>', 'b|d|e|h'],
    ['a.svelte', '{#if a}<p b={() => { c }} d="e {f}">it\'s {`}`}</p>{:else if g}{/if}', 'a|() => { c }|f|`}`|g'],
    ['a.astro', "---\na;\n---\n<p>{b.map(() => <i>it's</i>)}</p>\n---\n", "a;|b.map(() => <i>it's</i>)"],
    ['a.j2', '{%- if a -%}{{ "}}" }}{# {{ b }} #}{% raw %}{{ c }}{% endraw %}{{ {d: {e: 1}} }}', 'a|"}}"|{d: {e: 1}}'],
    ['a.erb', '<% if a -%><p b="<%= c %>"><%# d %><%% e %></p><% end %>', 'if a|c|end'],
  ])('are found in %s', (file, text, pieces) => {
    const found = using(file, text, '', ({ root }) => {
      root.update();
      return root.embeds.all(false).map(({ part }) => part.text.toString().trim());
    });
    expect([found.filter(Boolean).join('|'), reported(file, text)]).toEqual([pieces, []]);
  });

  test('are painted as code', () => expectPainted('a.erb', '(a) <%= f«depth1|(»b«depth1|)» «comment|# »«todo|TODO»%>'));

  test('have their own strings', () => expect(matches('a.vue', 'f(:[a])', '{{ f(1) + "f(2)" }}')).toEqual(['f(1)']));

  test.each([
    ['a.vue', '<p :a="2 * f(b + c)">{{ f(d) }}</p>', '<p :a="2 * (b + c)">{{ d }}</p>'],
    ['a.svelte', '{#if !f(a || b)}{/if}', '{#if !(a || b)}{/if}'],
    ['a.astro', '<p>{f(a + b).c}</p>', '<p>{(a + b).c}</p>'],
    ['a.j2', '{{ f(a + b)|upper }}', '{{ (a + b)|upper }}'],
    ['a.erb', '<%= f(a + b).c %>', '<%= (a + b).c %>'],
  ])('keep their grouping in %s', (file, before, after) => expectRewrite(file, 'f(:[a])', ':[a]', before, after));

  test.each([
    ['a.svelte', 'g({ b: :[a] })', '<p>{f(1)}</p>', '<p>{g({ b: 1 })}</p>'],
    ['a.j2', 'g(:[a], "}}")', '{{ f(1) }}', '{{ g(1, "}}") }}'],
  ])('may get a closer that ends nothing in %s', (file, template, before, after) =>
    expectRewrite(file, 'f(:[a])', template, before, after),
  );

  test.each([
    ['a.vue', 'g(:[a], "b")', '<p :a="f(1)"></p>'],
    ['a.vue', 'g({b: {c: :[a]}})', '{{ f(1) }}'],
    ['a.vue', 'b = {c: :[a]}', '{{f(1)}}'],
    ['a.erb', 'g(:[a], "%>")', '<%= f(1) %>'],
  ])('get none that ends them in %s: %s', (file, template, text) =>
    expectSkip(file, 'f(:[a])', template, text, /would end/),
  );

  test('are not emptied', () => expectSkip('a.svelte', 'f(:[a])', '', '<p>{f(1)}</p>', /cannot be empty/));

  test("are not checked, but a page's script is", () =>
    expect(reported('a.vue', '<p :a="f(">{{ g[ }}</p><script>h]</script>')).toEqual(['unmatched-bracket:]']));
});

/** Each fold as `first-last`, and the outline with each child's names in brackets. */
function layoutOf(file, text) {
  const names = (symbols) =>
    symbols.map(({ name, children }) => name + (children.length ? `[${names(children)}]` : '')).join();
  return using(file, text, '', (document) => [
    document
      .folds()
      .map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`)
      .join(' '),
    names(document.outline()),
  ]);
}

test.each([
  ['a.org', '* A\na\n** B\n*b* c\n* C\nc\n', '0-3 2-3 4-5', 'A[B],C'],
  ['a.rst', '===\nA\n===\n\nB\n-\nb\n\nNo title\n--\n\nC\n-\nc\n', '0-13 4-9 11-13', 'A[B,C]'],
  ['a.typ', '= A\n`\n= no\n`\n== B\nb\n= C\nc\n', '0-5 4-5 6-7', 'A[B],C'],
  [
    'a.diff',
    'diff --git a/x b/x\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n--- a\n+b\n@@ -9 +9 @@\n-c\ndiff --git a/y b/y\nold mode 1\n',
    '0-7 3-5 6-7 8-9',
    'b/x[@@ -1 +1 @@,@@ -9 +9 @@],b/y',
  ],
])('%s has its sections, with either line ending', (file, text, folds, outline) => {
  expect(layoutOf(file, text)).toEqual([folds, outline]);
  expect(layoutOf(file, text.replaceAll('\n', '\r\n'))).toEqual([folds, outline]);
});

test.each([
  ['a.org', '(a)\n#+BEGIN_SRC python :results none\nf«depth1|(»b«depth1|)» ]\n#+END_SRC\n(c)'],
  ['a.rst', '(a)\n\n.. code-block:: python\n   :caption: (b)\n\n   f«depth1|(»b«depth1|)» ]\n\n(c)'],
  ['a.typ', '```py\nf«depth1|(»b«depth1|)» ]\n```\n'],
])('a code block in %s is painted and searched, but neither checked nor rewritten', (file, marked) => {
  const text = marked.replace(/«\w+\||»/g, '');
  const query = { pattern: 'f(:[a])', template: 'g(:[a])' };
  expectPainted(file, marked);
  expect([matches(file, query.pattern, text), reported(file, text)]).toEqual([['f(b)'], []]);
  expect(rewritten(file, text, query).text).toBe(text);
});

test.each([
  ['a.diff', '--- a\n+++ b\n«heading|@@ -1 +1 @@» f\n«red|--- c»\n d\n«green|+e»\n-- \nsignature\n'],
  ['a.csv', '«depth1|a»,«depth2|"b,""c»\n«depth2|d"»,«depth3|e»\r\n,«depth2|5"»,«depth3|f»\n'],
  ['a.csv', '«depth1|"a,b,c"»;«depth2|d»\n«depth1|1,5»;«depth2|2»\n'],
  ['a.csv', `${','.repeat(6000)}«depth1|a»`],
  ['a.tsv', '«depth1|a,b,c»\t«depth2|d»\n'],
])('is painted by line or column, case %#: %s', (file, marked) => expectPainted(file, marked));

// In each of these, text in one place decides what is found in another.
test.each([
  ['a.csv', 'a|a|,|,|;|;|\t|"|""|\n|\r\n'],
  ['a.rst', 'A\n|\nA\n=\n|\nB\n-\n|\n===\n|\n|\n|\n.. code:: c\n|  f(a)\n|.. a\n|  '],
  ['a.org', '\n* A\n|\n** B\n|\n#+begin_src c\n|\n#+end_src\n|f(a)|\n|# '],
  ['a.typ', '\n= A\n|\n== B\n|```c\n|```|`|f(a)|\n|/*|*/'],
  ['a.diff', 'diff a b\n|--- a\n|+++ b\n|@@ -1 +1 @@\n|-a\n|+b\n| c\n|\n|-- \n|x'],
  ['a.py', 'x = 1,\n|x = 1,\n|y = 2,\n|x = ()\n|f(*y)\n|\n|\n|# |pass\n|(|)'],
  ['a.psql', 'select |a,| from |create table t |(|)|\n|\n|--|/*|*/'],
  ['a.tex', '{|}|!|!|\n|\n|a|\\MakeShortVerb{\\!}|\\mintinline{c}|\\begin{code}|\\end{code}'],
  ['a.vue', '<p |:a="|"|>|</p>|{{|}}|f(a)|\n|\n|v-pre |<script>|</script>|<!--|-->'],
  ['a.svelte', '{|}|{#if |{/if}|"|`|f(a)|\n|\n|<p>|</p>|<script>|</script>'],
  ['a.astro', '---\n|{|}|"|f(a)|\n|\n|<p>|</p>|<p is:raw>'],
  ['a.j2', '{{|}}|{% if |%}|{% raw %}|{% endraw %}|{% endif %}|{#|#}|"|f(a)|\n|\n'],
  ['a.erb', '<%|<%=|<%#|%>|"|f(a)|\n|\n|<script>|</script>'],
])('an edited %s equals a fresh one', (file, pieces) => {
  const answers = (document) => [document.tokens(), document.diagnostics(), document.folds(), document.outline()];
  for (let seed = 0; seed < 5; seed++) {
    const random = seeded(seed);
    const soup = (count) => Array.from({ length: count }, () => random.pick(pieces.split('|')));
    const parts = soup(30);
    const edited = open(file, parts.join(''), '', 4 + random.below(30));
    for (let step = 0; step < 12; step++) {
      const [at, added] = [step % 3 ? random.below(parts.length + 1) : 0, soup(random.below(3))];
      const [before, from] = [parts.join(''), parts.slice(0, at).join('').length];
      const edit = {
        from,
        to: from + parts.splice(at, random.below(3), ...added).join('').length,
        text: added.join(''),
      };
      edited.edit(edit);
      edited.settle();
      edited.parseAfresh();
      const text = applyEdits(before, [edit]);
      expect([text, answers(edited)]).toEqual([text, using(file, text, '', answers)]);
    }
    edited.dispose();
  }
});
