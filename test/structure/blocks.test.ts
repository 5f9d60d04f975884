import { Skeleton } from '../../server/skeleton/skeleton';
import { markEndingWith, nestingsOf } from '../../server/structure/pairs/pairs';
import { previousToken } from '../../server/structure/tokens';
import { Text } from '../../server/text/text';
import { open, reported, ruleSetOf } from '../support/engine';

const lines = (...all) => `${all.join('\n')}\n`;

/** Each pair as its words, in the order of their openers, and then each lone word. */
function blocksOf(language, source) {
  const skeleton = new Skeleton(ruleSetOf().languages.named(language), new Text(source));
  try {
    skeleton.update();
    const wordOf = ({ label }) => skeleton.text.of(label);
    return [...nestingsOf(skeleton).values()].flatMap((nesting) => [
      ...nesting
        .pairs()
        .sort((a, b) => a.from - b.from)
        .map(({ opener, middles, closer }) => [opener, ...middles, closer].map(wordOf).join('…')),
      ...nesting.lone().map((mark) => `lone ${wordOf(mark)}`),
    ]);
  } finally {
    skeleton.syntax?.dispose();
  }
}

describe('block words, where no grammar can judge them', () => {
  test.each([
    [
      'fortran',
      'a word is a name, or its statement has no block',
      lines('if (a) b = 1', 'end = 1', 'do(1) = 2', 'where (a) b = 0', 'type(point) :: if', 'print *, function(1)'),
      [],
    ],
    [
      'fortran',
      'constructs are named and continued',
      lines('outer: DO i = 1, 2', 'if (a .and. &', '  b) then', 'else if (c) then', 'endif', 'END DO outer'),
      ['DO…END DO', 'if…else if…endif'],
    ],
    [
      'fortran',
      'a module procedure in an interface has no end',
      lines(
        'module m',
        'interface f',
        'module procedure g',
        'end interface',
        'contains',
        'pure real(8) function g(x)',
        'end',
        'end module',
      ),
      ['module…contains…end module', 'interface…end interface', 'function…end'],
    ],
    ['fortran-fixed', 'spaces are left out', lines('      DOWHILE(A)', '      ENDDO'), ['DOWHILE…ENDDO']],
    [
      'makefile',
      'Automake has an if',
      lines('if !A', 'a:', '\tif b; then c; \\', '  else \\', '  d; fi', 'endif'),
      ['if…endif'],
    ],
    ['robot', 'an argument starts with a word', lines('Test', '    TRY:FAIL    END'), []],
    ['fortran', 'fypp has an if too', lines('#:if A', '#:else', '#:endif'), []],
    [
      'fortran-fixed',
      'loops share a label',
      lines('      DO 10 I = 1, 2', '      DO 10 J = 1, 2', 'C     END', '   10 CONTINUE'),
      ['DO…10', 'DO…10'],
    ],
    [
      'matlab',
      'end is an index or a method',
      lines('function e = end(f)', 'if a(end), e = b{end}; else, e = s.end; end', 'end'),
      ['function…end', 'if…else…end'],
    ],
    ['matlab', 'functions have no end', lines('function a', 'for i = 1:2', 'end', 'function b'), ['for…end']],
    [
      'vim',
      'a command follows a modifier or an autocmd',
      lines(
        'keepj while a',
        'silent! endwhile',
        'au BufEnter * if a | b | endif',
        'au Syntax c',
        '  \\ if a |',
        '  \\ endif',
      ),
      ['while…endwhile', 'if…endif', 'if…endif'],
    ],
    [
      'vim',
      'a heredoc or a list holds the words',
      lines(
        'let a =<< trim END',
        '  if b',
        '  END',
        'python3 << EOF',
        'def f():',
        'EOF',
        'syn keyword a',
        '  \\ try',
        '  \\ end',
      ),
      [],
    ],
    ['vim', 'one augroup follows another', lines('augroup a', 'augroup b', 'augroup END'), ['augroup…augroup END']],
    [
      'cmake',
      'an argument looks like a command',
      lines('IF(A)', '  set(B', '    if(c)', '  )', 'else()', 'endif()'),
      ['IF…else…endif'],
    ],
    [
      'makefile',
      'a recipe has an else',
      lines('ifdef A', 'a:', '\tif b; then c; \\', '\telse d; fi', 'else ifeq (a,b)', 'endif'),
      ['ifdef…else…endif'],
    ],
    [
      'robot',
      'an inline IF has no END',
      lines('Test', '    IF    $a    Log    b', '    FOR    $a    IN    b', '        Log    END', '    END'),
      ['FOR…END'],
    ],
    [
      'sql',
      'a procedure has its own when and else',
      lines(
        'begin',
        'loop',
        'exit outer when a;',
        'if a then b; else c; end if;',
        'end loop;',
        'exception when others then null;',
        'end;',
      ),
      ['begin…exception…when…end', 'loop…end loop', 'if…else…end if'],
    ],
    [
      'sql',
      'an if has no end',
      lines('begin;', 'if a select case when b then 1 end', 'else select 2'),
      ['case…when…end'],
    ],
    [
      'xml',
      'declarations hold tags',
      '<!DOCTYPE a [<!ENTITY b "<c>"><!-- it\'s <d> -->]><größe><?e <f> ?></größe>',
      ['größe…größe'],
    ],
  ])('%s: %s', (language, _, source, expected) => expect(blocksOf(language, source)).toEqual(expected));
});

