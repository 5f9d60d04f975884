import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from '../support/folders';
import { seeded } from '../support/random';

const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map((item) => join(item.parentPath ?? item.path, item.name))
    .sort();

const CPP = '/usr/include/c++';
const NODE = join(dirname(process.execPath), '..', 'include', 'node');

/** The system's C++ headers and Node's, named .hpp: ast-grep takes .h for C, and passes over files with no extension. */
export function headers() {
  if (!existsSync(CPP)) throw new Error(`the benchmark needs the C++ headers in ${CPP}`);
  const paths = [CPP, NODE].filter(existsSync).flatMap(filesBelow);
  return Object.fromEntries(paths.map((path) => [`${path.replace(/.*?\/include\//, '')}.hpp`, readFileSync(path)]));
}

/** Whole headers, one after another, up to about so many lines. */
export function cppOf(lines) {
  const paths = filesBelow(CPP).filter((path) => /\/bits\/\w+\.h$/.test(path));
  let [text, count] = ['', 0];
  for (const path of [
    ...paths.filter((each) => each.includes('/stl_')),
    ...paths.filter((each) => !each.includes('/stl_')),
  ]) {
    const content = readFileSync(path, 'utf8');
    const more = content.split('\n').length - 1;
    if (count + more <= lines * 1.01) [text, count] = [text + content, count + more];
  }
  return text;
}

export const typescript = () => readFileSync(join(ROOT, 'node_modules/typescript/lib/typescript.d.ts'), 'utf8');

export function logOf(bytes) {
  const random = seeded(1);
  const line = () =>
    `2024-05-${10 + random.below(9)} 12:00:${10 + random.below(49)} ${random.pick(['INFO', 'INFO', 'DEBUG', 'WARN', 'ERROR'])} [worker-${random.below(9)}] request ${random.below(1e6)} took ${random.below(900)} ms\n`;
  const block = Array.from({ length: 5000 }, line).join('');
  return block.repeat(Math.round(bytes / block.length));
}

/** Ten rules of each kind. */
export function userRules() {
  const words = 'iterator value_type pointer size_type allocator first last begin swap insert'.split(' ');
  return words.flatMap((word, index) => [
    { id: `words-${index}`, words: [word], style: 'cyan' },
    { id: `comment-${index}`, words: [word], inside: 'comment', style: 'bold' },
    { id: `match-${index}`, match: `\\b_M_${word}\\w*`, inside: 'code', style: 'magenta' },
    { id: `span-${index}`, start: `@brief.*${word}`, end: '\\*/', style: 'italic' },
    { id: `pattern-${index}`, pattern: `${word}(:[x])`, style: 'onGray' },
  ]);
}

const MODULES = join(ROOT, 'node_modules');

/** The folder that a program prints, if the machine has that program. */
function folderFrom(program, ...args) {
  const folder = spawnSync(program, args, { encoding: 'utf8' }).stdout?.trim();
  return folder && existsSync(folder) ? realpathSync(folder) : undefined;
}

const LIBRARIES = {
  Python: () => [
    folderFrom('python3', '-c', 'import sysconfig; print(sysconfig.get_path("stdlib"))'),
    /^(?!site-packages).*\.py$/,
  ],
  JavaScript: () => [MODULES, /\.js$/],
  Go: () => [folderFrom('sh', '-c', 'root=$(go env GOROOT) && echo "$root/src"'), /^(?!cmd\/|.*\/testdata\/).*\.go$/],
  Ruby: () => [folderFrom('ruby', '-e', 'puts RbConfig::CONFIG["rubylibdir"]'), /\.rb$/],
  shell: () => ['/usr/bin', /./, /^#!\/bin\/(?:ba)?sh\n/],
  Markdown: () => [MODULES, /readme\.md$/i],
};

/** The real files of a language that the machine has, by name. Bundles of a megabyte and more are left out. */
export function library(language) {
  const [folder, names, content = /^/] = LIBRARIES[language]();
  const paths = folder
    ? filesBelow(folder).filter((path) => names.test(relative(folder, path)) && statSync(path).size < 1e6)
    : [];
  const files = paths.map((path) => [relative(folder, path).replaceAll('node_modules', 'modules'), readFileSync(path)]);
  return Object.fromEntries(files.filter(([, bytes]) => content.test(bytes.toString('latin1', 0, 100))));
}

/** Whole texts, one after another and round again, up to about so many lines. Undefined if there are none. */
function joined(texts, lines) {
  const short = texts.filter((text) => text.endsWith('\n') && text.split('\n').length < 1500);
  let [all, count] = ['', 0];
  for (let index = 0; short.length && count < lines; index = (index + 1) % short.length) {
    all += short[index];
    count += short[index].split('\n').length - 1;
  }
  return all || undefined;
}

const fromLibrary = (language) => (lines) => joined(Object.values(library(language)).map(String), lines);

/** The start of TypeScript's compiler, up to a function at the top level. */
function compilerOf(lines) {
  const all = readFileSync(join(MODULES, 'typescript/lib/_tsc.js'), 'utf8').split('\n');
  const end = all.findIndex((line, index) => index >= lines && line.startsWith('function '));
  return `${all.slice(0, end).join('\n')}\n`;
}

const ownSource = (lines) =>
  joined(
    filesBelow(join(ROOT, 'server')).map((path) => readFileSync(path, 'utf8')),
    lines,
  );
const PAGE =
  '<section id="a">\n  <h2>A <em>b</em></h2>\n  <!-- c -->\n  <ul class="d">\n    <li><a href="e">f</a></li>\n  </ul>\n  <script>\n    g("h", [1]);\n  </script>\n</section>\n';
const FUNCTION = 'function z(a) {\n  /* it\'s */\n  return `${a}` + "b" + /[c]/.test(a);\n}';

/** For each language: what is typed, and into what. */
export const TYPED = {
  JavaScript: { file: 'a.js', what: 'a function', keys: FUNCTION, textOf: compilerOf },
  TypeScript: { file: 'a.ts', what: 'a function', keys: FUNCTION, textOf: ownSource },
  shell: {
    file: 'a.sh',
    what: 'a test and a heredoc',
    keys: 'if [ "$a" = \'b\' ]; then\ncat <<END\n$(c)\nEND\nfi',
    textOf: fromLibrary('shell'),
  },
  Ruby: {
    file: 'a.rb',
    what: 'a method and a heredoc',
    keys: 'def z(a)\n  "#{a}" + \'b\' + <<~END\n  c\n  END\nend',
    textOf: fromLibrary('Ruby'),
  },
  Python: {
    file: 'a.py',
    what: 'a function',
    keys: "def z(a):\n    \"\"\"b\"\"\"\n    return [f'{a}', '''c''']",
    textOf: fromLibrary('Python'),
  },
  Markdown: {
    file: 'a.md',
    what: 'a heading and a fence',
    keys: '# a\n```js\nf("b");\n```\n<!-- c -->',
    textOf: fromLibrary('Markdown'),
  },
  HTML: {
    file: 'a.html',
    what: 'tags and a script',
    keys: '<div id="a"><!-- b --><script>f("c")</script></div>',
    textOf: (lines) => PAGE.repeat(lines / 10),
  },
};

/** An array of npm's lock files, with no white space. */
export function jsonLineOf(length) {
  const unit = JSON.stringify(JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')));
  return `[${Array(Math.ceil(length / unit.length))
    .fill(unit)
    .join()}]\n`;
}
