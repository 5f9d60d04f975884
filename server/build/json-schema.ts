import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { ruleFileSchema } from '../rules/schema';
import { DIST } from './paths';

/** The schema that YAML editors complete rule files by, from the same source as the validation. */
export function writeSchema(): void {
  const schema = { title: 'nestlight rule file', ...z.toJSONSchema(ruleFileSchema, { target: 'draft-7' }) };
  writeFileSync(join(DIST, 'nestlight.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
}
