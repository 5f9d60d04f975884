import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setHost } from '../base/host';
import { Language } from '../language/language';
import { extendLanguage } from '../language/registry';
import type { LanguageSpec } from '../language/schema';
import { parseRuleFile } from '../rules/parse';
import { type BuiltIns, buildRuleSet } from '../rules/rule-set';
import { RuleFileError } from '../rules/source';
import { validateVariant } from '../rules/validate';
import { nodeHost } from '../workspace/node-host';
import { catalogueOf } from './catalogue';
import { withLinguist } from './linguist';
import { DIST, ROOT } from './paths';

const FIRST = 'common.yaml';

/** Checks the files under grammars/ and writes them as one JSON file, so that starting needs no YAML parser. */
export function writeBuiltIns(): BuiltIns {
  setHost({ ...nodeHost, readGrammar: (name) => readFileSync(join(DIST, 'grammars', `${name}.wasm`)) });
  const names = readdirSync(join(ROOT, 'grammars')).filter((name) => name.endsWith('.yaml') && name !== FIRST);
  const sources = [FIRST, ...names.sort()].map((name) =>
    parseRuleFile(
      readFileSync(join(ROOT, 'grammars', name), 'utf8'),
      { file: `grammars/${name}`, trusted: true },
      true,
    ),
  );
  const specs = withLinguist(sources.flatMap(({ content }) => content.languages ?? []));
  const declared = new Map(specs.map((spec) => [spec.id, spec]));
  const resolve = (spec: LanguageSpec): LanguageSpec =>
    spec.extends ? extendLanguage(resolve(declared.get(spec.extends) as LanguageSpec), spec) : spec;
  const builtIns: BuiltIns = {
    ...catalogueOf([...declared.values()].map((spec) => new Language(resolve(spec), false).spec)),
    rules: sources.flatMap((source) =>
      (source.content.rules ?? []).map((spec, index) => ({ spec, origin: source.locate(['rules', index]) })),
    ),
    disabled: sources.flatMap(({ content }) => content.disable ?? []),
  };
  const { rules, languages } = buildRuleSet(builtIns, []);
  const problems = [...rules.values()].flatMap(({ variants }) =>
    variants.flatMap((variant) => validateVariant(variant, rules, languages)),
  );
  if (problems.length) throw new RuleFileError(problems);
  writeFileSync(join(DIST, 'built-ins.json'), inAscii(JSON.stringify(builtIns)));
  return builtIns;
}

/** With one character beyond ASCII, decoding the file would take over half as long as parsing it. */
const inAscii = (json: string): string =>
  json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
