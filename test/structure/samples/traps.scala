package traps

import scala.util._

@deprecated("old")
case class Box[T](all: Map[T, T], size: Int) extends Base(size)
    with Other {
  def missing: Int = ???
  def map(f: (T, T) => T)
         (implicit order: Order[T]): Int =
  {
    val Pair(a, Some(b)) = split(new Key(1))
    val doubled = all
      .map(twice)
    left(a) <-> right(b)
    if (a > b)
      keep(a)
    else drop(b)
    for {
      Some(x) <- find(a)
    }
    yield use(x)
    all.foreach { item =>
      first(item)
      second(item)
    }
    kind(a) match {
      case Dot(x) | Line(Dot(x), _) if near(x) => draw(x); stop()
      case all @ List(_) =>
        done(all)
    }
  }
}
