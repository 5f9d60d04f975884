import type { Node } from 'web-tree-sitter';
import type { Skeleton } from '../../../skeleton/skeleton';
import type { Span } from '../../../text/span';
import { coreOf, type Declaration, innerDeclarator, lastName } from './declarations';
import { Scopes } from './scopes';
import { commonType, elementOf, libraryType, pointeeOf, RAW, resultOf, type Type, UNKNOWN } from './types';

const MOST_DEPTH = 60;

/**
 * The types of expressions, as far as one file shows them. With `certain`, a name has a type only if a declaration is in
 * scope and all its namesakes agree. With `likely`, the one in scope decides, and if there is none its namesakes do.
 */
export class Inference {
  private readonly root?: Node;
  private madeScopes?: Scopes;
  private readonly declared = new Map<Declaration, Type>();
  private readonly namesakes = new Map<string, Type>();
  private depth = 0;

  constructor(
    skeleton: Skeleton,
    private readonly mode: 'certain' | 'likely',
  ) {
    this.root = skeleton.tree()?.rootNode;
  }

  /** Unknown unless the span is one node of the tree. */
  typeAt({ from, to }: Span): Type {
    const node = this.root?.descendantForIndex(from, to);
    return node?.startIndex === from && node.endIndex === to ? this.typeOf(node) : UNKNOWN;
  }

  /** Whether the file defines the class and all its bases, and none has this member. */
  lacks(type: Type, member: string): boolean {
    return type.kind === 'class' && this.scopes.members(type.body, member, false)?.length === 0;
  }

  private get scopes(): Scopes {
    this.madeScopes ??= new Scopes(this.root as Node);
    return this.madeScopes;
  }

  private typeOf(node: Node | null): Type {
    return node && !node.hasError ? this.deeper(() => this.expression(node)) : UNKNOWN;
  }

  private deeper(infer: () => Type): Type {
    this.depth++;
    const type = this.depth > MOST_DEPTH ? UNKNOWN : infer();
    this.depth--;
    return type;
  }

  private expression(node: Node): Type {
    const argument = (): Type => this.typeOf(node.childForFieldName('argument'));
    switch (node.type) {
      case 'identifier':
        return this.variable(node);
      case 'qualified_identifier':
        return this.common(this.qualified(node, false));
      case 'this':
        return { kind: 'raw', element: this.classAround(node) };
      case 'parenthesized_expression':
        return this.typeOf(node.firstNamedChild);
      case 'subscript_expression':
        return elementOf(argument());
      case 'pointer_expression':
        return node.firstChild?.type === '&' ? { kind: 'raw', element: argument() } : pointeeOf(argument());
      case 'field_expression':
        return this.member(node, false);
      case 'call_expression':
        return this.call(node.childForFieldName('function') as Node);
      case 'compound_literal_expression':
      case 'cast_expression':
        return this.written(node.childForFieldName('type'));
      case 'new_expression':
        return { kind: 'raw', element: node.childForFieldName('declarator') ? UNKNOWN : this.typeIn(node) };
      default:
        return /^(?:(?:raw_)?string_literal|concatenated_string)$/.test(node.type) ? RAW : UNKNOWN;
    }
  }

  private variable(name: Node): Type {
    const visible = this.scopes.visible(name.text, false, name);
    if (this.mode === 'likely') return visible.length ? this.common(visible) : this.ofNamesakes(name.text);
    return visible.length ? commonType([this.common(visible), this.ofNamesakes(name.text)]) : UNKNOWN;
  }

  private ofNamesakes(name: string): Type {
    const type = this.namesakes.get(name) ?? this.common(this.scopes.named(name, false));
    this.namesakes.set(name, type);
    return type;
  }

  private member(access: Node, isCalled: boolean): Type {
    const operand = this.typeOf(access.childForFieldName('argument'));
    const owner = access.childForFieldName('operator')?.type === '->' ? pointeeOf(operand) : operand;
    const name = access.childForFieldName('field')?.text ?? '';
    if (owner.kind === 'mixed') return owner;
    if (owner.kind === 'class') return this.common(this.scopes.members(owner.body, name, false) ?? [], isCalled);
    const result = isCalled ? resultOf(owner, name) : UNKNOWN;
    if (result.kind !== 'unknown' || this.mode === 'certain' || 'element' in owner) return result;
    return isCalled ? this.common(this.scopes.named(name, false), true) : this.ofNamesakes(name);
  }

  private call(callee: Node): Type {
    if (callee.type === 'field_expression') return this.member(callee, true);
    const name = lastName(callee);
    if (/^(?:static|const|dynamic|reinterpret)_cast$/.test(name)) return this.typeArgument(callee, 0);
    const functions = callee.type === 'identifier' ? this.scopes.visible(name, false, callee) : [];
    // A header may overload a free function, but no member of a class that the file defines.
    const isClosed = functions.every(({ node }) => node.parent?.type === 'field_declaration_list');
    if (functions.length) return isClosed || this.mode === 'likely' ? this.common(functions, true) : UNKNOWN;
    const made = this.written(callee);
    return made.kind === 'foreign' && !made.lacksAt ? UNKNOWN : made;
  }

