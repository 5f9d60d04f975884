import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BuiltIns } from '../rules/rule-set';
import { DIST, ROOT } from './paths';

/** Copies each grammar that a language names, with the licences. Their packages are large, and needed only here. */
export function copyGrammars({ languages }: BuiltIns): void {
  const target = join(DIST, 'grammars');
  const collection = dirname(require.resolve('@vscode/tree-sitter-wasm/package.json'));
  const makers = dirname(require.resolve('tree-sitter-c/package.json'));
  mkdirSync(target, { recursive: true });
  for (const name of new Set(languages.flatMap(({ grammar }) => grammar ?? []))) {
    copyFileSync(
      join(name === 'c' ? makers : join(collection, 'wasm'), `tree-sitter-${name}.wasm`),
      join(target, `${name}.wasm`),
    );
  }
  copyFileSync(join(ROOT, 'grammars', 'LICENSES.md'), join(target, 'LICENSES.md'));
}
