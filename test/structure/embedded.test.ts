import {
  expectAction,
  expectNoAction,
  expectRewrite,
  expectSkip,
  matches,
  open,
  reported,
  rewritten,
  rules,
  using,
} from '../support/engine';
import { folderWith, nestlight, read } from '../support/folders';

const PAGE = '<p>keep(a)</p>\n<script\n  lang="ts">\nx = 2 * keep(b + c as T); // keep(d)\n</script>\n';
const PROSE = 'keep(a)\n\n```python\nx = 2 * keep(b + c)\n```\n';

describe("a page's code", () => {
  test('is searched and rewritten as its own language', () => {
    expect(matches('a.vue', 'keep(:[x])', PAGE)).toEqual(['keep(a)', 'keep(b + c as T)']);
    expectRewrite('a.vue', 'keep(:[x])', ':[x]', PAGE, PAGE.replace('keep(a)', 'a').replace('keep(b', '(b'));
  });

  test("moves with a match of the host's that holds it", () =>
    expectRewrite('a.html', 'k(:[x])', 'j(:[x])', 'k(<script>k(1)</script>)', 'j(<script>j(1)</script>)'));

  test('is not ended by its own rewrite', () =>
    expectSkip('a.html', 'k(:[x])', 'k("</script>")', '<script>k(1)</script>', /would end the embedded code/));

  test("is left alone by the host's actions", () =>
    expect(
      rewritten('a.html', '<!-- a --><script>s = "<!-- b -->" /* c */</script>', { rules: ['remove-comments'] }).text,
    ).toBe('<script>s = "<!-- b -->"</script>'));

  test('is checked, unless it is a template', () => {
    expect(reported('a.html', '<style>a { b: c\n d: e; }</style><script>x = /[(]/; f(</script>')).toEqual([
      'css-missing-semicolon:b: c',
      'unmatched-bracket:(',
    ]);
    expect(reported('a.html', '<script>{% if a %} f( {% else %} g( {% endif %} )</script>')).toEqual([]);
  });

  test('gives a finding once, though the host sees it too', () =>
    expect(reported('a.html', '<script>kelp</script>', rules('id: k, words: [kelp], message: m'))).toEqual(['k:kelp']));

  test('is still its own language when its painting is off', () => {
    const document = open('a.html', '<script>"k(1)"</script>', 'disable: [embedded-code, tag-pairs]');
    expect([document.tokens(), document.search({ pattern: 'k(:[x])' })]).toEqual([[], []]);
  });
});

describe('quoted code', () => {
  test('is searched, but not rewritten or checked', () => {
    expect(matches('a.md', 'keep(:[x])', PROSE)).toEqual(['keep(a)', 'keep(b + c)']);
    expectRewrite('a.md', 'keep(:[x])', ':[x]', PROSE, PROSE.replace('keep(a)', 'a'));
    expect(reported('a.sh', 'cat <<JSON\n[1,]\nJSON\n')).toEqual([]);
  });

  test('takes an action at the cursor', () => {
    expectAction('unwrap-call', 'a.md', '```js\nx = 2 * ke‸ep(/[(]/ + c)\n```\n', '```js\nx = 2 * (/[(]/ + c)\n```\n');
    expectNoAction('remove-comments', 'a.md', '```txt\n<!-- ‸a -->\n```\n');
  });

  test('is rewritten when its language and its file are both named', () => {
    const folder = folderWith({ 'a.md': PROSE, 'b.vue': PAGE });
    expect(nestlight(folder, ['unwrap', 'keep', '--write', '-l', 'python']).status).toBe(1);
    nestlight(folder, ['rewrite', 'keep(:[x])', ':[x]', '--write', '-l', 'python', 'a.md']);
    nestlight(folder, ['rewrite', 'keep(:[x])', ':[x]', '--write', '-l', 'typescript']);
    expect([read(folder, 'a.md'), read(folder, 'b.vue')]).toEqual([
      PROSE.replace('keep(b', '(b'),
      PAGE.replace('keep(b', '(b'),
    ]);
  });

  test('a regex sees it, once', () =>
    expect(rewritten('a.md', PROSE, { pattern: 'keep', regex: true, template: 'k' })).toEqual({
      text: PROSE.replaceAll('keep', 'k'),
      skips: [],
    }));
});