  private classAround(node: Node): Type {
    for (let scope = node.parent; scope; scope = scope.parent) {
      const body = this.scopes.classOf(scope);
      if (body !== undefined) return body ? this.written(body.parent) : { kind: 'foreign', name: 'its class' };
    }
    return UNKNOWN;
  }

  private qualified(node: Node, isType: boolean): Declaration[] {
    const [scope, name] = [node.childForFieldName('scope'), node.childForFieldName('name')];
    if (!scope || !name || name.type === 'qualified_identifier') return [];
    const owner = this.written(scope);
    return owner.kind === 'class'
      ? (this.scopes.members(owner.body, lastName(name), isType) ?? [])
      : this.scopes.inNamespace(scope.text, lastName(name), isType);
  }

  private common(declarations: readonly Declaration[], isCalled = false): Type {
    const isFunction = ({ declarator }: Declaration): boolean =>
      declarator !== undefined && coreOf(declarator).parent?.type === 'function_declarator';
    if (isCalled && !declarations.every(isFunction)) return UNKNOWN;
    return commonType(declarations.map((each) => this.ofDeclaration(each)));
  }

  private ofDeclaration(declaration: Declaration): Type {
    let type = this.declared.get(declaration);
    if (!type) {
      // A declaration may lead back to itself.
      this.declared.set(declaration, UNKNOWN);
      type = this.deeper(() => this.declaredBy(declaration));
      this.declared.set(declaration, type);
    }
    return type;
  }

  private declaredBy({ node, declarator, isType }: Declaration): Type {
    if (!declarator) {
      if (node.type === 'lambda_capture_initializer') return this.typeOf(node.childForFieldName('right'));
      if (node.type === 'alias_declaration') return this.typeIn(node);
      return node.childForFieldName('body')
        ? this.written(node)
        : isType
          ? { kind: 'foreign', name: node.text }
          : UNKNOWN;
    }
    const written = node.childForFieldName('type');
    if (coreOf(declarator).type === 'structured_binding_declarator' || declarator.hasError) return UNKNOWN;
    if (node.children.some(({ type }) => type === 'ERROR')) return UNKNOWN;
    if (written?.type !== 'placeholder_type_specifier') return wrapped(this.written(written), declarator);
    if (node.type === 'for_range_loop') {
      const range = this.typeOf(node.childForFieldName('right'));
      return range.kind === 'map' ? UNKNOWN : elementOf(range);
    }
    const value = declarator.childForFieldName('value') ?? node.childForFieldName('value');
    const type = this.typeOf(value?.type === 'argument_list' ? value.firstNamedChild : value);
    return type.kind === 'unknown' ? wrapped(UNKNOWN, declarator) : type;
  }

  private typeIn(node: Node): Type {
    return this.written(node.childForFieldName('type'));
  }

  /** The type that a type's own syntax names. */
  private written(node: Node | null): Type {
    if (!node) return UNKNOWN;
    if (node.type === 'type_descriptor') return wrapped(this.typeIn(node), node.childForFieldName('declarator'));
    if (node.type === 'dependent_type') return this.written(node.firstNamedChild);
    if (node.type === 'decltype') return this.typeOf(node.firstNamedChild);
    const body = node.childForFieldName('body');
    if (body) return { kind: 'class', name: node.childForFieldName('name')?.text ?? 'a class', body };
    const name = lastName(node);
    const isQualified = node.type === 'qualified_identifier';
    const own = isQualified ? this.qualified(node, true) : this.scopes.visible(name, true, node);
    if (own.length) return this.common(own);
    const path = isQualified ? node.text.replace(/<.*>|\s/gs, '').replace(/^(?:::)?std::(?:pmr::)?/, '') : name;
    if (/^(?:vector|array|deque)::(?:const_)?(?:reverse_)?iterator$/.test(path))
      return { kind: 'handle', element: this.typeArgument(node, 0) };
    const isHidden = !isQualified && this.scopes.named(name, true).length > 0;
    const known = isHidden ? undefined : libraryType(path, (index) => this.typeArgument(node, index));
    return known ?? { kind: 'foreign', name: node.text.replace(/<.*>/s, '<…>') };
  }

  private typeArgument(node: Node, index: number): Type {
    const list = node.descendantsOfType('template_argument_list')[0];
    const argument = list?.namedChildren.filter(({ type }) => type !== 'comment')[index];
    return argument?.type === 'type_descriptor' ? this.deeper(() => this.written(argument)) : UNKNOWN;
  }
}

/** A function counts as what it returns, as the grammar takes `std::vector<int> v(n);` for one. */
function wrapped(base: Type, declarator: Node | null): Type {
  let type = base;
  for (let node = declarator; node; node = innerDeclarator(node))
    if (/(?:pointer|array)_declarator$/.test(node.type)) type = { kind: 'raw', element: type };
  return type;
}
