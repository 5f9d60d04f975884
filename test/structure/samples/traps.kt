@file:JvmName("Traps")

package traps

import kotlin.io.*

enum class Level(val rank: Int) : Ranked {
  LOW(1),
  HIGH(rank(2)),
}

class Box<T>
private constructor(val all: Map<T, T>, size: Int) : Base(size), Other {
  var name: String? = null
    private set
  val size: Int
    get() {
      return count(all)
    }

  @Throws(Failure::class)
  fun <R> map(f: (T, T) -> R): List<R> {
    val pair = first to
      second
    val found = find(1)
      ?.next()
      ?: return none()
    if (found)
      keep(1)
    else if (other) drop(2) else stop()
    do {
      step()
    } while (more())
    all.forEach { a, b -> use(a); use(b) }
    try {
      run(1) { return@run done }
    }
    finally {
      count++
    }
    onEach { use(it) }
    finally { stop() }
    return listOf(found!!)
  }
}