test('a new fence at the top redoes no other', () => {
  const document = open('a.md', '```c\nf(1);\n```\n'.repeat(50));
  const children = () => document.root.embeds.all(true).map(({ part }) => part);
  document.root.update();
  const before = children();
  document.edit({ from: 0, to: 0, text: '```lua\nf()\n```\n' });
  document.tokens();
  expect(
    children()
      .slice(1)
      .every((child, at) => child === before[at]),
  ).toBe(true);
});

describe("a host's own code in embedded code", () => {
  const UNWRAP = { pattern: 'keep(:[x])', template: ':[x]' };

  test.each([
    'z = <?php echo keep($a . $b) * 2 ?>;',
    'y = <%= 2 * keep(a + b) %>;',
    'y = {{ keep(3) }};',
    'y = {{ f({a: {b: "}}"}}, keep(3)) }};',
    'x = 2 * keep({{ a }});',
    'x = 2 {{ operator }} keep(a + b);',
    '{% set a = keep(1) %}',
    'x = @json(keep($a));',
  ])('stops a rewrite in a page: %s', (code) =>
    expectSkip('a.html', 'keep(:[x])', ':[x]', `<script>${code}</script>`, /template code/),
  );

  test('leaves the rest of the script to be rewritten', () =>
    expect(rewritten('a.html', '<script>x = keep(1); y = {{ keep(2) }}; z = keep(3);</script>', UNWRAP).text).toBe(
      '<script>x = 1; y = {{ keep(2) }}; z = 3;</script>',
    ));

  const inHeredoc = (tag, code, template) => {
    const folder = folderWith({ 'a.sh': `node <<${tag}\n${code}\nJS\n` });
    const { stderr } = nestlight(folder, ['rewrite', 'keep(:[x])', template, '--write', '-l', 'js', 'a.sh']);
    return [read(folder, 'a.sh').split('\n')[1], /expan/.test(stderr)];
  };

  test.each([
    ['f(2 * keep($b))', ':[x]'],
    ['x = $(keep(1))', ':[x]'],
    ['f(keep("\\\\"))', ':[x]'],
    ['f(keep(1))', '`v${:[x]}`'],
    ['f(keep(1))', '$(:[x])'],
  ])('stops one in a heredoc, unless its tag is quoted: %s to %s', (code, template) => {
    expect(inHeredoc('JS', code, template)).toEqual([code, true]);
    expect(inHeredoc("'JS'", code, template)).toEqual([expect.not.stringContaining('keep'), false]);
  });

  test('leaves the rest of a heredoc to be rewritten', () =>
    expect(inHeredoc('JS', 'f($a, keep(1))', ':[x]')).toEqual(['f($a, 1)', false]));
});

describe('what only looks like embedded code', () => {
  test.each([
    ['a.html', '<input placeholder="Paste a <script> tag">\n<p>1) one</p>\n<script>f()</script>'],
    ['a.html', '<img alt="the <style> element">\n<p>1) one</p>\n<script>f()</script>'],
    ['a.html', '<title>The <style> element</title>\n<p>1) one</p>\n<script>f()</script>'],
    ['a.html', '<textarea><script>1)</script></textarea><SCRIPT>f()</SCRIPT>'],
    ['a.vue', '<template><Script>1)</Script><Style>2)</Style></template><script>f()</script>'],
    ['a.vue', '<p>{{ "<!--" }}</p><script>f()</script>'],
    ['a.vue', '<script>f()</script><p>{{\n"<!--"\n}}</p>'],
    ['a.svelte', '<p>{"<!--"}</p><script>f()</script>'],
    ['a.svelte', '{@html `<script>1) ${a}</script>`}{@html "<style>" + g(a) + "</style>"}<script>f()</script>'],
    ['a.svelte', '{@html `\n<style>1)</style>\n`}<script>f()</script>'],
    ['a.md', '<!--\n```js\ng()\n```\n-->\n```js\nf()\n```\n'],
    ['a.md', '```\n<!--\n```\n```js\nf()\n```\n'],
  ])('is none in %s: %j', (file, text) => {
    const pieces = using(file, text, '', ({ root }) => {
      root.update();
      return root.embeds
        .all(true)
        .flatMap(({ part, isExpression }) => (isExpression ? [] : part.text.toString().trim()));
    });
    expect([pieces, reported(file, text)]).toEqual([['f()'], []]);
  });
});
