import Foundation

typealias Table = Dictionary<
    String, Int
>

enum Shape {
    case dot(Int), line(Int, Int)
}

@available(iOS 13, *)
final class Box<T, U>: Base {
    private(set) var all: Dictionary<T, U>?
    var size: Int {
        get { count(all) }
        set(value) { resize(value) }
    }

    #if os(Linux)
    static let limit = 1
    #endif

    @discardableResult
    func map(_ a: Int, into b: Pair<T, U>) throws -> Int {
        guard let first = find(a),
              ready(first)
        else { return 0 }
        let total = first!
            + offset(1, 2)
        items.forEach { a, b in use(a, b) }
        for item in
            items { keep(item) }
        switch kind(a) {
        case .dot(let x), Shape.line(let x, _): draw(x)
        default:
            break
        }
        repeat {
            step()
        }
        while more()
        outer: while more() { break outer }
        return total
    }
}
