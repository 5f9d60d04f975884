import type * as TreeSitter from 'web-tree-sitter';
import { host } from '../base/host';

let runtime: typeof TreeSitter | undefined;
let starting: Promise<void> | undefined;
const loaded = new Map<string, TreeSitter.Language>();

/** Starts tree-sitter's runtime: the one asynchronous step, after which the engine is synchronous. */
export function startGrammars(): Promise<void> {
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
    grammar = treeSitter().Language.loadSync(new WebAssembly.Module(host().readGrammar(name) as BufferSource));
    loaded.set(name, grammar);
  }
  return grammar;
}
