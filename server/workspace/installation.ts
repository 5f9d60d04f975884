import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { setHost } from '../base/host';
import type { BuiltIns } from '../rules/rule-set';
import { startGrammars } from '../skeleton/grammars';
import { nodeHost } from './node-host';

setHost({
  ...nodeHost,
  readGrammar: (name) => readFileSync(isAbsolute(name) ? name : join(DIST, 'grammars', `${name}.wasm`)),
});

/** The package's folder. This code runs from dist/ when bundled, and from server/workspace/ in tests. */
export const PACKAGE_ROOT = join(__dirname, basename(__dirname) === 'dist' ? '..' : '../..');
export const DIST = join(PACKAGE_ROOT, 'dist');
export const WORKER = join(DIST, 'worker.js');

let loaded: BuiltIns | undefined;

export function builtIns(): BuiltIns {
  loaded ??= JSON.parse(readFileSync(join(DIST, 'built-ins.json'), 'utf8')) as BuiltIns;
  return loaded;
}

/** Await this once before the first document is opened. */
export function startEngine(): Promise<void> {
  return startGrammars();
}

export function version(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;
}
