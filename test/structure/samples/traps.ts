import type { Pair } from './a'
import legacy = require('./b')

type Table = Map<string, Array<[a: number, b: string]>>
type Handlers = { start(a); stop(b: number): void }
type Choice =
  | { kind: 1 }
  | { kind: 2 }
const sizes = [1, 2] as const
const table = make<string, number>(sizes[0] < 1, sizes[1] > 0)
const cast = <Table>table

function pick(a: string): { a: string }
function pick<T extends { a: unknown }>(a: T): { a: T } | { b: T } {
  return legacy(a)!
}
interface Source<T> extends Pair<T, { a: T }> {
  read(a)
  close(): void
  open(a)
}
const enum Level { Low = legacy(1), High }
declare module 'c' { function inner(a): void }

export abstract class Store<K, V> implements Source<K> {
  name: string
  [key: string]: unknown
  default: Promise<V>
  abstract load(a)
  with(a: K): this { return this }
  @legacy()
  save(a: Map<K, V>, b = legacy(1)): void {}
}
