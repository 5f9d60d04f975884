import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BuiltIns } from '../rules/rule-set';
import { DIST, ROOT } from './paths';

/** The grammars that come from their makers' own packages. The others come from one collection. */
const PACKAGES: Readonly<Record<string, string>> = {
  c: 'tree-sitter-c',
  html: 'tree-sitter-html',
  kotlin: '@tree-sitter-grammars/tree-sitter-kotlin',
  lua: '@tree-sitter-grammars/tree-sitter-lua',
  yaml: '@tree-sitter-grammars/tree-sitter-yaml',
};

/** Copies each grammar that a language names, with the licences. Their packages are large, and needed only here. */
export function copyGrammars({ languages }: BuiltIns): void {
  const target = join(DIST, 'grammars');
  const folderOf = (name: string): string => dirname(require.resolve(`${name}/package.json`));
  mkdirSync(target, { recursive: true });
  for (const name of new Set(languages.flatMap(({ grammar }) => grammar ?? []))) {
    const folder = PACKAGES[name] ? folderOf(PACKAGES[name]) : join(folderOf('@vscode/tree-sitter-wasm'), 'wasm');
    copyFileSync(join(folder, `tree-sitter-${name}.wasm`), join(target, `${name}.wasm`));
  }
  copyFileSync(join(ROOT, 'grammars', 'LICENSES.md'), join(target, 'LICENSES.md'));
}
