import type { Node } from 'web-tree-sitter';
import { coreOf, type Declaration, declarationsIn, lastName, scopeOf } from './declarations';

const MOST_BASES = 8;

/** Which declarations a name means at a place. */
export class Scopes {
  private readonly byName: Map<string, Declaration[]>;
  private readonly byScope = new Map<string, Map<number | undefined, Declaration[]>>();

  constructor(root: Node) {
    this.byName = declarationsIn(root);
  }

  /** Every declaration of a name, wherever it is. */
  named(name: string, isType: boolean): Declaration[] {
    return (this.byName.get(name) ?? []).filter((each) => each.isType === isType);
  }

  /** Those of the innermost scope that has any. There are several where the branches of an `#if` each have one. */
  visible(name: string, isType: boolean, use: Node): Declaration[] {
    if (!this.byName.has(name)) return [];
    for (let scope = use.parent; scope; scope = scope.parent) {
      const own = this.ownedBy(scope, name, isType).filter(({ node }) => node.startIndex < use.startIndex);
      if (own.length && scope.type !== 'field_declaration_list') return own;
      const body = this.classOf(scope);
      const members = body === undefined ? [] : body && this.members(body, name, isType);
      if (members?.length) return members;
      // A class from a header may have a member of that name, which would hide what is further out.
      if (!members && !isType) return [];
    }
    return [];
  }

  /** What a class or its bases declare. Undefined if a base that the file does not define may have the name. */
  members(body: Node, name: string, isType: boolean, depth = 0): Declaration[] | undefined {
    const own = this.ownedBy(body, name, isType);
    if (own.length) return own;
    const bases = body.parent?.namedChildren.find(({ type }) => type === 'base_class_clause')?.namedChildren ?? [];
    const inherited = bases
      .filter(({ type }) => type !== 'access_specifier' && type !== 'comment')
      .map((base) => {
        const baseBody = depth < MOST_BASES && base.type !== 'qualified_identifier' && this.bodyNamed(lastName(base));
        return baseBody ? this.members(baseBody, name, isType, depth + 1) : undefined;
      });
    const found = inherited.flatMap((each) => each ?? []);
    return found.length || !inherited.includes(undefined) ? found : undefined;
  }

  /** What the file's namespaces of one name declare. */
  inNamespace(space: string, name: string, isType: boolean): Declaration[] {
    return this.named(name, isType).filter((each) => {
      const scope = scopeOf(each);
      return scope?.type === 'namespace_definition' && scope.childForFieldName('name')?.text === space;
    });
  }

  /** The body of the class whose members a scope sees; null if the file does not define it, undefined if it has none. */
  classOf(scope: Node): Node | null | undefined {
    if (scope.type === 'field_declaration_list') return scope;
    const declarator = scope.type === 'function_definition' && scope.childForFieldName('declarator');
    let owner: Node | null | undefined;
    for (let name = declarator && coreOf(declarator); name && name.type === 'qualified_identifier'; ) {
      owner = name.childForFieldName('scope');
      name = name.childForFieldName('name');
    }
    return owner ? this.bodyNamed(lastName(owner)) : undefined;
  }

  private bodyNamed(name: string): Node | null {
    const found = this.named(name, true);
    return found.length === 1 ? found[0].node.childForFieldName('body') : null;
  }

  private ownedBy(scope: Node, name: string, isType: boolean): Declaration[] {
    let scopes = this.byScope.get(name);
    if (!scopes) {
      scopes = new Map();
      for (const each of this.byName.get(name) ?? []) {
        const id = scopeOf(each)?.id;
        if (!scopes.get(id)?.push(each)) scopes.set(id, [each]);
      }
      this.byScope.set(name, scopes);
    }
    return (scopes.get(scope.id) ?? []).filter((each) => each.isType === isType);
  }
}
