import type * as TreeSitter from 'web-tree-sitter';

let runtime: typeof TreeSitter | undefined;
let starting: Promise<void> | undefined;
let readGrammar: (name: string) => Uint8Array;
const loaded = new Map<string, TreeSitter.Language>();

/**
 * Starts tree-sitter's runtime: the one asynchronous step, after which the engine is synchronous. `read` gives a
 * grammar's bytes, and is called when a document first needs that grammar.
 */
export function startGrammars(read: (name: string) => Uint8Array): Promise<void> {
  readGrammar = read;
  starting ??= (async () => {
    const module: typeof TreeSitter = require('web-tree-sitter');
    await module.Parser.init({ print: () => {}, printErr: () => {} });
    runtime = module;
  })();
  return starting;
}

export function treeSitter(): typeof TreeSitter {
  if (!runtime) throw new Error('the tree-sitter runtime is not started');
  return runtime;
}

export function grammarNamed(name: string): TreeSitter.Language {
  let grammar = loaded.get(name);
  if (!grammar) {
    grammar = treeSitter().Language.loadSync(new WebAssembly.Module(readGrammar(name) as BufferSource));
    loaded.set(name, grammar);
  }
  return grammar;
}
