import type { Skeleton } from '../../skeleton/skeleton';
import type { Span } from '../../text/span';
import { fixedFormComments } from './fixed-form';
import { freemarkerComments } from './freemarker';
import { goComments } from './go';
import { jsxComments } from './jsx';
import { makefileComments } from './makefile';
import { markdownComments } from './markdown';
import { markupComments, pageCodeComments } from './markup';
import { type Removal, type RemovalJudge, staysIn } from './removal';
import { aspxComments, makoComments, smartyComments } from './server-pages';
import { shellComments } from './shell';
import { sqlComments } from './sql';
import { templateComments } from './template';
import { vimComments } from './vim';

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
  ['zsh', [shellComments]],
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
  ['fortran-fixed', [fixedFormComments]],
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
]);

/** What a text's language, or the one that it extends, has to say on deleting each comment. */
export function removalsIn(skeleton: Skeleton): (comment: Span) => Removal | undefined {
  const { spec } = skeleton.language;
  const judges = (BY_LANGUAGE.get(spec.id) ?? BY_LANGUAGE.get(spec.extends) ?? []).map((judge) => judge(skeleton));
  return (comment) => judges.reduce<Removal | undefined>((answer, judge) => answer ?? judge(comment), undefined);
}
