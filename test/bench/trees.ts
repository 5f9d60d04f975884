import { folderWith, PROGRAM } from '../support/folders';
import { AST_GREP } from './editing';
import { cppOf, headers } from './inputs';
import { faster, relative, run, timed } from './measure';

const nestlight = (folder, ...args) => run(folder, process.execPath, PROGRAM, ...args);
const countOf = (output) => output.split('\n').length - 1;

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
