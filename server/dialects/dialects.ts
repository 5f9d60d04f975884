import type { Language } from '../language/language';
import type { DialectName, Trait } from '../language/traits';
import { masks } from '../skeleton/parser-input';
import type { Dialect } from '../structure/dialect';
import { awk } from './awk';
import { bareCalls } from './bare-calls';
import { c } from './c';
import { cFamily } from './c-family';
import { commandComments } from './command-comments';
import { batch, dockerfile, fish, just, makefile, procfile, shellCommands } from './commands';
import { cpp } from './cpp';
import { csharp } from './csharp';
import { css } from './css';
import { curried, fsharp, recordUpdates } from './curried';
import { cython } from './cython';
import { dart } from './dart';
import { elixir } from './elixir';
import { fortran } from './fortran';
import { gleam } from './gleam';
import { go } from './go';
import { groovy } from './groovy';
import { haskell } from './haskell';
import { hcl } from './hcl';
import { erlang, jsonnet, prolog } from './heads';
import { java } from './java';
import { bindsThis, declarationStarts, javascript, methodDefinitions } from './javascript';
import { jsx } from './jsx';
import { julia } from './julia';
import { kotlin } from './kotlin';
import { lua } from './lua';
import { matlab } from './matlab';
import { nix } from './nix';
import { ocaml } from './ocaml';
import { perl } from './perl';
import { php } from './php';
import { powershell } from './powershell';
import { python } from './python';
import { r } from './r';
import { ruby } from './ruby';
import { rubyMask } from './ruby-mask';
import { rust } from './rust';
import { scala } from './scala';
import { shell } from './shell';
import { solidity } from './solidity';
import { swift } from './swift';
import { tcl } from './tcl';
import { tex } from './tex';
import { verilog } from './verilog';

const BY_NAME: Readonly<Record<DialectName, Dialect | readonly Dialect[]>> = {
  'c-family': cFamily,
  c,
  cpp,
  csharp,
  css,
  dart,
  fortran,
  go,
  haskell,
  java,
  javascript,
  jsx,
  julia,
  kotlin,
  lua,
  matlab,
  ocaml,
  perl,
  php,
  python,
  r,
  ruby,
  rust,
  scala,
  shell: [shell, shellCommands],
  swift,
  tex,
  awk,
  'bare-calls': bareCalls,
  'command-comments': commandComments,
  elixir,
  gleam,
  cython,
  groovy,
  hcl,
  nix,
  powershell,
  solidity,
  curried,
  fsharp,
  'record-updates': recordUpdates,
  tcl,
  fish,
  dockerfile,
  makefile,
  just,
  procfile,
  batch,
  verilog,
  erlang,
  prolog,
  jsonnet,
};

/** What a trait in a user's language brings with it. The built-in languages name their dialects instead. */
const BY_TRAIT: readonly (readonly [Trait, Dialect])[] = [
  ['typed-declarations', cFamily],
  ['method-definitions', methodDefinitions],
  ['declaration-starts', declarationStarts],
  ['binds-this', bindsThis],
  ['block-starts', { pastParameters: rust.pastParameters, isHazardous: rust.isHazardous }],
  ['list-operators', { refuse: perl.refuse }],
  ['line-ends-outside-brackets', python],
  ['names-only-access', { judgeCall: fortran.judgeCall }],
  ['names-only-access', { judgeCall: matlab.judgeCall }],
];

/** A language's dialects, in the order in which they are asked. */
export function dialectsOf(language: Language): Dialect[] {
  const named = (language.spec.dialects ?? []).flatMap((name) => BY_NAME[name]);
  const implied = BY_TRAIT.flatMap(([trait, dialect]) => (language.custom && language.has(trait) ? dialect : []));
  return [...new Set([...named, ...implied])];
}

masks.set('ruby', rubyMask);
