import first, { second as third } from './a.js'
import {
  fourth
}
from './b.js'
export * from './c.js'

const sum = first
  + third
const called = fourth
(sum)
let count = 0
count
++count
const tagged = first
`a, ${third(1, 2)}`
const allman = function ()
{
  return
  count
}
{ count-- } count++

outer: for (const item of [1, , /[,(]/]) {
  switch (item) {
    case first(1) ? 1 : 2:
      third(item)
    default: {
      continue outer
    }
  }
}
if (count) first()
else if (sum) third()
else do fourth(); while (count--)
try { first() }
catch { third() }
finally { fourth() }
async function* stream() {
  for await (const piece of first())
    yield piece
}

@first()
class Shape extends third(Object) {
  size = first(1)
  static { third() }
  if(a) {} catch(b) {}
  *walk(a) {}
  @first(2)
  area(a)
  {
    return a ? first(a) : { scale(b) {}, key: third(b) }
  }
}
const view = <ul title={first(1, 2)}>it's (a, b {sum < 2 && <li>{third(1)}</li>}<></></ul>
const row = <Row cell={<i>a</i>}
  wide={1}
/>
first(row)
