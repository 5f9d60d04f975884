/** What the structure and rewrites must know of a language besides its operators. docs/extending.md explains each. */
const FEATURES = [
  'line-ends',
  'line-ends-outside-brackets',
  'optional-semicolons',
  'strict-lines',
  'leading-access',
  'bare-conditions',
  'call-patterns',
  'command-calls',
  'trailing-blocks',
  'juxtaposition',
  'generics',
  'casts',
  'macro-calls',
  'braces-in-conditions',
  'optional-chains',
  'field-calls',
  'sign-before-power',
  'literals-need-parentheses',
  'names-only-access',
  'spaces-separate',
  'no-expression-statements',
] as const;

/** Rule files may still name these. Each stands for a dialect, or a part of one, and only dialects/ reads them. */
const DIALECT_TRAITS = [
  'typed-declarations',
  'method-definitions',
  'declaration-starts',
  'binds-this',
  'block-starts',
  'list-operators',
] as const;

export const TRAITS = [...FEATURES, ...DIALECT_TRAITS] as const;

export type Trait = (typeof TRAITS)[number];

/** The values of `dialects`. Each is a file under dialects/. */
export const DIALECT_NAMES = [
  'c-family',
  'c',
  'cpp',
  'csharp',
  'css',
  'dart',
  'fortran',
  'go',
  'haskell',
  'java',
  'javascript',
  'jsx',
  'julia',
  'kotlin',
  'lua',
  'matlab',
  'ocaml',
  'perl',
  'php',
  'python',
  'r',
  'ruby',
  'rust',
  'scala',
  'shell',
  'swift',
  'tex',
  'awk',
  'bare-calls',
  'command-comments',
  'elixir',
  'gleam',
  'cython',
  'groovy',
  'hcl',
  'nix',
  'powershell',
  'solidity',
  'curried',
  'fsharp',
  'record-updates',
  'tcl',
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];
