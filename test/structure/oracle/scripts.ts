// Random JavaScript and TypeScript that is full of slashes, angles and quotes.

const SPACES = ['', ' ', ' ', ' ', ' ', '\n', '/* c */', ' // c/\n'];
const NAMES = ['a', 'b', 'leído', '2', 'of', 'o.in', 'o.\ndo', '"/"', `'"'`, 'a++', 'a[0]'];
const REGEXES = ["/'/", '/ a/', '/[/]"/g', '/a/i', '/\\//', '/>/', '/(a)/', '/=/'];
const OPERATORS = ['/', '/', '/', '+', '>', '&&', ' in ', '*', '==='];
const TYPED = ['a!', '(a as B<C>)', 'f<T>(a)', 'a as B<C>', '<T,>(a: T) => a'];

export function randomScript(id, { pick, below }) {
  const space = () => pick(SPACES);
  const element = (depth) =>
    pick(['<a/>', '<>"</>', '<B>(a)</B>', undefined]) ??
    `<a b="'"${space()} c={${expression(depth + 1)}}>${pick(["it's", '/ a /', '\n  t\n', '(', ''])}{${expression(depth + 1)}}</a>`;
  const operand = (depth) =>
    pick(
      [
        () => pick(NAMES),
        () => pick(NAMES),
        () => pick(REGEXES) + pick(['', '', '.test(a)', '.source']),
        () => `f(${space()}${expression(depth)},${space()}${expression(depth)})`,
        () => `\`/\${${expression(depth)}}'\``,
        () => `{a:${space()}${expression(depth)}}`,
        () => pick(['!', '-', 'typeof ', '(a) => ']) + operand(depth + 1),
        () => (id === 'javascript' ? 'a' : pick(TYPED)),
        () => (id === 'typescript' ? 'b' : element(depth)),
      ].slice(0, depth > 3 ? 3 : undefined),
    )();
  const expression = (depth) =>
    Array.from(
      { length: 1 + below(3) },
      (_, at) => (at ? space() + pick(OPERATORS) + space() : '') + operand(depth + 1),
    ).join('');
  return `x =${space()}${expression(1)}; // c\n`;
}
