import { existsSync, lstatSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { UserError } from '../base/errors';
import { MAX_RULE_FILE } from '../base/limits';
import type * as Parser from '../rules/parse';
import { RuleFileError, type RuleSource } from '../rules/source';
import { decode } from './encoding';
import { causeOf, readBytes } from './files';
import { realPath, systemPath } from './names';

const PROJECT_NAMES = ['.nestlight.yaml', '.nestlight.yml'];

/** Loaded when the first rule file turns up, as YAML and the schema take time to start. */
const parser = (): typeof Parser => require('../rules/parse');

export function userRuleFile(): string {
  const base = process.env.XDG_CONFIG_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), '.config'), 'nestlight', 'config.yaml');
}

/** The project's rule file in this very folder. */
export function projectRuleFile(folder: string): string | undefined {
  return PROJECT_NAMES.map((name) => join(folder, name)).find((path) => existsSync(systemPath(path)));
}

/** Differs whenever the file does; empty if there is none. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(systemPath(path));
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return '';
  }
}

/** `folder` is what its globs are relative to; with none, they match below any. Throws a `RuleFileError`. */
export function readRuleFile(
  file: string,
  { mayBeLink, ...origin }: { trusted: boolean; folder?: string; mayBeLink: boolean },
): RuleSource {
  const { trusted } = origin;
  const folder = dirname(file);
  let text: string;
  try {
    if (
      !trusted &&
      !mayBeLink &&
      lstatSync(systemPath(file)).isSymbolicLink() &&
      !realPath(file).startsWith(realPath(folder) + sep)
    ) {
      throw new UserError(
        "it is a link out of its folder, and a project's rule file may read nothing outside the project",
      );
    }
    text = decode(readBytes(file, MAX_RULE_FILE, 'it is larger than the limit of 1 MiB for a rule file')).text;
  } catch (error) {
    throw new RuleFileError([{ file, line: 1, column: 1, message: `this rule file is not read: ${causeOf(error)}` }]);
  }
  const source = parser().parseRuleFile(text, { file, ...origin });
  return trusted ? withGrammarPaths(source, folder) : source;
}

/** Rules that arrive as data or as YAML text, from an editor or a program. Throws a `RuleFileError`. */
export function readSettings(settings: unknown, file: string): RuleSource {
  const origin = { file, trusted: true };
  return withGrammarPaths(
    typeof settings === 'string' ? parser().parseRuleFile(settings, origin) : parser().checkSettings(settings, origin),
    dirname(userRuleFile()),
  );
}

function withGrammarPaths(source: RuleSource, folder: string): RuleSource {
  const languages = source.content.languages?.map((spec, index) => {
    if (spec.grammar === undefined) return spec;
    const grammar = resolve(folder, spec.grammar.replace(/^~(?=[\\/])/, homedir()));
    if (!existsSync(grammar))
      throw new RuleFileError([
        { ...source.locate(['languages', index, 'grammar']), message: `there is no grammar at ${grammar}` },
      ]);
    return { ...spec, grammar };
  });
  return { ...source, content: { ...source.content, languages } };
}
