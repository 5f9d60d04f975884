const same = <T,>(a: T, b: Map<T, T>) => a
const few = count(1) < 2
const list = <List<string, number> items={same(1, 2)} render={(a) => <b>{count(a)}</b>}>
  one, two (three
  {few ? <hr /> : <>none</>}
</List>
export default function Page<T extends object>({ a, b }: Props<T>): Node<T> {
  return <p onClick={() => { count(a); }}>{count(b)}</p>
}
