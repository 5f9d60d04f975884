import type * as z from 'zod/mini';
import { didYouMean } from '../base/errors';
import { keysAt } from './schema-paths';
import type { KeyPath } from './source';

type Issue = z.core.$ZodIssue;

export interface Described {
  readonly path: KeyPath;
  readonly message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  array: 'a list',
  tuple: 'a list',
  object: 'a map of keys',
  record: 'a map of keys',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

/** Puts the validator's findings in the words of someone who writes rules. */
export function describeIssues(schema: z.ZodMiniType, issues: readonly Issue[], base: KeyPath = []): Described[] {
  return issues.flatMap((issue): Described[] => {
    const path = [...base, ...(issue.path as KeyPath)];
    if (issue.code === 'unrecognized_keys') {
      const known = Object.keys(keysAt(schema, path));
      return issue.keys.map((key) => ({
        path: [...path, key],
        message:
          path.length && key in keysAt(schema, []) && !didYouMean(key, known)
            ? `unknown key "${key}"; it belongs at the top of the file`
            : `unknown key "${key}"${didYouMean(key, known) || `; the keys here are ${known.join(', ')}`}`,
      }));
    }
    const nearest =
      issue.code === 'invalid_union' &&
      issue.errors.find((errors) => errors.some(({ code, path }) => code !== 'invalid_type' || path.length));
    if (nearest && nearest[0].code !== 'invalid_value') return describeIssues(schema, nearest, path);
    const key = path.findLast((step) => typeof step === 'string');
    const subject =
      key === undefined ? 'a rule file' : typeof path.at(-1) === 'number' ? `each item of "${key}"` : `"${key}"`;
    if (path.at(-2) === 'steps') return [{ path, message: `${subject} must be the id of another rule` }];
    // YAML reads an exact colour that has no quotes as a comment.
    const hint =
      issue.input === null && (key === 'style' || path.at(-2) === 'captures')
        ? '; put #rrggbb in quotes'
        : path.at(-2) === 'map'
          ? '; put it in quotes'
          : '';
    return [{ path, message: `${subject} ${complaint(issue)}${hint}` }];
  });
}

function complaint(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is missing';
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}${issue.expected === 'string' ? '; put it in quotes' : ''}`;
    case 'invalid_union':
      return `must be ${[...new Set(issue.errors.map(([first]) => (first.code === 'invalid_type' ? TYPE_NAMES[first.expected] : 'false')))].join(' or ')}`;
    case 'invalid_value':
      return `must be ${issue.values.join(' or ')}${didYouMean(
        String(issue.input),
        issue.values.filter((value) => typeof value === 'string'),
      )}`;
    case 'invalid_format':
      return 'must be lower-case letters, digits and hyphens, and start with a letter';
    case 'too_small':
      return issue.origin === 'number'
        ? `must be at least ${issue.minimum}`
        : issue.minimum === 1
          ? 'must not be empty'
          : `must have length ${issue.minimum}`;
    case 'too_big':
      return issue.origin === 'number'
        ? `must be at most ${issue.maximum}`
        : `must have a length of at most ${issue.maximum}`;
    default:
      return 'is not valid';
  }
}
