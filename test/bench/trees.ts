import { folderWith, PROGRAM } from '../support/folders';
import { cppOf, headers, jsonLineOf, library } from './inputs';
import { faster, relative, row, run, skipped, timed } from './measure';
import { AST_GREP } from './servers';

const nestlight = (folder, ...args) => run(folder, process.execPath, PROGRAM, ...args);
const countOf = (output) => output.split('\n').length - 1;

/** For each language: a rare call, a common one, and what that is rewritten to. */
const CALLS = {
  Python: ['os.getcwd()', 'self.assertEqual(:[a:arg], :[b:arg])', 'assert :[a] == :[b]'],
  JavaScript: ['process.cwd()', 'require(:[a:arg])', 'load(:[a], true)'],
  Go: ['os.Getwd()', 'len(:[a:arg])', 'size(:[a], 0)'],
};

export async function sources() {
  for (const [language, [rare, common, template]] of Object.entries(CALLS)) {
    const files = library(language);
    const size = Object.values(files).reduce((sum, content) => sum + content.length, 0);
    if (!size) {
      skipped(`searches of ${language}`, `the machine has no ${language}`);
      continue;
    }
    const folder = folderWith(files);
    const theirs = (code) => code.replace(/:\[(\w)(?::arg)?\]/g, (_, name) => `$${name.toUpperCase()}`);
    // By itself, a call with one argument is a conversion to Go's grammar.
    const peer = (pattern, ...args) => {
      const what =
        language === 'Go' ? [`var x = ${theirs(pattern)}`, '--selector', 'call_expression'] : [theirs(pattern)];
      return run(folder, AST_GREP, 'run', '--lang', language, '--pattern', ...what, ...args, '.');
    };
    const counts = [];
    for (const pattern of [rare, common]) {
      const works = [
        () => nestlight(folder, 'search', '--format', 'json', pattern),
        () => peer(pattern, '--json=stream'),
      ];
      const times = await timed(
        3,
        0,
        ...works.map((work, index) => () => {
          counts[index] = countOf(work());
        }),
      );
      faster(
        `\`search '${pattern}'\` on ${(size / 1e6).toFixed(0)} MB of ${language}, against \`ast-grep run\` (${counts.join(' and ')} matches)`,
        ...times,
      );
    }
    const works = [
      () => nestlight(folder, 'rewrite', common, template),
      () => peer(common, '--rewrite', theirs(template)),
    ];
    relative(`rewriting those to \`${template}\`, as a diff`, ...(await timed(3, 0, ...works)));
  }
}

export async function searches() {
  const files = headers();
  const folder = folderWith(files);
  const size = Object.values(files).reduce((sum, content) => sum + content.length, 0);
  for (const [pattern, theirs, literal] of [
    [':[a].at(:[b:arg])', '$A.at($B)', '.at('],
    ['std::move(:[a:arg])', 'std::move($A)', 'std::move('],
  ]) {
    const peer = `'${AST_GREP}' run --lang cpp --pattern 'int x = ${theirs};' --selector call_expression --json=stream`;
    const counts = [];
    const works = [
      () => nestlight(folder, 'search', '--format', 'json', pattern),
      () => run(folder, 'sh', '-c', `${peer} .`),
      () => run(folder, 'sh', '-c', `grep -rlFZ '${literal}' . | xargs -0 ${peer}`),
    ].map((work, index) => () => {
      counts[index] = countOf(work());
    });
    const [ours, whole, filtered] = await timed(3, 0, ...works);
    faster(
      `\`search '${pattern}'\` on ${(size / 1e6).toFixed(0)} MB of headers, against \`ast-grep run\` (${counts[0]} and ${counts[1]} matches)`,
      ours,
      whole,
    );
    relative(`the same against \`grep -l \\| xargs ast-grep\` (${counts[2]} matches)`, ours, filtered);
  }
}

export async function scaling() {
  const some = Object.entries(headers()).filter(([name]) => /\/bits\/stl_/.test(name));
  const copies = (count) =>
    folderWith(
      Object.fromEntries(
        Array.from({ length: count }, (_, copy) => some.map(([name, content]) => [`${copy}/${name}`, content])).flat(),
      ),
    );
  const text = cppOf(10_000);
  const pairs = {
    'ten times the files': [copies(10), copies(1)],
    'a file ten times as long': [folderWith({ 'a.hpp': text.repeat(10) }), folderWith({ 'a.hpp': text })],
  };
  for (const [name, folders] of Object.entries(pairs)) {
    for (const args of [['check'], ['rewrite', 'std::move(:[a:arg])', 'MOVE(:[a])']]) {
      relative(
        `\`${args[0]}\` on ${name}`,
        ...(await timed(3, 0, ...folders.map((folder) => () => nestlight(folder, ...args)))),
      );
    }
  }
}

export async function depth() {
  const folders = [9000, 900].map((levels) =>
    folderWith({ 'a.js': `x = ${'keep(1 + '.repeat(levels)}a${')'.repeat(levels)};\n` }),
  );
  relative(
    '`unwrap` at depth 9,000 against 900',
    ...(await timed(3, 0, ...folders.map((folder) => () => nestlight(folder, 'unwrap', 'keep')))),
  );

  const text = jsonLineOf(60e6);
  const report = 'process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
  const folder = folderWith({ 'a.json': text, 'report.cjs': report });
  const peak = 1024 * Number(run(folder, process.execPath, '--require', './report.cjs', PROGRAM, 'check', 'a.json'));
  const [used, size] = [peak, text.length].map((bytes) => `${(bytes / 1e6).toFixed(0)} MB`);
  row(
    "peak memory of `check` on one line of JSON, against the file's size",
    used,
    size,
    `${(peak / text.length).toFixed(1)}× as much`,
  );
}
