// Tries patterns that are cut from a file on that file, and has other tools judge the results.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { applyEdits } from '../../../server/text/span';
import { using } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { seeded } from '../../support/random';
import { judgeCaptures } from './captures';
import { CHANGES } from './changes';
import { nodeAt, outline, readerOf, snippetsOf } from './outline';
import { patternOf, spelled } from './patterns';
import { isValue, statementsIn } from './roles';
import { nodesIn } from './trees';

export const ASPECTS = {
  found: 'patterns that match the code they were cut from, with its parts',
  captures: 'captures that are whole',
  peer: "of ast-grep's matches found",
  renames: 'renames that change only the name, and go back',
  made: 'changes made, and not skipped',
  trees: 'changes that give the expected tree',
  comments: 'changes that keep every comment',
  compiles: 'changed files that still pass the syntax check',
  formatted: 'renamed files that are still formatted',
};

const LONGEST_FILE = 60_000;
const MOST_IN_A_FILE = 25;

/** Goes through files until `wanted` patterns are tried. Gives each aspect's count, and its faults in words. */
export function tryRewrites(subject, files, { wanted, seed, usesPeer = true, changes = CHANGES }) {
  const results = Object.fromEntries(Object.keys(ASPECTS).map((aspect) => [aspect, { count: 0, faults: [] }]));
  const [random, scratch] = [seeded(seed), folderWith()];
  for (const file of files) {
    if (results.found.count >= wanted) break;
    const stats = statSync(file, { throwIfNoEntry: false });
    const source =
      stats?.isFile() && stats.size < LONGEST_FILE ? readFileSync(file, 'utf8').replace(/^\ufeff/, '') : '';
    const tree = source && subject.read(source);
    const judged = tree && (subject.own ? subject.own(source, file) : tree);
    const note = (aspect, isRight, offset, detail) => {
      results[aspect].count++;
      if (!isRight) results[aspect].faults.push(`${file}:${source.slice(0, offset).split('\n').length}: ${detail}`);
    };
    if (judged)
      using(basename(file), source, '', (document) =>
        tryFile({ subject, file, source, tree, judged, document, note, random, scratch, usesPeer, changes }),
      );
  }
  return results;
}

function tryFile(context) {
  const { subject, source, tree, random } = context;
  const statements = nodesIn(tree).flatMap((node) => statementsIn(subject, node));
  const macros = subject.macros ? run(context, subject.macros, source).split('\n') : [];
  const made = [];
  for (let left = Math.min(MOST_IN_A_FILE, statements.length >> 1), tries = 8 * left; left && tries; tries--) {
    const statement = random.pick(statements);
    const inner = random.below(3)
      ? undefined
      : random.pick(nodesIn(statement).filter((node) => node.children.length && isValue(node)));
    const [root, kind] = [inner ?? statement, random.pick(Object.keys(context.changes))];
    const change = context.changes[kind]({ subject, macros }, root, random);
    const pieces = change && patternOf(subject, source, root, random, change.holes);
    if (!pieces) continue;
    left--;
    const trial = tryChange(context, pieces, kind, change);
    // Changes that lie apart are judged together, which saves most of the compilers' time.
    const clashes = (other) =>
      (other.from <= statement.to + 1 && statement.from <= other.to + 1) ||
      (kind === 'delete' && other.block === statement.parent);
    if (trial && !made.some(clashes))
      made.push({ ...trial, from: statement.from, to: statement.to, block: statement.parent });
  }
  judgeResults(
    context,
    made.sort((a, b) => a.from - b.from),
  );
}

