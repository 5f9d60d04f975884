import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit } from 'yaml';
import type * as z from 'zod/mini';
import { TIMED_OUT, within } from '../base/deadline';
import { messageOf } from '../base/errors';
import { MAX_CONDITION_DEPTH, MAX_YAML_ALIASES, RULE_FILE_BUDGET_MS } from '../base/limits';
import { builtInFileSchema, type RuleFile, ruleFileSchema } from './schema';
import { describeIssues } from './schema-issues';
import { type KeyPath, type Location, RuleFileError, type RuleSource } from './source';

export type Origin = Pick<RuleSource, 'file' | 'folder' | 'trusted'>;

const MOST_PROBLEMS = 20;
const YAML_ADVICE: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: '; put a regex in single quotes, where a backslash is just a backslash',
  TAB_AS_INDENT: '; indent with spaces',
  BAD_ALIAS: "; put a glob in quotes: '*.c'",
};

/** Parses a rule file and checks its shape. Throws a `RuleFileError`. */
export function parseRuleFile(text: string, origin: Origin, builtIn = false): RuleSource {
  const source = within(RULE_FILE_BUDGET_MS, () => parseYaml(text.replace(/\r\n?/g, '\n'), origin, builtIn));
  if (source !== TIMED_OUT) return source;
  throw new RuleFileError([
    { file: origin.file, line: 1, column: 1, message: 'reading this file took more than the limit of 5 s' },
  ]);
}

/** The same for rules that arrive as data. */
export function checkSettings(settings: unknown, origin: Origin): RuleSource {
  const locate = (path: KeyPath): Location => ({
    file: path.length ? `${origin.file} (${path.join('.')})` : origin.file,
  });
  return { ...origin, content: checkShape(ruleFileSchema, settings, locate), locate };
}

function parseYaml(text: string, origin: Origin, builtIn: boolean): RuleSource {
  const lineCounter = new LineCounter();
  const at = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: origin.file, line: Math.max(1, line), column: Math.max(1, col) };
  };
  const fail = (offset: number, message: string): RuleFileError => new RuleFileError([{ ...at(offset), message }]);
  let document: Document;
  let data: unknown;
  try {
    document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' });
    const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    const isAtHole = fault && text.slice(Math.max(0, fault.pos[0] - 1), fault.pos[0] + 2).includes(':[');
    const advice = isAtHole ? '; put a pattern that has holes in quotes' : (YAML_ADVICE[fault?.code ?? ''] ?? '');
    if (fault) throw fail(fault.pos[0], `not valid YAML: ${fault.message}${advice}`);
    visit(document, {
      Alias: (_, alias) => {
        if (!alias.resolve(document))
          throw fail(
            alias.range?.[0] ?? 0,
            `*${alias.source} reads as a YAML alias; put a glob in quotes: '*${alias.source}'`,
          );
      },
    });
    data = document.toJS({ maxAliasCount: MAX_YAML_ALIASES });
  } catch (error) {
    if (error instanceof RuleFileError) throw error;
    const aliases = /alias/i.test(messageOf(error));
    throw fail(
      0,
      aliases
        ? `its YAML aliases expand past the limit of ${MAX_YAML_ALIASES}`
        : `cannot be read as YAML: ${messageOf(error)}`,
    );
  }
  const locate = (path: KeyPath, offset?: number): Location => at(offsetOfPath(document, path, offset));
  return { ...origin, content: checkShape(builtIn ? builtInFileSchema : ruleFileSchema, data, locate), locate };
}

function checkShape(schema: z.ZodMiniType<RuleFile>, data: unknown, locate: RuleSource['locate']): RuleFile {
  const tooDeep = pathTooDeep(data);
  if (tooDeep) {
    const message = `this nests deeper than the limit of ${MAX_CONDITION_DEPTH} conditions; use several rules, or "all" and "any"`;
    throw new RuleFileError([{ ...locate(tooDeep), message }]);
  }
  const result = schema.safeParse(data ?? {}, { reportInput: true });
  if (result.success) return result.data;
  const problems = describeIssues(schema, result.error.issues).slice(0, MOST_PROBLEMS);
  throw new RuleFileError(problems.map(({ path, message }) => ({ ...locate(path), message })));
}

/** Before the schema is asked, as that would overflow the stack. An alias can even make a condition hold itself. */
function pathTooDeep(data: unknown, path: KeyPath = [], depth = 0): KeyPath | undefined {
  if (depth > MAX_CONDITION_DEPTH || path.length > 10 * MAX_CONDITION_DEPTH) return path;
  for (const [key, value] of data && typeof data === 'object' ? Object.entries(data) : []) {
    const step = Array.isArray(data) ? Number(key) : key;
    const found = pathTooDeep(value, [...path, step], depth + Number(/^(?:not|any|all)$/.test(key)));
    if (found) return found;
  }
  return undefined;
}

/** The offset of the last key of `path` that exists; with `inner`, the offset that far into its value. */
function offsetOfPath(document: Document, path: KeyPath, inner?: number): number {
  let node = document.contents as Node | undefined;
  let offset = node?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = (isSeq(node) ? node.items[Number(step)] : pair?.value) as Node | undefined;
    offset = ((pair?.key as Node | undefined) ?? node)?.range?.[0] ?? offset;
  }
  if (inner === undefined || !isScalar(node) || !node.range) return offset;
  return Math.min(node.range[1], node.range[0] + inner + (node.type === 'PLAIN' ? 0 : 1));
}
