// Syntax trees of other parsers, in one form: { type, from, to, field, parent, children }, and `text` on a leaf.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { treeSitter } from '../../../server/skeleton/grammars';
import { folderWith } from '../../support/folders';

export function nodeOf(type, from, to, children, more = {}) {
  const node = { type, from, to, children, ...more };
  for (const child of children) child.parent = node;
  return node;
}

export const nodesIn = (node) => [node, ...node.children.flatMap(nodesIn)];

const ATOM = /string|heredoc|regex|char_literal|rune_literal|token_tree|preproc_arg|jsx_text|symbol|subshell/;

/** A reader gives undefined for a text that has a syntax error. Comments are left out, and a string is one leaf. */
export function grammarReader(grammar) {
  let parser = null;
  return (source) => {
    const { Parser, Language } = treeSitter();
    parser ??= new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(readFileSync(grammar))));
    const tree = parser.parse(source);
    const cursor = tree.walk();
    const read = () => {
      const { nodeType: type, startIndex: from, endIndex: to, currentFieldName: field, nodeIsNamed: named } = cursor;
      const children = [];
      const isAtom = ATOM.test(type) && !/^(?:concatenated|chained)_string$/.test(type);
      if (isAtom || !cursor.gotoFirstChild())
        return nodeOf(type, from, to, [], { field, named, text: source.slice(from, to) });
      do if (!/comment|line_continuation/.test(cursor.nodeType)) children.push(read());
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
      const code = children.filter((child) => child.from < child.to && child.text?.trim() !== '');
      return nodeOf(type, code[0]?.from ?? from, code.at(-1)?.to ?? from, code, { field, named });
    };
    const root = tree.rootNode.hasError ? undefined : read();
    cursor.delete();
    tree.delete();
    return root;
  };
}

export function readTypeScript(source, name) {
  const file = ts.createSourceFile(name, source, ts.ScriptTarget.Latest, false);
  const read = (node) => {
    const children = [];
    node.forEachChild((child) => void children.push(read(child)));
    const isLeaf = !children.length && node.kind < ts.SyntaxKind.FirstNode;
    const type = [
      ts.SyntaxKind[node.kind],
      node.operator,
      node.flags & (ts.NodeFlags.BlockScoped | ts.NodeFlags.OptionalChain),
    ];
    const text = ts.isJsxText(node) ? node.text.replace(/\s*\n\s*/g, '\n') : isLeaf ? node.getText(file) : undefined;
    return nodeOf(type.join(' '), node.getStart(file), node.end, children, { text, isExact: true });
  };
  return file.parseDiagnostics.length ? undefined : read(file);
}

export const readPython = (source) => printedTree('python3', [join(__dirname, 'python_tree.py')], source);

let goProgram = '';

export function readGo(source) {
  if (!goProgram) {
    goProgram = join(folderWith(), 'tree');
    execFileSync('go', ['build', '-o', goProgram, join(__dirname, 'go_tree.go')]);
  }
  return printedTree(goProgram, [], source);
}

/** The program prints `[type, from, to, children]` in bytes, or null. */
function printedTree(program, args, source) {
  const printed = JSON.parse(execFileSync(program, args, { input: source, maxBuffer: 1 << 28 }).toString());
  const offsets = [];
  for (let at = 0; at <= source.length; at++) {
    const code = source.charCodeAt(at);
    const bytes = code >= 0xd800 && code < 0xe000 ? 2 : code >= 0x800 ? 3 : code >= 0x80 ? 2 : 1;
    for (let count = 0; count < bytes; count++) offsets.push(at);
  }
  const read = ([type, from, to, children]) =>
    nodeOf(type, offsets[from], offsets[to], children.map(read), { isExact: true });
  return printed ? read(printed) : undefined;
}
