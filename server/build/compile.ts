import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { cacheOf, scriptOf } from '../workspace/compiled';
import { DIST } from './paths';

/**
 * Compiles every function of the two programs, but not of the worker, which starts under other flags.
 * The flag must be back before saving, as the cache is tied to the flags.
 */
export function writeCompiled(): void {
  for (const bundle of ['program.js', 'server.js'].map((name) => join(DIST, name))) {
    setFlagsFromString('--no-lazy');
    const script = scriptOf(bundle);
    setFlagsFromString('--lazy');
    writeFileSync(cacheOf(bundle), script.createCachedData());
  }
}
