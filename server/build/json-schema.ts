import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type JSONSchema } from 'json-schema-to-typescript';
import * as z from 'zod/mini';
import { ruleFileSchema } from '../rules/schema';
import { DIST } from './paths';

const RULE = "export type Rule = NonNullable<RuleFile['rules']>[number];\n";

/** The schema that YAML editors complete rule files by, and its types, from the same source as the validation. */
export async function writeSchema(): Promise<void> {
  const schema = { title: 'nestlight rule file', ...z.toJSONSchema(ruleFileSchema, { target: 'draft-7' }) };
  writeFileSync(join(DIST, 'nestlight.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
  const types = await compile({ ...schema, title: 'RuleFile' } as JSONSchema, 'RuleFile', {
    bannerComment: '',
    ignoreMinAndMaxItems: true,
  });
  const folder = join(DIST, 'types', 'rules');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'public-types.d.ts'), types + RULE);
}
