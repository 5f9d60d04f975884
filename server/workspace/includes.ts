// The files that a rule file brings in with `include` and `inherit`.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Problem, RuleSource } from '../rules/source';
import { listOf } from '../rules/variant';
import { isAtOrBelow } from './files';
import { realPath, systemPath } from './names';
import { projectRuleFile, userRuleFile } from './rule-file';

export interface Reference {
  readonly path: string;
  /** What its globs are relative to: an included file's are those of the file that includes it. */
  readonly folder?: string;
  /** Where it is asked for. */
  readonly place: Omit<Problem, 'message'>;
  /** Why it may not be read. */
  readonly fault?: string;
}

/** In the order in which they are read. A project's file reaches nothing outside its repository, by a link or otherwise. */
export function referencesOf({ file, content, folder, trusted, locate }: RuleSource, top?: string): Reference[] {
  const home = isAbsolute(file) ? dirname(file) : dirname(userRuleFile());
  const [repository, names] = [trusted ? undefined : repositoryAround(home), listOf(content.include)];
  const included = names.map((name, at): Reference => {
    const path = resolve(home, trusted ? name.replace(/^~(?=[\\/])/, homedir()) : name);
    const place = locate(Array.isArray(content.include) ? ['include', at] : ['include']);
    const limit = trusted ? undefined : (repository ?? top ?? home);
    const outside = `"${name}" lies outside this ${repository ? 'repository' : 'folder'}; copy it in, or include it from your own config.yaml`;
    const fault =
      limit && isAbsolute(name)
        ? `"${name}" must be a path from this file`
        : limit && !isAtOrBelow(limit, path)
          ? outside
          : !existsSync(systemPath(path))
            ? `there is no file "${name}" to include; the path starts at the folder of this file`
            : limit && !isAtOrBelow(realPath(limit), realPath(path))
              ? outside
              : undefined;
    return { path, folder, place, fault };
  });
  if (!content.inherit) return included;
  const above = trusted || !projectRuleFile(home) ? undefined : ruleFileAbove(home, repository);
  const fault = `there is no project's rule file further up${repository ? ' in this repository' : ''}; take "inherit" out`;
  return [
    {
      path: above ?? '',
      folder: above && dirname(above),
      place: locate(['inherit']),
      fault: above ? undefined : fault,
    },
    ...included,
  ];
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(systemPath(join(folder, '.git')))) return folder;
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder));
}

function ruleFileAbove(folder: string, top: string | undefined): string | undefined {
  if (folder === top || dirname(folder) === folder) return undefined;
  return projectRuleFile(dirname(folder)) ?? ruleFileAbove(dirname(folder), top);
}
