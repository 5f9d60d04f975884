import { expectRewrite, expectSkip } from '../support/engine';

test.each([
  ['a.js', 'a.x', 'f(a)', 'a.x++;'],
  ['a.js', 'a.x', 'f(a)', 'b = --a.x;'],
  ['a.js', 'a.x', 'f(a)', 'delete a.x;'],
  ['a.js', 'a.x', 'a.y + 1', 'a.x++;'],
  ['a.py', ':[a][k]', ':[a].get(k)', 'del a[k]\n'],
  ['a.py', ':[a][k]', ':[a].get(k)', 'if c: del b, a[k]\n'],
  ['a.py', ':[a][k]', ':[a].get(k)', 'del (b, a[k])\n'],
  ['a.go', 'a.x', 'a.X()', 'package p\nfunc f() { a.x++ }\n'],
  ['a.go', 'a.x', 'a.X()', 'package p\nfunc f() { a.x = 1 }\n'],
  ['A.java', 'a.x', 'a.getX()', 'class A { void f() { ++a.x; } }'],
  ['a.c', 'a->x', 'get(a)', 'void f() { a->x += 1; }'],
  ['a.php', '$a->x', '$a->x()', '<?php unset($a->x);'],
  ['a.c', 'free(:[p]);', 'free(:[p]); :[p] = NULL;', 'void f() { free(g()); }'],
])('in %s, %j does not become %j in %j', (file, pattern, template, text) =>
  expectSkip(file, pattern, template, text, /needs a variable/),
);

test.each([
  ['a.js', 'a.x', 'f(a)', '++a.x.y; delete a.x[0]; b++ + a.x;', '++f(a).y; delete f(a)[0]; b++ + f(a);'],
  ['a.js', 'a.x', 'f(a).y', 'a.x++;', 'f(a).y++;'],
  ['a.py', 'a.x', 'f(a)', 'del a.x[0], b[a.x]\n', 'del f(a)[0], b[f(a)]\n'],
  ['a.cpp', 'a[i]', 'a.at(i)', 'void f() { a[i]++; delete a[i]; }', 'void f() { a.at(i)++; delete a.at(i); }'],
  ['a.c', 'a[i]', 'AT(a, i)', 'void f() { a[i] = 1; }', 'void f() { AT(a, i) = 1; }'],
  ['a.c', 'a->p', 'get(a)', 'void f() { *a->p = 1; }', 'void f() { *get(a) = 1; }'],
  ['a.hs', 'a', 'f(b)', 'x = a ++ c\n', 'x = f(b) ++ c\n'],
])('in %s, %j becomes %j in %j', expectRewrite);
