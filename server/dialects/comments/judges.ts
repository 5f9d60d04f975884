import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { assemblerComments } from './assembler';
import { cmakeComments } from './cmake';
import { coffeeScriptComments } from './coffeescript';
import { dComments } from './d';
import { fishComments } from './fish';
import { fixedFormComments } from './fixed-form';
import { fortranComments } from './fortran';
import { freemarkerComments } from './freemarker';
import { goComments } from './go';
import { haskellComments } from './haskell';
import { jsxComments } from './jsx';
import { juliaComments } from './julia';
import { justComments } from './just';
import { lexComments } from './lex';
import { barComments, emacsLispComments, localVariables, otherReader, scriptHeader } from './lisp';
import { m4Comments } from './m4';
import { makefileComments } from './makefile';
import { markdownComments } from './markdown';
import { markupComments, pageCodeComments } from './markup';
import { matlabComments } from './matlab';
import { nimComments } from './nim';
import { ocamlComments } from './ocaml';
import { pascalComments } from './pascal';
import { type Removal, type RemovalJudge, staysIn } from './removal';
import { sedComments } from './sed';
import { aspxComments, makoComments, smartyComments } from './server-pages';
import { shellComments } from './shell';
import { keepsSpace } from './spaces';
import { sqlComments } from './sql';
import { tclComments } from './tcl';
import { templateComments } from './template';
import { typstComments } from './typst';
import { verilogComments } from './verilog';
import { vimComments } from './vim';
import { zshComments } from './zsh';

/** It counts in the first two lines only. One from further down must go, or it could move up there. */
const encoding: RemovalJudge =
  ({ text }) =>
  (comment) =>
    text.lineAt(comment.from) < 2 && /coding\s*[:=]/i.test(text.of(comment)) ? 'stays' : undefined;

/** Python's inline metadata, from `# /// script` to `# ///`. */
const inlineMetadata = staysIn(/^# \/\/\/ [\w-]+(?:\r?\n#(?! \/\/\/ [\w-]+$)(?: .*)?$)*\r?\n# \/\/\/$/gm);

/** Docker drops a comment's line before it joins continued lines. */
const wholeLines: RemovalJudge =
  () =>
  ({ from, to }) => ({ from, to, withLines: true });

const SCRIPT = [pageCodeComments, jsxComments];

const BY_LANGUAGE: ReadonlyMap<string | undefined, readonly RemovalJudge[]> = new Map([
  ['bash', [shellComments]],
  ['zsh', [shellComments, zshComments]],
  ['css', [pageCodeComments]],
  ['scss', [pageCodeComments]],
  ['dockerfile', [wholeLines]],
  ['aspx', [aspxComments, markupComments]],
  ['mako', [makoComments]],
  ['smarty', [smartyComments]],
  ['freemarker', [freemarkerComments]],
  ['erb', [templateComments, markupComments]],
  ['jinja', [templateComments, markupComments]],
  ['sql', [templateComments, sqlComments]],
  ['fortran', [fortranComments]],
  ['fortran-fixed', [fixedFormComments, fortranComments]],
  ['go', [goComments]],
  ['html', [markupComments]],
  ['xml', [markupComments]],
  ['javascript', SCRIPT],
  ['typescript', SCRIPT],
  ['tsx', SCRIPT],
  ['makefile', [makefileComments]],
  ['markdown', [markdownComments]],
  ['python', [encoding, inlineMetadata]],
  ['ruby', [encoding]],
  ['vim', [vimComments]],
  ['assembler', [assemblerComments]],
  ['cmake', [cmakeComments]],
  ['coffeescript', [coffeeScriptComments]],
  ['d', [dComments]],
  ['emacs-lisp', [localVariables, emacsLispComments]],
  ['fish', [fishComments]],
  ['forth', [keepsSpace]],
  ['haskell', [haskellComments, keepsSpace]],
  ['julia', [juliaComments, keepsSpace]],
  ['just', [justComments]],
  ['typst', [typstComments]],
  ['lex', [lexComments]],
  ['lisp', [barComments, keepsSpace]],
  ['m4', [m4Comments]],
  ['matlab', [matlabComments]],
  ['nim', [nimComments, keepsSpace]],
  ['ocaml', [ocamlComments, keepsSpace]],
  ['pascal', [pascalComments]],
  ['prolog', [keepsSpace]],
  ['scheme', [scriptHeader, otherReader, keepsSpace]],
  ['sed', [sedComments]],
  ['sml', [keepsSpace]],
  ['tcl', [tclComments]],
  ['verilog', [verilogComments, keepsSpace]],
]);

/** What a text's language, or the one that it extends, has to say on deleting each comment. */
export function removalsIn(skeleton: Skeleton): (comment: Span) => Removal | undefined {
  const { spec } = skeleton.language;
  const judges = (BY_LANGUAGE.get(spec.id) ?? BY_LANGUAGE.get(spec.extends) ?? []).map((judge) => judge(skeleton));
  return (comment) => judges.reduce<Removal | undefined>((answer, judge) => answer ?? judge(comment), undefined);
}
