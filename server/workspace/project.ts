import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRuleFile } from './rule-file';

/** The nearest folder above a file that holds a repository or a rule file. */
export function projectAround(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, '.git')) || projectRuleFile(folder) ? folder : projectAround(folder);
}
