import { partsOf } from '../../server/engine/parts';
import { applyEdits } from '../../server/text/span';
import {
  expectRewrite,
  expectSkip,
  matches,
  open,
  painted,
  reported,
  rewritten,
  ruleSetOf,
  using,
} from '../support/engine';
import { seeded } from '../support/random';

const CS = '<%@ Page Language="C#" %>\n';

const piecesOf = (document) =>
  partsOf(document.root, { quoted: false })
    .slice(1)
    .map(({ part }) => `${part.language.id}:${part.text.toString().trim()}`);
const pieces = (file, text) => using(file, text, '', piecesOf);
const bare = (file, text) => rewritten(file, text, { rules: ['remove-comments'] });

describe('ASP.NET', () => {
  test.each([
    ['<%@ Page Language="vb" %>', 'visual-basic'],
    ["<%@ Register Src='a.vb' %><%@ control\n  language = 'c#' %>", 'csharp'],
    ['<%@ Master CodeBehind="a.master.vb" %>', 'visual-basic'],
    ['<%-- <%@ Page Language="VB" %> --%><%@ Page CodeFile="a.aspx.cs" %>', 'csharp'],
    ['<script language="VB" runat="server"></script>', 'visual-basic'],
    ['<%@ Page Language="JScript" %>', 'unknown-code'],
  ])('%s makes the code %s', (head, id) => expect(pieces('a.aspx', `${head}<%= a %>`)).toEqual([`${id}:a`]));

  test('finds each kind of code, wherever it stands', () =>
    expect(
      pieces(
        'a.aspx',
        `${CS}<% a %><%: b %><p c="<%#: c %>"><%$ d %><!-- <%= e %> --><%-- <%= f %> --%><% "%>" %>
        <script src="<%= g %>">h(<%= i %>)</script><script runat=server>j("<%")</script>`,
      ).join(' '),
    ).toBe('csharp:a csharp:b csharp:c csharp:e csharp:" csharp:g javascript:h(<%= i %>) csharp:i csharp:j("<%")'));

  test('reads a handler as code', () => {
    const head = '<%@ WebHandler Language="C#"\n  Class="A" %>\n';
    expect(pieces('a.ashx', `${head}class A { string b = "<%= c %><script>d</script>"; }`)).toHaveLength(1);
    expect(reported('a.ashx', `${head}class A { List<int> b = f(1; }`)).toEqual(['unmatched-bracket:(']);
  });

  test("the server's code in a script is not JavaScript's", () => {
    const text = `${CS}<script>f(1); a = <%= f(2) %>;</script><script runat="server">int b = f(3);</script>`;
    const changedBy = (id) =>
      using('a.aspx', text, '', (document) => {
        const choice = { language: ruleSetOf().languages.named(id), named: true };
        return partsOf(document.root, { quoted: false, choice }).map(({ part }) => part.language.id);
      });
    expect([changedBy('javascript'), changedBy('csharp')]).toEqual([['javascript'], ['csharp', 'csharp']]);
    expectRewrite('a.aspx', 'f(:[x])', 'g(:[x])', text, text.replaceAll('f(', 'g('));
  });

  test.each([
    ['<%= f(a) %>', 'g(:[x])', /does not name/],
    ['<%@ Page Language="JScript" %><%= f(a) %>', 'g(:[x])', /neither/],
    [`${CS}<%= f(a) %>`, 'g(:[x], "%>")', /would end/],
    [`${CS}<%f(--a);%>`, ':[x]', /would end/],
    [`${CS}<% if (a) %><% f(b); %>`, '', /no braces/],
    [`${CS}<%= f(a)`, 'g(:[x])', /never closed/],
    [`${CS}<asp:Label Text="<%# f(a) %>" />`, 'g(:[x], "b")', /quote/],
    [`${CS}<script>a = '<%= b /* it's */ %>' + ' f(c) ';</script>`, 'g(:[x])', /hides/],
  ])('%s is not rewritten to %s', (text, template, reason) => expectSkip('a.aspx', 'f(:[x])', template, text, reason));
});

test.each([
  ['a.aspx', `${CS}<%= 2 * § %><% if (¶) { %><% } %>`],
  ['a.aspx', "<%@ Page Language='VB' %><%= 2 * § ' f(c) %>"],
  ['a.mako', '${2 * § | h}\n% if ¶:\n% endif\n<%\n  c = "%>" * §\n%><%text>${f(c)}</%text>'],
  ['a.mako', '% if 2 * § and \\\r\n  2 * §:\r\n% endif'],
  ['a.tpl', '{if $c}{§|d}{/if}{php}echo 2 * §;{/php}{literal}{f(c)}{/literal}{$c|d:"\nf(e)"}'],
  ['a.ftl', '<#function f(c)></#function>${§?c}<#if (c > 2 * §)>${r"\\" + "f(c)"}</#if>'],
])('a rewrite in %s keeps the grouping (%#)', (file, text) =>
  expectRewrite(
    file,
    'f(:[x])',
    ':[x]',
    text.replace(/[§¶]/g, 'f(a + b)'),
    text.replaceAll('§', '(a + b)').replaceAll('¶', 'a + b'),
  ),
);

