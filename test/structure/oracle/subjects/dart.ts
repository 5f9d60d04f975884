import { borrowed } from '../subject';

export default {
  language: 'dart',
  extensions: 'dart',
  grammar: borrowed('dart'),
  lists: ['arguments', 'formal_parameter_list', 'optional_formal_parameters', 'list_literal', 'set_or_map_literal'],
  typeArguments: ['type_arguments', 'type_parameters'],
  // This grammar has no node for a whole function or field: its annotations, signature and body are siblings.
  statementsIn(node) {
    if (/^(?:block|switch_statement_(?:case|default))$/.test(node.type))
      return node.namedChildren.filter(({ type }) => /_statement$|_declaration$|^block$/.test(type));
    return node.type === 'program' || node.type.endsWith('_body') ? membersOf(node) : [];
  },
  calls: (node) =>
    node.type === 'arguments' && node.parent.type === 'argument_part' && node.parent.parent.type !== 'enum_constant',
};

function membersOf(node) {
  if (!/^(?:program|class_body|extension_body)$/.test(node.type)) return [];
  const members = [];
  let first = null;
  for (const child of node.children.filter(({ type }) => !/comment|^[{}]$|^script_tag$/.test(type))) {
    first ??= child;
    if (
      !/[;}]$/.test(child.text.at(-1)) ||
      /^(?:declaration|method_signature|initialized_identifier_list|static_final_declaration_list)$/.test(child.type)
    )
      continue;
    members.push({ type: child.type, startIndex: first.startIndex, endIndex: child.endIndex });
    first = null;
  }
  return members;
}
