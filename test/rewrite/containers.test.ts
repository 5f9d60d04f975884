import { expectAction, expectNoAction, rewritten } from '../support/engine';

describe('index-to-at in bulk', () => {
  /** `⟦i⟧` is a subscript that becomes `.at(i)`; every other one stays. */
  test.each([
    'void f(std::vector<int> &v, const std::string s, std::array<int, 2> a, deque<int> d) { v⟦0⟧ = s⟦0⟧ + a⟦0⟧ + d⟦0⟧; }',
    'void f(int n) { std::vector<int> v(n), *p, w[2]; v⟦0⟧ = p[0]⟦1⟧ + w[0]⟦1⟧; }',
    'using Row = std::vector<int>; typedef std::vector<Row> Grid; int f(Grid &g) { return g⟦0⟧⟦1⟧; }',
    'template <class T> using List = std::vector<T>; int f(List<int *> l) { return l⟦0⟧[1]; }',
    'void f() { auto v = std::vector<int>{1}; auto &w = v; auto s = std::string("a"); v⟦0⟧ = w⟦0⟧ + s⟦0⟧; }',
    'void f(std::vector<std::string> all) { for (auto &s : all) g(s⟦0⟧); g(all.back()⟦0⟧, all.begin()[0]); }',
    'struct A { int f() { return v⟦0⟧ + this->v⟦1⟧; } int g(); std::vector<int> v; }; int A::g() { return v⟦0⟧; }',
    'struct A { std::string s; std::string &t(); }; struct B : A {}; int f(B b, std::unique_ptr<A> p) { return b.s⟦0⟧ + p->t()⟦0⟧; }',
    'void f(std::map<int, std::vector<int>> m, std::vector<std::map<int, int>> v) { m[0]⟦1⟧ = v⟦0⟧[1]; }',
    'namespace n { struct A { std::string s; }; } int f(n::A a) { return a.s⟦0⟧; }',
    'void f(std::vector<P> v) { g(&v⟦0⟧.x, 1 & v⟦0⟧); }',
  ])('rewrites %s', (marked) =>
    expect(rewritten('a.cpp', marked.replace(/⟦(.)⟧/g, '[$1]'), { rules: ['index-to-at'] }).text).toBe(
      marked.replace(/⟦(.)⟧/g, '.at($1)'),
    ),
  );

  test('follows a smart pointer and an iterator', () => {
    const text =
      'void f(std::vector<std::string>::iterator i) { auto p = std::make_shared<std::string>(); (*p)[0] = (*i)[1]; }';
    expect(rewritten('a.cpp', text, { rules: ['index-to-at'] }).text).toContain('p->at(0) = i->at(1);');
  });

  test.each([
    ['void f() { std::map<int, std::map<int, int>> m; m[0][1] = 3; }', /is a map/],
    ['void f() { auto m = std::map<int, int>{}; m[1] = 2; }', /is a map/],
    ['int f() { int a[3] = {}, b[3] = {}; return b[0]; }', /built-in array/],
    ['int f(std::string &s) { return s.c_str()[0]; }', /a pointer/],
    ['int f() { auto s = "ab"; return s[0]; }', /a pointer/],
    ['int f(std::unique_ptr<int[]> p, std::bitset<2> b) { return p[0] + b[0]; }', /has no \.at/],
    ['int f(std::string v) { return v[0]; } int g(int *v) { return v[0]; }', /different types/],
    ['#if A\nusing T = std::string;\n#else\nusing T = char *;\n#endif\nint f(T t) { return t[0]; }', /different types/],
    ['int f() { return v[0]; }', /does not show the type of "v"/],
    ['void f(std::string v) {} int g() { return v[0]; }', /does not show/],
    ['std::string v; int Far::g() { return v[0]; }', /does not show/],
    ['std::string v; struct A : Far { int g() { return v[0]; } };', /does not show/],
    ['int f(Far far, std::string v) { return far.v[0]; }', /does not show/],
    ['std::string v; int f() { auto [v, w] = g(); return v[0]; }', /different types/],
    ['int f(std::string v) { return [v = v.data()] { return v[0]; }(); }', /different types/],
    ['#define FIRST(v) v[0]\nstd::string v;', /does not show/],
    ['int f(thrust::vector<int> v) { return v[0]; }', /no standard sequence/],
    ['using other::vector; int f(vector<int> v) { return v[0]; }', /no standard sequence/],
    ['template <class string> int f(string s) { return s[0]; }', /no standard sequence/],
    ['struct array { int operator[](int); }; int f(array a) { return a[0]; }', /has no \.at/],
    ['int f(std::string s) { return s[s.size()]; }', /at the end/],
    ['void f(std::string s) { g(&s[0], &(s[n]), (Bytes)&s[0]); }', /address/],
    ['typedef A B; typedef B A; int f(A a) { auto b = b; return a[0] + b[0]; }', /cursor/],
  ])('skips %s', (text, reason) => {
    const { text: after, skips } = rewritten('a.cpp', text, { rules: ['index-to-at'] });
    expect(after).toBe(text);
    expect(skips[0]).toMatch(reason);
  });
});

describe('index-to-at at the cursor', () => {
  test('goes by the declaration in scope', () =>
    expectAction(
      'index-to-at',
      'a.cpp',
      'void g(int *v); int h(int *v) {} int f(std::string v) { return v[‸0]; }',
      'void g(int *v); int h(int *v) {} int f(std::string v) { return v.at(0); }',
    ));
  test.each(['int f() { int a[3], b[3]; return b[‸0]; }', 'int f() { return s.c_str()[‸0]; }'])(
    'is not offered on %s',
    (text) => expectNoAction('index-to-at', 'a.cpp', text),
  );
});

describe('at-to-index', () => {
  test.each([
    ['int f(std::vector<std::map<int, int>> v) { return v[0].at(1); }', /is a map/],
    ['int f() { auto m = std::map<int, int>{}; auto &r = m; return r.at(1); }', /is a map/],
    ['struct A { int at(int); int operator[](int i) { return this->at(i); } };', /no standard sequence/],
    ['int f(const json &j, TablePtr p) { return j.at(k) + p->at(k); }', /no standard sequence/],
    ['int f(std::string key) { return ages.at(key) + far.at("a"); }', /like a map/],
    ['int f() { return ages.count(1) ? ages.at(1) : 0; }', /like a map/],
  ])('in bulk, skips %s', (text, reason) => {
    const { text: after, skips } = rewritten('a.cpp', text, { rules: ['at-to-index'] });
    expect(after).toBe(text);
    expect(skips[0]).toMatch(reason);
  });

  test('is not offered on a class without []', () =>
    expectNoAction('at-to-index', 'a.cpp', 'struct A { int at(int); }; int f(A a) { return a.a‸t(0); }'));
});