function tryChange(context, pieces, kind, change) {
  const { source, document, note, file, judged } = context;
  const [from, to] = [pieces[0].from, pieces.at(-1).to];
  const query = { pattern: spelled(pieces), template: spelled(change.template(pieces)) };
  const title = `${kind} ${JSON.stringify(query.pattern)} ${JSON.stringify(query.template)}`;
  // An indented body takes the comments at its end.
  const isOwn = (span) => span.from === from && span.to >= to && /^(?:\s+#.*)*$/.test(source.slice(to, span.to));
  const matches = document.search({ pattern: query.pattern });
  const own = matches.find(isOwn);
  const isFound =
    own !== undefined &&
    pieces.every(
      ({ hole, ...span }) => !hole || (own.captures[hole].from <= span.from && own.captures[hole].to >= span.to),
    );
  note('found', isFound, from, `${JSON.stringify(query.pattern)} on ${source.slice(from, to)}`);
  judgeCaptures(context, pieces, matches);
  const nodes = change.onTree?.map(([node]) => nodeAt(judged, node));
  if (!isFound || nodes?.includes(undefined)) return undefined;

  const { edits, skips } = document.rewriteTargets(document.targets(query).filter(isOwn));
  note('made', !skips.length, from, `${title}: ${skips[0]?.reason}`);
  if (skips.length) return undefined;
  const result = applyEdits(source, edits);
  const shown = `${title}\n${source.slice(from, to)}\n=>\n${edits.map(({ text }) => text).join('…')}`;
  if (change.edit) {
    const back = using(
      basename(file),
      result,
      '',
      (changed) =>
        changed.rewriteTargets(changed.targets({ pattern: query.template, template: query.pattern }).filter(isOwn))
          .edits,
    );
    note('renames', result === applyEdits(source, [change.edit]) && applyEdits(result, back) === source, from, shown);
    // Elsewhere the spacing within a line may not be the pattern's.
    const everywhere = applyEdits(source, document.rewrite(query).edits).replaceAll(
      change.edit.text,
      source.slice(change.edit.from, change.edit.to),
    );
    const lines = (text) =>
      text
        .replace(/(?<=\S)[ \t]+/g, '')
        .toLowerCase()
        .split('\n');
    const old = lines(source);
    const at = lines(everywhere).findIndex((line, index) => line !== old[index]);
    if (matches.length > 1)
      note('renames', at < 0, from, `${title} made line ${at + 1}: ${everywhere.split('\n')[at]}`);
  } else if (kind !== 'delete' && kind !== 'remove') {
    const gaps = pieces.slice(1).map((piece, at) => source.slice(pieces[at].to, piece.from));
    const written = edits.map(({ text }) => text).join('');
    const words = gaps.join(' ').match(/\w+/g);
    if (words)
      note(
        'comments',
        words.every((word) => written.includes(word)),
        from,
        shown,
      );
  }
  return { edits, shown, onTree: change.onTree };
}

function judgeResults(context, trials) {
  const { subject, source, note } = context;
  const textAfter = (some) =>
    applyEdits(
      source,
      some.flatMap(({ edits }) => edits),
    );
  const changes = trials.filter(({ onTree }) => onTree);
  const allAgree = changes.length > 0 && givesExpectedTree(context, changes, textAfter(changes));
  for (const trial of changes)
    note('trees', allAgree || givesExpectedTree(context, [trial], textAfter([trial])), trial.from, trial.shown);

  if (changes.length && subject.errors && !run(context, subject.errors, source)) {
    const errors = run(context, subject.errors, textAfter(changes));
    const culprit = errors && changes.find((trial) => run(context, subject.errors, textAfter([trial])));
    note('compiles', !errors, culprit?.from ?? 0, `${errors.split('\n')[0]} ${culprit?.shown}`);
  }
  const renamed = textAfter(trials.filter(({ onTree }) => !onTree));
  if (renamed !== source && subject.format && run(context, subject.format, source) === source)
    note('formatted', run(context, subject.format, renamed) === renamed, 0, 'the formatter would change it');
}

/** What one of a subject's commands prints for a text in the file's place. */
function run({ scratch, file }, command, text) {
  const copy = join(scratch, basename(file));
  writeFileSync(copy, text);
  return spawnSync('sh', ['-c', command, 'sh', copy, dirname(file), file], {
    encoding: 'utf8',
    env: process.env,
    maxBuffer: 1 << 28,
  }).stdout;
}

const snippets = new Map();

function givesExpectedTree({ subject, file, judged }, trials, text) {
  if (!snippets.has(subject)) snippets.set(subject, snippetsOf(subject, file));
  const tools = { ...snippets.get(subject), outlineOf: (node) => outline(subject, nodeAt(judged, node)) };
  const changes = new Map(
    trials.flatMap(({ onTree }) => onTree.map(([node, change]) => [nodeAt(judged, node), (own) => change(own, tools)])),
  );
  const tree = readerOf(subject)(text, file);
  return tree !== undefined && outline(subject, tree).join() === outline(subject, judged, changes).join();
}
