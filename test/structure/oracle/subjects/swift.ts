import { borrowed, childrenOf, ownedBy } from '../subject';

export default {
  language: 'swift',
  extensions: 'swift',
  grammar: borrowed('swift'),
  lists: ['value_arguments', 'array_literal', 'dictionary_literal', 'tuple_expression', 'function_declaration'],
  // No `typeArguments`: the grammar reads `MemoryLayout<T>.size` and `Stream<T> { }` as two comparisons.
  // A label is no statement: it goes with the one after it.
  statementsIn: childrenOf(
    'source_file statements class_body enum_class_body protocol_body',
    /shebang|statement_label/,
  ),
  // The grammar does not nest the parentheses of an `#if`.
  unread: ['directive'],
  // The callee of `#expect(a)` is no chain of names.
  calls: (node) => (node.parent.parent?.text[0] === '#' ? undefined : ownedBy('call_suffix constructor_suffix')(node)),
};
