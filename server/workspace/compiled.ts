// Compiling a bundle takes a third of a short run, so the build leaves V8's compiled form beside it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** A package may be built on one machine and run on another, which then does without. */
export const cacheOf = (bundle: string): string => `${bundle}.${process.platform}-${process.arch}.cache`;

/** V8 passes over cached data that another version of it made. */
export function scriptOf(bundle: string, cachedData?: Buffer): Script {
  const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(bundle, 'utf8')}\n})`;
  return new Script(source, { filename: bundle, cachedData });
}

/** As `require`, with the compiled form if that is there. */
export function loadBundle<T>(bundle: string): T {
  const module = { exports: {} };
  const run = scriptOf(bundle, readCache(bundle)).runInThisContext();
  run(module.exports, createRequire(bundle), module, bundle, dirname(bundle));
  return module.exports as T;
}

function readCache(bundle: string): Buffer | undefined {
  try {
    return readFileSync(cacheOf(bundle));
  } catch {
    return undefined;
  }
}
