import { rewritten } from '../support/engine';

/** `⟦a|b⟧` is text that the fix changes from `a` to `b`. All else stays. */
function expectFixed(rule: string, file: string, marked: string): void {
  const side = (group: string): string => marked.replace(/⟦(.*?)\|(.*?)⟧/g, group);
  expect(rewritten(file, side('$1'), { rules: [rule] }).text).toBe(side('$2'));
}

test.each([
  '.b {\n  @apply p-1\n    hover:underline /* ; */\n    focus:outline-none\n    sm:p-2;\n  top: 0⟦|;⟧\n  left: 0⟦|;⟧\n}\n',
  `.b {\n  @apply p-1\n${'    hover:underline\n'.repeat(40)}}\n`,
  '.b {\n  a:hover\n  b:not([x=";"]) { top: 0⟦|;⟧ }\n  a:hover\n  b:focus /* ; */ { top: 0; }\n}\n',
  '.b { --data: {a: 1}; top: 0⟦|;⟧ }',
  '.b {\n  content: a\\\n}\n',
])('css-missing-semicolon: %j', (marked) => expectFixed('css-missing-semicolon', 'a.css', marked));

test.each([
  'select a, from$x, from.b⟦,|⟧ from t where a in (1⟦,|⟧);',
  'select a, /*! b */ from t;',
  'select {{ f(1,) }}, [a,)], b⟦,|⟧ from t;',
  'select (1,) = x;',
  'create function f() as $$ return g(1,) $$ language plpython3u;',
  'create function f() language plpython3u as $$ return g(1,) $$;',
  'create function f() as $$ select a⟦,|⟧ from t $$ language sql;',
  'COPY t FROM stdin;\nhello, from me\n\\.\nselect a⟦,|⟧ from t;',
  'PROMPT hello, from me\nselect 1 # a, from b\n',
])('trailing-comma in SQL: %j', (marked) => expectFixed('trailing-comma', 'a.sql', marked));

test('trailing-comma in Python leaves a starred value', () =>
  expectFixed('trailing-comma', 'a.py', 'x = y = *a,\nz = 2 * a⟦,|⟧\n'));

test.each([
  ['a.f90', "read (5, *)⟦,|⟧ x\nread (unit=u)⟦,|⟧ x\nread (form), x\nread ('(i3,i3)'), x, y\n"],
  ['a.f90', 'write(6,*) write(1), x\nreal(8) read(3, 3), x\nreal*8 write(3), x\n'],
  ['a.f90', 'integer :: a, & ! why\n\n  write(3), x\n'],
  ['a.f90', '10 IF (f(a) .and. &\n  b) &\n  write(6,*)⟦,|⟧ x; write(6,*)⟦,|⟧ y\n'],
  ['a.f', '      INTEGER A,\n     1 WRITE(3), X\n      IF (A)\n     1 WRITE(6,*)⟦,|⟧ X\n   10 WRITE(6,*)⟦,|⟧ X\n'],
])('fortran-io-comma in %s: %j', (file, marked) => expectFixed('fortran-io-comma', file, marked));

test('php-session-unregister leaves a value that looks like a statement', () =>
  expectFixed(
    'php-session-unregister',
    'a.php',
    '<?php for (; session_unregister($a);) { ⟦session_unregister($b)|unset($_SESSION[$b])⟧; } ?><?= session_unregister($c); ?>',
  ));

test('trailing-whitespace leaves a string, and what follows a backslash', () =>
  expectFixed('trailing-whitespace', 'a.sh', 'echo "a  \nb"⟦ |⟧\necho a\\ \nb\n'));
