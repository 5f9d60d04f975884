// Which code actions a request gets, and in what order.
import { type CodeAction, type CodeActionParams, CodeActionTriggerKind } from 'vscode-languageserver/node';
import { QUICK_PARSE_LENGTH } from '../base/limits';
import { unsliced } from '../base/slices';
import type { Choice, Prospect } from '../engine/offers';
import type { Query } from '../engine/query';
import { type Subject, sourceOf, withCommand, withData, withEdit, workspaceOf } from './action-forms';
import { argumentsFor } from './arguments';
import { stampOf } from './changes';
import { rangesIn } from './ranges';
import { repeatActions } from './repeat';

const FIX_ALL = 'source.fixAll.nestlight';

const kindOf = (rule: string, isFix = false): string => `${isFix ? 'quickfix' : 'refactor.rewrite'}.${rule}`;

export function menuAt(subject: Subject, { range, context }: CodeActionParams): CodeAction[] {
  const { open, document } = subject;
  const span = open.spanOf(range);
  const isAutomatic = context?.triggerKind === CodeActionTriggerKind.Automatic;
  const only = context?.only;
  const names = (kind: string): boolean => only?.includes(kind) ?? false;
  const wants = (kind: string): boolean =>
    only ? only.some((each) => each === '' || kind === each || kind.startsWith(`${each}.`)) : true;
  const wantsOne = (kind: string): boolean => wants(kind) && (!isAutomatic || kind.startsWith('quickfix.'));
  const wantsBulk = (kind: string): boolean => !isAutomatic && (!only || names(kind));

  const forOne = ({ rule, fixes, title, edits }: Choice, kind: string): CodeAction[] => {
    const diagnostics =
      fixes &&
      context?.diagnostics?.filter((found) => found.code === rule && open.spanOf(found.range).from === fixes.from);
    return withEdit(subject, { title, kind, ...(fixes ? { diagnostics, isPreferred: true } : {}) }, edits);
  };

  const isWanted = (kind: string): boolean =>
    wantsOne(kind) || wantsBulk(`${kind}.file`) || wantsBulk(`${kind}.workspace`);
  const choices = document.choicesAt(span, (rule, isFix) => isWanted(kindOf(rule, isFix)));
  const prospects = document.prospectsAt(span.from, (rule) =>
    !wantsOne(kindOf(rule)) ? undefined : names(kindOf(rule)) ? 'around' : 'on',
  );
  const [fixes, others, bulk]: CodeAction[][] = [[], [], []];
  for (const choice of choices.sort((a, b) => Number(!a.fixes) - Number(!b.fixes))) {
    const kind = kindOf(choice.rule, choice.fixes !== undefined);
    if (wantsOne(kind)) (choice.fixes ? fixes : others).push(...forOne(choice, kind));
    if (!choice.bulk) continue;
    const { title, query, hasSecondMatch } = choice.bulk;
    const where = (place: string): string => title.replace(/( \(.*\))?$/, (caveat) => ` in ${place}${caveat}`);
    if (wantsBulk(`${kind}.file`) && hasSecondMatch())
      bulk.push(...forFile(subject, { title: where('this file'), kind: `${kind}.file` }, query));
    const workspace = wantsBulk(`${kind}.workspace`) && workspaceOf(subject);
    if (workspace)
      bulk.push(
        ...withCommand(
          subject,
          { title: where('the workspace'), kind: `${kind}.workspace` },
          { ...argumentsFor(query), ...workspace },
        ),
      );
  }
  // Fixing on save is an automatic request that names this kind.
  if (wants(FIX_ALL) && (only || !isAutomatic) && document.targets({ safeFixes: true }).length)
    bulk.push(...forFile(subject, { title: 'Apply all safe nestlight fixes', kind: FIX_ALL }, { safeFixes: true }));
  const repeats = repeatActions(subject, span.from, wantsBulk, names);
  return [...fixes, ...repeats, ...prospects.flatMap((prospect) => forProspect(subject, prospect)), ...others, ...bulk];
}

function forFile(subject: Subject, action: CodeAction, query: Query): CodeAction[] {
  const { session, open, document } = subject;
  const { appliesEdits } = session.client;
  const deferred = withData(subject, action, { query });
  if (deferred) return deferred;
  // A command can say what it skipped, and keeps a large file's work out of the listing.
  const built =
    document.text.length < QUICK_PARSE_LENGTH || !appliesEdits ? unsliced(() => document.rewrite(query)) : undefined;
  if (!built || (built.skips.length && appliesEdits))
    return withCommand(subject, action, { ...argumentsFor(query), uri: open.uri });
  const left = built.skips.length ? ` (${built.skips.length} skipped)` : '';
  return withEdit(subject, { ...action, title: action.title + left }, built.edits);
}

/** Its edit is built when it is chosen. Only a plain client that cannot resolve gets it at once, in a short text. */
function forProspect(subject: Subject, { rule, title, place }: Prospect): CodeAction[] {
  const { session, open, document } = subject;
  const { appliesEdits, hasPlugin, encoding } = session.client;
  const [action, query, within] = [{ title, kind: kindOf(rule) }, { atCursor: rule }, { from: place, to: place }];
  const deferred = withData(subject, action, { query, within });
  if (deferred) return deferred;
  if (appliesEdits && (hasPlugin || document.text.length >= QUICK_PARSE_LENGTH)) {
    const position = rangesIn(document.text, encoding)(within).start;
    return withCommand(subject, action, {
      ...argumentsFor(query),
      uri: open.uri,
      position,
      stamp: stampOf(sourceOf(subject)),
    });
  }
  const { edits } = document.rewrite(query, { within });
  return edits.length ? withEdit(subject, action, edits) : [];
}
