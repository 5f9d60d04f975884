// A subject says what one grammar's nodes are:
//   language, extensions, grammar   our id; the files to take; the path of the .wasm
//   lists, typeArguments            node types
//   statementsIn(node)              the children of a node that are statements
//   calls(node)                     whether the parenthesis that this node holds is a call's; undefined to leave it out
//   pairOf(node)                    the span of a node that is a pair of block words or tags, or an indented body
//   unread                          node types whose inside the grammar does not read as code
import { join } from 'node:path';
import { ROOT } from '../../support/folders';

export const shipped = (name) => join(ROOT, 'dist', 'grammars', `${name}.wasm`);

/** A grammar that serves only as an oracle. */
export const borrowed = (name) =>
  join(ROOT, 'node_modules', '@cursorless', 'tree-sitter-wasms', 'out', `tree-sitter-${name}.wasm`);

/** `statementsIn`: the named children of these node types, but for those whose type matches `except`. */
export const childrenOf =
  (types, except = /^$/) =>
  (node) =>
    types.split(' ').includes(node.type) ? node.namedChildren.filter(({ type }) => !except.test(type)) : [];

/** `calls`: the node, or its parent, is of one of these types. */
export const ownedBy = (types) => (node) => [node, node.parent].some((each) => types.split(' ').includes(each?.type));

export const spanOf = (node) => ({ from: node.startIndex, to: node.endIndex });
