// npm run repeats -- REPOSITORY...    Finds commits that make one edit at least five times in a file, learns from the
// first, and compares the other places with what the author did. COMMITS and SHOW are read from the environment.
import { execFileSync } from 'node:child_process';
import { Document } from '../../../server/engine/document';
import { applyEdits } from '../../../server/text/span';
import { doTask } from '../../../server/workspace/errand';
import { startEngine } from '../../../server/workspace/installation';
import { ruleSetOf } from '../../support/engine';

const LEAST_REPEATS = 5;
/** So that one commit over a whole tree does not outweigh the rest. */
const MOST_FILES_A_COMMIT = 2;
const { COMMITS = 6000, SHOW = 0 } = process.env;

const tokensOf = (text) => text.match(/\w+|\S/g) ?? [];
const squeezed = (text) => ` ${tokensOf(text).join(' ')} `.replace(/ , (?=[)\]}])/g, ' ');

/** The tokens that a change takes away and adds, in any order. This knows nothing of our patterns. */
function signatureOf(before, after) {
  const added = tokensOf(after);
  const removed = tokensOf(before).filter((token) => !added.includes(token) || !added.splice(added.indexOf(token), 1));
  return removed.length + added.length ? `${removed.sort().join(' ')} → ${added.sort().join(' ')}` : undefined;
}

/** Each changed file of each commit, with its hunks: the old line from 0, and the old and new lines. */
function* changesIn(repository) {
  const log = git(
    repository,
    'log',
    '--no-merges',
    '--no-renames',
    '--diff-filter=M',
    '-U0',
    `-n${COMMITS}`,
    '--format=commit %H',
    '--',
    '*.py',
    '*.js',
    '*.ts',
    '*.go',
    '*.rs',
    '*.java',
    '*.c',
    '*.rb',
    '*.php',
  );
  for (const entry of log.split(/^commit (?=[\da-f]{40}$)/m).slice(1))
    for (const patch of entry.split(/^diff --git .*\n/m).slice(1)) {
      const hunks = patch
        .split(/^(?=@@ )/m)
        .slice(1)
        .map((hunk) => {
          const [head, ...lines] = hunk.split('\n');
          const [old, fresh] = ['-', '+'].map((sign) =>
            lines.filter((line) => line[0] === sign).map((line) => line.slice(1)),
          );
          return { line: Number(/-(\d+)/.exec(head)[1]) - Math.sign(old.length), old, fresh };
        });
      yield { commit: entry.slice(0, 40), file: /^\+\+\+ b\/(.*)/m.exec(patch)?.[1], hunks };
    }
}

const git = (repository, ...args) =>
  execFileSync('git', ['-C', repository, ...args], { encoding: 'utf8', maxBuffer: 1 << 29 });

/** The lines of code that got the commonest change, if they are enough. */
function repeatsIn(hunks) {
  const groups = new Map();
  for (const { line, old, fresh } of hunks.filter((hunk) => hunk.old.length === hunk.fresh.length))
    for (const [at, before] of old.entries()) {
      const signature = !/^\s*(?:\/[/*]|[#*])/.test(before) && signatureOf(before, fresh[at]);
      if (signature) groups.set(signature, [...(groups.get(signature) ?? []), { line: line + at, after: fresh[at] }]);
    }
  const [most] = [...groups.values()].sort((a, b) => b.length - a.length);
  return most?.length >= LEAST_REPEATS ? most : undefined;
}

function judge(saved, { commit, file, hunks }, [first, ...others], totals) {
  const lines = saved.split('\n');
  const text = lines.with(first.line, first.after).join('\n');
  const document = new Document(text, { ruleSet: ruleSetOf(), path: `/project/${file}` });
  try {
    const { id } = document.language;
    totals[id] ??= { files: 0, offered: 0, made: 0, both: 0, same: 0, wanted: 0, found: 0, wantedIfOffered: 0 };
    const total = totals[id];
    const found = document.repetitionAt(document.text.line(first.line).from, saved);
    total.files++;
    total.wanted += others.length;
    if (!found?.count) {
      if (SHOW > 1)
        console.log(`  none ${commit.slice(0, 8)} ${lines[first.line].trim()} → ${first.after.trim()}`.slice(0, 240));
      return;
    }
    total.offered++;
    total.wantedIfOffered += others.length;
    const right = new Set();
    const unlike = [];
    for (const edit of doTask(document, { ...found, rewrites: true }).built?.edits ?? []) {
      const [from, to] = [edit.from, edit.to].map((offset) => document.text.lineAt(offset));
      const touched = hunks.filter(({ line, old }) => line <= to && from < line + old.length);
      total.made++;
      if (!touched.length) continue;
      total.both++;
      // The author's version of these lines must hold our result, whatever else they changed around it.
      const [start, end] = [
        Math.min(from, touched[0].line),
        Math.max(to + 1, touched.at(-1).line + touched.at(-1).old.length),
      ];
      const theirs = lines.slice(start, end);
      for (const { line, old, fresh } of hunks.filter((hunk) => hunk.line >= start && hunk.line < end).reverse())
        theirs.splice(line - start, old.length, ...fresh);
      const isPaired = theirs.length === end - start;
      const own = (isPaired ? theirs.slice(from - start, to + 1 - start) : theirs).join('\n');
      const [before, after] = [text.slice(edit.from, edit.to), edit.text].map(squeezed);
      const has = (code) => !code.trim() || squeezed(own).includes(code);
      // What is left after a deletion is there in any case, so then the old text must be gone.
      if (has(after) && !((before.includes(after) || !after.trim()) && has(before))) {
        total.same++;
        for (let line = from; line <= to; line++) right.add(line);
      } else
        unlike.push(
          `ours ${applyEdits(text, [edit]).split('\n')[from].trim()} | theirs ${own.trim().replace(/\s+/g, ' ')}`,
        );
    }
    if (SHOW > 0 && unlike.length)
      console.log(
        `${unlike.length} in ${file} ${JSON.stringify([found.query.pattern, found.query.template])} ${unlike[0]}`.slice(
          0,
          300,
        ),
      );
    total.found += others.filter(({ line }) => right.has(line)).length;
  } finally {
    document.dispose();
  }
}

async function main(repositories) {
  if (!repositories.length) throw new Error('give the folders of some git repositories');
  await startEngine();
  const totals = {};
  for (const repository of repositories) {
    const taken = new Map();
    for (const change of changesIn(repository)) {
      const repeats = change.file && (taken.get(change.commit) ?? 0) < MOST_FILES_A_COMMIT && repeatsIn(change.hunks);
      if (!repeats) continue;
      taken.set(change.commit, (taken.get(change.commit) ?? 0) + 1);
      judge(git(repository, 'show', `${change.commit}^:${change.file}`), change, repeats, totals);
    }
  }
  const share = (part, whole) => `${(part / whole).toFixed(2)} (${part} of ${whole})`;
  for (const [language, { files, offered, made, both, same, wanted, found, wantedIfOffered }] of Object.entries(totals))
    console.log(
      `${language}: offered in ${offered} of ${files} files; as the author's, where both changed ${share(same, both)}; ` +
        `precision ${share(same, made)}; recall ${share(found, wanted)}, where offered ${share(found, wantedIfOffered)}`,
    );
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 2;
});
