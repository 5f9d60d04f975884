#include <stdio.h>
#define TWICE(a) \
  do { a; a; } while (0)
typedef struct point { int x, y; }
point;
struct line { point a; } first, *second;
static struct line *make(point a, int (*order)(int, int));
point *origin(void);
int table[] = { size(1, 2), [3] = 4 };

#if defined(WIDE) && defined(TALL)
int wide;
#endif

struct line *make(point a, int (*order)(int, int)) {
  int n = a.x * size(a.y), m = ~size(n);
  point b = (point){ size(n), m };
  switch (n) {
  case 1 ? 2 : 3:
    step(n);
  default: {
    (void)step(m);
  }
  }
again:
  if (n < m) step(n), step(m);
  else do step(n); while (n--);
  { n++; } *second = first;
#ifdef WIDE
  step(wide);
#endif
  return n ? make(b, order) : 0;
}

int old(a, b)
int a;
char *b;
{ return size(a); }
