// The hard strings of each language.
import { Document } from '../../server/engine/document';
import { Language } from '../../server/language/language';
import { applyEdits } from '../../server/text/span';
import { expectRewrite, expectSkip, open, rewritten, ruleSetOf, using } from '../support/engine';
import { HARD_TEXTS, RUBY } from './hard-texts';

/** As a text that is too large to be parsed is read. */
function withoutGrammar(file, text, chunkLength) {
  const { spec } = using(file, '', '', ({ language }) => language);
  const language = new Language({ ...spec, grammar: undefined }, false);
  return new Document(text, { ruleSet: ruleSetOf(), language, chunkLength });
}

function expectRead(file, marked, yaml = '') {
  const text = marked.replace(/[‹›«»]/g, '');
  // With a chunk for each line, every state has to be handed on.
  const documents = [undefined, 1].map((chunkLength) => open(file, text, yaml, chunkLength));
  expectDocuments(yaml ? documents : [...documents, withoutGrammar(file, text, 1)], marked);
}

function expectDocuments(documents, marked) {
  for (const document of documents) {
    const text = document.text.toString();
    let shown = '';
    for (let at = 0; at < text.length; ) {
      const lexeme = document.root.layers.skeleton.lexemeAt(at);
      const [before, after] = lexeme?.kind === 'string' ? '‹›' : '«»';
      shown += lexeme ? before + text.slice(at, lexeme.to) + after : text[at];
      at = lexeme?.to ?? at + 1;
    }
    document.dispose();
    expect(shown).toBe(marked);
  }
}

test.each(HARD_TEXTS)('%s: %s', (file, marked) => expectRead(file, marked));

test.each(RUBY)('Ruby with no grammar: %s', (marked) => {
  const text = marked.replace(/[‹›«»]/g, '');
  expectDocuments([withoutGrammar('a.rb', text), withoutGrammar('a.rb', text, 1)], marked);
});

test("a user's language may have mirrored quotes and several kinds of interpolation", () => {
  const yaml = `languages:
  - id: mine
    files: ["*.mine"]
    strings:
      - { start: '~(?<quote><\\[|[(/])', mirrored: true, suffix: '[a-z]+', interpolation: [['#{', '}'], ['%(', ')']] }`;
  expectRead('a.mine', '‹~(a(b)i› c) ‹~<[ ] ]>› ‹~/#{›d‹}%(›e‹)/›', yaml);
});

test.each([
  ["{ open: 'q', mirrored: true }", /group named "quote"/],
  ["{ open: 'q', close: 'q', until: 'r' }", /until is only/],
  ["{ open: 'q', close: 'q', twice: true }", /twice needs mirrored/],
  ["{ open: 'q', close: 'q', suffix: '(' }", /not a valid regex/],
])('%s is refused', (delimiter, message) => {
  expect(() => open('a.mine', '', `languages: [{ id: mine, strings: [${delimiter}] }]`)).toThrow(message);
});

test.each([
  ['a.pm', 'k(1); qq[k(1)]; s{k(1)}\n{k(1)}; # k(1)\n'],
  ['a.sh', 'k(1)\n[ "$a" $op "$b" ]\ncase "$x" in a) g;; esac\n# k(1)\n'],
  ['a.cpp', 'int a = k(1); auto b = R"""(" k(1) ")""";\n'],
  ['a.R', 'k(1); r"(]" k(1) ")"\n'],
  ['a.swift', 'k(1); f(#"\\(k(1))"#)\n'],
  ['a.kt', 'val a = k(1) + $$"${k(1)}"\n'],
  ['a.php', '<?php k(1); echo "{k(1)}";\n'],
  ['a.php', '<?php k(1); echo <<<A\n" k(1)\n  A; # k(1) ?> k(1)\n'],
  ['a.cs', 'var a = k(1) + $"{{k(1)}}" + $$"""{k(1)} " k(1)""" + @"\\" + " k(1)";\n'],
  ['a.sh', 'k(1)\nx="$(case $a in b) echo "k(1)";; esac)" # k(1)\ncat <<\'A\'\n$(k(1))\nA\n'],
  ['a.pm', 'k(1); split /"k(1)/, <<A; y#k(1)#"#;\nk(1)\nA\n=pod\n\nk(1)\n'],
  ['a.rb', 'k(1); `k(1)`; a = %|k(1)|; b.sub /k(1)/, <<~"A B"\n  k(1)\n  A B\n'],
])('a rewrite of %s changes only the code', (file, text) => {
  const [query, want] = [{ pattern: 'k(1)', template: 'j(1)' }, text.replace('k', 'j')];
  expect(rewritten(file, text, query, true).text).toBe(want);
  const scanned = withoutGrammar(file, text);
  expect(applyEdits(text, scanned.rewrite(query, { force: true }).edits)).toBe(want);
  scanned.dispose();
});

test('a variable is renamed only in the strings that expand it', () => {
  expectRewrite(
    'a.kt',
    'a',
    'b',
    'val s = """\\$a""" + "\\$a" + $$"$${c} $a"\n',
    'val s = """\\$b""" + "\\$a" + $$"$${c} $a"\n',
  );
  expectRewrite(
    'a.pm',
    '$a',
    '$b',
    "f(qq{$a}, q{$a}, m'$a', <<A, <<'B');\n$a\nA\n$a\nB\n",
    "f(qq{$b}, q{$a}, m'$a', <<A, <<'B');\n$b\nA\n$a\nB\n",
  );
  expectRewrite(
    'a.sh',
    '$a',
    '$b',
    "cat <<A\n$a $(c $a) $a\nA\ncat <<'B'\n$a\nB\n",
    "cat <<A\n$b $(c $b) $b\nA\ncat <<'B'\n$a\nB\n",
  );
});

test("code in a PHP string must stay a variable's members and calls", () => {
  const text = '<?php echo "{$a->b(k(1))}";\n';
  expectRewrite('a.php', 'k(:[x])', ':[x] + 1', text, '<?php echo "{$a->b(1 + 1)}";\n');
  expectRewrite('a.php', '$a->b(:[x])', '$a->c[:[x]]', text, '<?php echo "{$a->c[k(1)]}";\n');
  expectSkip('a.php', '$a->b(:[x])', 'b($a, :[x])', text, /only a variable/);
});

test.each([
  ['a.html', '<SCRIPT LANGUAGE="VBScript">\nk(1) \' k(1) // a\n</SCRIPT>'],
  ['a.html', '<script type="text/vbscript">\nk(1) \' k(1)\n</script>'],
  ['a.html', '<script language="JavaScript">k(1) <!-- k(1)\n// k(1)\n</script>'],
  ['a.vue', '<style lang="postcss">a { b: k(1) /* k(1) */ }</style>'],
  ['a.svelte', '<style lang="text/scss">a { b: k(1) // k(1)\n}</style>'],
])('the code in %s is read in the language that its tag names: %s', (file, text) =>
  expect(rewritten(file, text, { pattern: 'k(1)', template: 'j(1)' }, true).text).toBe(text.replace('k(', 'j(')),
);
