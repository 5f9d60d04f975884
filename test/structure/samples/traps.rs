#![allow(dead_code)]

#[derive(Debug)]
pub enum Shape<T> where T: Copy {
    Dot(T),
    #[cfg(unix)]
    Line(Map<T, T>, u8) = size(1),
}

pub(crate) const fn fill(Wrap(a): Wrap, f: impl Fn(u8) -> u8) -> Buffer<{ N + 1 }> {
    let Some(Pair(x, y)) = find(Some(1)) else { return none(); };
    if let Point { x: Some(v) } = unsafe { read(a) } { keep(v) } else if x < y { drop(y) }
    *slot(1) = Ok(2);
    match if x { 1 } else { 2 } {
        Ok(1) | Err(Code(2)) if ready(x) => Some(x),
        [Some(a), ..] => { stop() }
        &Ok(_) => build(Point { x: Some(1) }),
    }
    match x { _ => y }.finish();
    'outer: for Item(i) in 0..count(x) { continue 'outer; }
    items.fold(0, |a, Item(b), c| Sum(a | b), mask(a) | mask(b));
    lazy! { static A: u8 = 1; }
    #[cfg(test)]
    check::<u8, u8>(x);
    Point { x }
        .done()
}
