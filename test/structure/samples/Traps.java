import java.util.*;

@Marked(names = {"a", "b"})
enum Level { LOW(size(1)), HIGH(2) { int rank() { return 2; } }; Level(int a) {} }

record Point(int x, int y) { Point { check(x); } }

abstract class Traps<K, V extends Comparable<V>> {
  static { check(1); }
  int[] sizes = { size(1), size(2) }, others;
  <T> Traps(T a) throws Exception {}
  abstract Map<K, List<V>> table(Map<K, V> a, int b);
  abstract int[] all();

  int run(Object o, int a, int b) {
    Runnable task = () -> { check(a); };
    new Thread() { public void run() {} }.start();
    check(List.<Integer>of(a), a < b, b > size(a), (int) size(b));
    if (o instanceof Point(int x, int y)) check(x);
    outer: for (;;) {
      switch (a) {
        case 1: check(a);
        default: break outer;
      }
    }
    try (var in = open(a)) { check(in); }
    catch (Exception e) {}
    finally { check(b); }
    return switch (o) {
      case Line(Point(var x, var y), var end) -> size(x);
      case Point p when check(p) -> 1;
      default -> { yield size(a); }
    };
  }
}
