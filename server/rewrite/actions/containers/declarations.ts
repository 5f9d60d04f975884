import type { Node } from 'web-tree-sitter';

/** One name that a file declares. */
export interface Declaration {
  readonly isType: boolean;
  /** The whole declaration, which may have other names too. */
  readonly node: Node;
  /** The name with what stands around it, as in `*rows[3] = {}`. */
  readonly declarator?: Node;
}

const CLASSES = ['class_specifier', 'struct_specifier', 'union_specifier'];
const PARAMETERS = ['parameter_declaration', 'optional_parameter_declaration', 'variadic_parameter_declaration'];
const TYPE_PARAMETERS = [
  'type_parameter_declaration',
  'optional_type_parameter_declaration',
  'variadic_type_parameter_declaration',
];
const TYPES = [...CLASSES, ...TYPE_PARAMETERS, 'alias_declaration', 'type_definition'];
const VALUES = [
  ...PARAMETERS,
  'declaration',
  'field_declaration',
  'function_definition',
  'for_range_loop',
  'lambda_capture_initializer',
];
const SCOPE =
  /^(?:(?:compound|for|if|while|switch)_statement|for_range_loop|catch_clause|lambda_expression|function_definition|field_declaration_list|translation_unit)$/;

/** Every declaration under `root`, by name. */
export function declarationsIn(root: Node): Map<string, Declaration[]> {
  const found = new Map<string, Declaration[]>();
  const add = (name: string, declaration: Declaration): void =>
    void (found.get(name)?.push(declaration) ?? found.set(name, [declaration]));
  for (const node of root.descendantsOfType([...TYPES, ...VALUES, 'using_declaration'])) {
    const isType = TYPES.includes(node.type);
    if (CLASSES.includes(node.type) && !node.childForFieldName('body')) continue;
    if (PARAMETERS.includes(node.type) && isOfPrototype(node)) continue;
    const declarators = node.childrenForFieldName('declarator');
    for (const declarator of declarators)
      for (const name of namesIn(declarator)) add(name, { isType, node, declarator });
    if (declarators.length || PARAMETERS.includes(node.type)) continue;
    const name = node.childForFieldName('name') ?? node.childForFieldName('left') ?? node.firstNamedChild;
    if (!name) continue;
    if (isType || node.type === 'lambda_capture_initializer') add(lastName(name), { isType, node });
    // `using other::vector` hides the standard one.
    else if (node.type === 'using_declaration' && !/^(?:::)?std::/.test(name.text) && !/\bnamespace\b/.test(node.text))
      for (const asType of [true, false]) add(lastName(name), { isType: asType, node });
  }
  return found;
}

/** The node in which a declaration can be seen. */
export function scopeOf({ node }: Declaration): Node | null {
  if (node.type === 'for_range_loop') return node.childForFieldName('body');
  const isParameter = TYPE_PARAMETERS.includes(node.type) || PARAMETERS.includes(node.type);
  let scope = node.parent;
  for (; scope && !SCOPE.test(scope.type); scope = scope.parent) {
    if (isParameter && scope.type === 'template_declaration') break;
    if (scope.type === 'namespace_definition' && scope.childForFieldName('name')) break;
  }
  return scope;
}

/** `rows` in `ns::Table<T>::rows` and in `rows<T>`. */
export function lastName(node: Node): string {
  const inner = node.childForFieldName('name');
  return inner ? lastName(inner) : node.text;
}

/** The declarator that a pointer, reference, array, function or initializer is put around. */
export const innerDeclarator = (node: Node): Node | null =>
  node.childForFieldName('declarator') ??
  (/^(?:reference|parenthesized|variadic|attributed)_declarator$/.test(node.type)
    ? (node.namedChildren.find(({ type }) => /declarator$|identifier$|^operator_name$/.test(type)) ?? null)
    : null);

/** The name in a declarator, or the names of a structured binding as one node. */
export function coreOf(declarator: Node): Node {
  const inner = innerDeclarator(declarator);
  return inner ? coreOf(inner) : declarator;
}

function namesIn(declarator: Node): string[] {
  const core = coreOf(declarator);
  if (core.type === 'structured_binding_declarator') return core.namedChildren.map(({ text }) => text);
  // `Table::rows` defines what its class has declared.
  return core.type === 'qualified_identifier' ? [] : [core.text.replace(/\s+/g, '')];
}

function isOfPrototype(parameter: Node): boolean {
  let owner = parameter.parent?.parent;
  while (owner?.type.endsWith('declarator')) owner = owner.parent;
  return !/^(?:function_definition|lambda_expression|catch_clause|template_declaration|ERROR)$/.test(owner?.type ?? '');
}
