import 'dart:async' show Future, Stream;

enum Level {
  low(1), high(2);
  const Level(int rank);
}

abstract class Box<K, V> extends Base {
  final Map<K, V> table;
  Box(this.table);
  Box.empty() : table = {}, super.sized(size(0)) { step(1); }
  Box.copy(Box<K, V> a) : this.sized(a);
  int? find(K a, {void Function(int, int)? done, int b = 1});
  @Marked(1)
  int get width => size(1);
  Stream<int> all() async* { yield* load(1); }
}

void draw(Object o, int a, int b) {
  final sizes = <int, int>{size(a): 1, if (a < b) 2: size(b)};
  final task = () { step(a); };
  step(a < b, b > size(a), '${size(1)}, b');
  if (o case Line(start: Point(x: 0))) step(o);
  final rank = switch (o) { Point(x: 0) => size(0), _ => size(2) };
  switch (o) {
    case Point(:var x) when keep(o):
      step(x);
    default:
      o..draw(1)..draw(2);
  }
  try { step(a); }
  on Error catch (e) { step(e); }
  finally { step(b); }
}