test.each([
  ['a.mako', '${f(a | b)}', /would end/],
  ['a.tpl', '{if $a}{f(a)}{/if}', /would end/],
  ['a.ftl', '<#if f(a > b)></#if>', /would end/],
  ['a.ftl', '<#assign a = 1><@m f(a + b) />', /only a space/],
  ['a.tpl', '{if $a}{assign "b" f($c + 1)}{/if}', /only a space/],
  ['a.j2', '{{f(-a)}}', /would end/],
])('%s keeps the call in %s', (file, text, reason) => expectSkip(file, 'f(:[x])', ':[x]', text, reason));

test.each([
  ['a.tpl', '{if $a}{$a->f($b)}{/if}'],
  ['a.ftl', '<#if a?f(b)></#if>'],
])('a member in %s is not unwrapped to a name', (file, text) =>
  expect(rewritten(file, text, { pattern: 'f(:[x])', template: ':[x]' }).text).toBe(text),
);

describe('remove-comments', () => {
  test.each([
    ['a.aspx', `${CS}«  <%-- a --%>\n»b«<%-- c --%>»d<pre>\n «<%-- e --%>»\n</pre><!-- <%= f %> -->`],
    ['a.aspx', `${CS}<script>a = 'b«<%-- c --%>»';</script><% d();« // e »%>`],
    ['a.mako', 'a\\\n«  ## b\\\nc\n»d «<%doc>e</%doc>»\n<%\n  f = """\n## g"""«  # h»\n%>'],
    ['a.tpl', "{if $a == '{*'}b «{* c *}\n»d{/if}{if $e == 'f'} «{* 'g' *}»{/if}"],
    ['a.ftl', '${a}\n«  <#-- b -->\n»c «<#-- d -->» e\n<#assign f = [1,« <#-- g -->» 2]>'],
    ['a.ftl', '«<#-- a -->\n»\n<#assign b = 1>'],
  ])('leaves what %s writes (%#)', (file, marked) =>
    expect(bare(file, marked.replace(/[«»]/g, ''))).toEqual({ text: marked.replace(/«[^»]*»/g, ''), skips: [] }),
  );

  test.each([
    ['a.aspx', `${CS}<<%-- a --%>%`, /read as one/],
    ['a.aspx', `${CS}<asp:Label Text="<%-- a --%>" />`, /in a tag/],
    ['a.mako', '<%doc>a</%doc>% b', /read as one/],
    ['a.tpl', '{strip}a {* b *} {$c}{/strip}', /strip/],
    ['a.ftl', '<#-- a -->\nb\n  <#if c>\n</#if>', /other white space/],
  ])('refuses one that matters in %s (%#)', (file, text, reason) =>
    expect(bare(file, text)).toEqual({ text, skips: [expect.stringMatching(reason)] }),
  );
});

test.each([
  [
    'a.aspx',
    [
      CS,
      '<%@ Page Language="VB" %>',
      '<script>',
      '<script runat=server>',
      '</script>',
      '<%',
      '<%=',
      '%>',
      '<%--',
      '--%>',
      '<p a=',
      '>',
      '<%@ WebHandler %>',
    ],
  ],
  ['a.mako', ['${', '}', '{', '|', '<%', '%>', '% if ', '##', '"""', '<%text>', '</%text>', '\\']],
  ['a.tpl', ['{if ', '{$a', '{', '}', '{*', '*}', '{php}', '{/php}', '{literal}', '{/literal}']],
  ['a.ftl', ['<#if ', '<@a ', '${', '}', '>', '<#--', '-->', '[#if ', ']']],
])('%s, when edited, equals a fresh one', (file, own) => {
  const words = [...own, ...own, 'f(', ')', '"', "'", ' a ', '\n', '\n', '\n'];
  const head = file === 'a.tpl' ? '{if $a}{/if}\n' : file === 'a.ftl' ? '<#if a></#if>\n' : '';
  for (let seed = 0; seed < 8; seed++) {
    const random = seeded(seed);
    const some = (count) => Array.from({ length: count }, () => words[random.below(words.length)]).join('');
    let text = head + some(40);
    const document = open(file, text, '', 16);
    for (let step = 0; step < 8; step++) {
      painted(document);
      const from = head.length + random.below(text.length - head.length + 1);
      const edit = { from, to: Math.min(text.length, from + random.below(8)), text: some(random.below(3)) };
      document.edit(edit);
      text = applyEdits(text, [edit]);
      const viewOf = (each) => [text, painted(each), piecesOf(each)];
      expect(viewOf(document)).toEqual(using(file, text, '', viewOf));
    }
    document.dispose();
  }
});

test("a new directive changes the language of a script's server code", () =>
  using('a.aspx', `${CS}<script>a = <%= b %></script>`, '', (document) => {
    expect(piecesOf(document).at(-1)).toBe('csharp:b');
    document.edit({ from: CS.indexOf('C#'), to: CS.indexOf('C#') + 2, text: 'VB' });
    expect(piecesOf(document).at(-1)).toBe('visual-basic:b');
  }));

test.each([
  ['a.aspx', '<%@ WebHandler '],
  ['a.mako', '<%a b="c" '],
  ['a.tpl', '{a \\"}'],
  ['a.ftl', '<#a <#--'],
])('%s is read past a long run of %s', (file, opener) =>
  expect(matches(file, 'needle', `needle\n${opener.repeat(5000)}\n`)).toEqual(['needle']),
);
