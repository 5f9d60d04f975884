// The rule file's types, as the package exports them. The build declares them afresh from the JSON Schema.
import type * as z from 'zod/mini';
import type { ruleFileSchema } from './schema';

export type { Condition } from './schema';
export type RuleFile = z.infer<typeof ruleFileSchema>;
export type Rule = NonNullable<RuleFile['rules']>[number];
