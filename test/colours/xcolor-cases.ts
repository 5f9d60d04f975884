import { spawnSync } from 'node:child_process';
import { folderWith } from '../support/folders';
import { seeded } from '../support/random';

const BASE =
  'red green blue cyan magenta yellow black white gray darkgray lightgray brown lime olive orange pink purple teal violet'.split(
    ' ',
  );

/** A preamble of definitions, and arguments of `\color` that use them. */
export function colourCases(seed, count) {
  const { below, pick } = seeded(seed);
  const some = (length, make) => Array.from({ length }, make).join(pick([',', ', ']));
  const share = () => pick([`${below(101) / 100}`, `.${below(10)}`, `${below(2)}`]);
  const inModel = (...more) =>
    pick([
      ['rgb', some(3, share)],
      ['RGB', some(3, () => below(256))],
      [
        'HTML',
        below(1 << 24)
          .toString(16)
          .padStart(6, '0')
          .toUpperCase(),
      ],
      ['gray', share()],
      ['cmy', some(3, share)],
      ['cmyk', some(4, share)],
      ...more,
    ]);
  const names = [...BASE];
  const mix = () =>
    pick(['', '', '', '-']) +
    pick(names) +
    pick([`!${below(101)}`, `!${below(101)}!${pick(names)}`, `!${below(100)}.5!${pick(names)}!${below(101)}`]);
  let preamble = '';
  for (let index = 0; index < 24; index++) {
    const [model, value] = inModel();
    preamble +=
      index % 4 === 3 ? `\\colorlet{own${index}}{${mix()}}\n` : `\\definecolor{own${index}}{${model}}{${value}}\n`;
    names.push(`own${index}`);
  }
  const cases = Array.from({ length: count }, (_, index) => {
    // A mix in hsb is left out, as it depends on whether red's hue was rounded to 0 or to 1.
    const [model, value] = inModel(['hsb', some(3, share)]);
    return index % 3 ? `{${mix()}}` : `[${model}]{${value}}`;
  });
  return { preamble, cases: [...names.slice(BASE.length).map((name) => `{${name}}`), ...cases] };
}

/** What xcolor makes of each, as `#rrggbb`. */
export function askXcolor({ preamble, cases }) {
  const ask = (each) =>
    String.raw`{\color${each}\extractcolorspecs{.}\m\v\convertcolorspec\m\v{HTML}\h\typeout{IS \h}}`;
  const folder = folderWith({
    'a.tex': `\\documentclass{article}\\usepackage{xcolor}\n${preamble}\\begin{document}\n${cases.map(ask).join('\n')}\n\\end{document}\n`,
  });
  const { stdout, status } = spawnSync('latex', ['-interaction=nonstopmode', 'a.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stdout.slice(-2000));
  return [...stdout.matchAll(/^IS (\w{6})$/gm)].map(([, hex]) => `#${hex.toLowerCase()}`);
}