describe('unmatched-block', () => {
  test.each([
    ['a.lua', lines('local function f()', '  if a then', '    b()', 'end'), 'if'],
    ['a.lua', lines('for a in b do', '  c()', '  end', 'end'), 'end'],
    ['a.xml', lines('<a>', '<b>', '</a>'), 'b'],
    ['a.f90', lines('module m', 'contains', 'subroutine s', 'end module'), 'subroutine'],
    ['a.f90', lines('program p', 'end program p', 'end program p'), 'end program'],
    ['a.rb', lines('def a', '  b', '  end', 'end'), 'end'],
    ['a.cmake', lines('if(A)', 'foreach(a b)', 'endif()'), 'foreach'],
    ['a.rb', lines('def a', '  if b', '    c', 'end'), 'if'],
  ])('reports the lone word in %s', (file, source, word) => {
    expect(reported(file, source)).toEqual([`unmatched-block:${word}`]);
  });

  test.each([
    ['a main program has no first statement', 'a.f90', lines('print *, 1', 'end program')],
    [
      'each branch of an #if opens the block',
      'a.f90',
      lines('#ifdef A', 'subroutine s(a)', '#else', 'subroutine s', '#endif', 'end subroutine'),
    ],
    ['each branch of fypp does', 'a.f90', lines('#:if A', 'if (a) then', '#:else', 'if (b) then', '#:endif', 'end if')],
    ['an & parts two words', 'a.f90', lines('select &', 'case (a)', 'case (1)', 'end &', 'select')],
    ['a block is named data', 'a.f90', lines('data: block', 'end block data')],
    ['an extension has an end', 'a.f90', lines('subroutine s', 'structure /a/', 'end structure', 'end subroutine')],
    ['a macro is a prefix', 'a.f90', lines('ELEM function f()', 'end function')],
    ['a macro opens the block', 'a.f90', lines('#define LOOP do i=1,3', 'program p', 'LOOP', 'end do', 'end program')],
    ['an & parts one word', 'a.f90', lines('do i = 1, 2', 'en&', '&d do')],
    ['Flow has type parameters', 'a.js', lines('// @flow', 'const f = <T>(x: T): T => x;')],
    ['Lua is a template', 'a.lua', lines('{% if a %}', 'if b then', '{% else %}', 'if c then', '{% endif %}', 'end')],
    ['Ruby is one', 'a.rb', lines('<% if a %>', 'if b', '<% else %>', 'if c', '<% end %>', 'end', 'end')],
    [
      'CMake is one, in comments',
      'a.cmake',
      lines('# {% if a %}', 'if(B)', '# {% else %}', 'if(C)', '# {% endif %}', 'endif()'),
    ],
    ['an alias is named endif', 'a.php', '<?php class A { use T { a as endif; b as protected endfor; } }'],
    ['the rest is data', 'a.php', '<?php __halt_compiler(); endif; ( /* a'],
    ['the file is no markup', 'a.plist', '{ author = <guenther>; }'],
    ['each branch of a template does', 'a.xml', '{% if a %}<b c="1">{% else %}<b>{% endif %}</b>'],
  ])('is silent where %s', (_, file, source) => expect(reported(file, source)).toEqual([]));

  test('can be turned on for HTML', () =>
    expect(reported('a.html', '<div></span></div>', 'languages: [{ id: html, blockPairing: check }]')).toEqual([
      'unmatched-block:span',
    ]));
});

test('a conflict marker opens no heredoc in PHP', () => {
  expect(reported('a.php', lines('<?php', '<<<<<<< HEAD', 'a();')).join()).not.toContain('unclosed-text');
});

test.each([
  ['holds other tags', 'x = <a b={<i>c</i>} />'],
  ['starts in an earlier chunk', `x = <a\n${'  b="c"\n'.repeat(20)}/>`],
])('a tag is found from its end though it %s', (_, source) => {
  const document = open('a.jsx', source, '', 32);
  const { skeleton } = document.root.layers;
  expect(markEndingWith(skeleton, previousToken(skeleton, source.length))?.from).toBe('x = '.length);
  document.dispose();
});

test('#nullable is a directive in C#', () =>
  expect(open('a.cs', '#nullable enable\n').root.layers.skeleton.directiveAround(3)).toBe(0));

describe("the elements of a user's markup", () => {
  const declared = (names) => `languages: [{ id: q, extends: xml, files: '*.q', tags: { void: ${names} } }]`;

  test.each(['[hr, br]', 'hr br'])('may be given as %s', (names) =>
    expect(reported('a.q', '<a><hr><br></a>', declared(names))).toEqual([]),
  );

  test('are no regex', () => expect(() => ruleSetOf(declared('"hr|br"'))).toThrow(/no name of an element/));
});
