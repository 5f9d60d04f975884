// npm run screenshot: draws docs/screenshot.svg from the screen of a real Neovim, with highlights and with a review.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { environment, folderWith, nestlight, ROOT } from '../support/folders';

const [ROWS, WIDTH, HEIGHT] = [21, 8.4, 19];
const COLUMNS = { dark: 60, light: 81 };
const FILES = {
  'main.rs': `/* Off for now: /* an older comment */ still off */
fn mean(rows: &[Vec<f64>]) -> f64 {
    // TODO(ops): skip empty rows. FIXME: NaN
    let sum = add(rows.iter().map(|r| r[0]), /*from*/ 0.0);
    sum / (rows.len() as f64)
}`,
  'paper.tex': String.raw`\section{Results}
We {\color{red} doubt {\color{blue} all of} this}, and
\textcolor{green}{trust \emph{that}}. % NOTE draft`,
  'app.log':
    '09:14:02 INFO  listening on :80\n09:14:07 [warn] slow disk\n09:14:09 ERROR write failed\n09:14:10 FATAL giving up',
  'data.json': '{"n": [1, [2],]}',
};

const EDITED = {
  '.nestlight.yaml': '',
  'app.js': 'read(path, show);\nread(dir + name, (text) => log(text));\n',
  'lib.js': 'read(join(a, b), done);\nread(file, { raw: true }, done);\nawait read(names[0], wrap(done));\n',
};

/** Neovim's screen once it has opened a layout, and been sent some keys. */
async function screen(files, background, layout, ...keys) {
  const folder = folderWith(files);
  const options = `set termguicolors background=${background} splitbelow laststatus=2 statusline=\\ %t nowrap nohlsearch cmdheight=0`;
  const init = `${nestlight(folder, ['setup', 'neovim']).stdout}vim.g.nestlight_occurrences = false\nvim.diagnostic.config({ virtual_text = true, signs = false })\nvim.cmd([[${options}]])`;
  writeFileSync(join(folder, 'init.lua'), init);
  const env = environment(folder);
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'socket'), ...args], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
  const size = ['-x', String(COLUMNS[background]), '-y', String(ROWS)];
  tmux('new-session', '-d', ...size, ...'nvim -n -i NONE -u init.lua -c'.split(' '), layout);
  for (const key of keys) {
    await pause(3000);
    tmux('send-keys', key, 'Enter');
  }
  await pause(4000);
  const captured = tmux('capture-pane', '-p', '-e', '-N');
  tmux('kill-server');
  return captured;
}

function draw(captured, left) {
  const pen = { fill: 'none', colour: 'gray', bold: false, italic: false };
  const shapes = { backs: '', texts: '' };
  for (const [row, line] of captured.split('\n').entries()) {
    let column = 0;
    for (const part of line.split('\x1b')) {
      const [, codes, text] = /^(?:\[([\d;:]*)m)?(.*)/.exec(part);
      for (const [code, layer, ...rgb] of (codes ?? '').matchAll(/([345])8[;:]2[;:]+(\d+)[;:](\d+)[;:](\d+)|[\d:]+/g)) {
        if (layer) Object.assign(pen, { 3: { colour: `rgb(${rgb})` }, 4: { fill: `rgb(${rgb})` } }[layer]);
        else Object.assign(pen, { 0: { bold: false, italic: false }, 1: { bold: true }, 3: { italic: true } }[code]);
      }
      const [x, y, length] = [left + column * WIDTH, row * HEIGHT, [...text].length];
      if (length)
        shapes.backs += `<rect x="${x.toFixed(1)}" y="${y}" width="${(length * WIDTH + 0.6).toFixed(1)}" height="${HEIGHT + 0.6}" fill="${pen.fill}"/>\n`;
      for (const { 0: word, index } of text.matchAll(/\S+/g)) {
        const font = `${pen.bold ? ' font-weight="bold"' : ''}${pen.italic ? ' font-style="italic"' : ''}`;
        shapes.texts += `<text x="${(x + index * WIDTH).toFixed(1)}" y="${y + 14}" fill="${pen.colour}"${font}>${word.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>\n`;
      }
      column += length;
    }
  }
  return shapes.backs + shapes.texts;
}

const SPLITS = Object.keys(FILES).map((file, index) => `${index ? 'split' : 'edit'} ${file}`);

Promise.all([
  screen(FILES, 'dark', [...SPLITS, '1resize 7', '2resize 4', '3resize 5'].join(' | ')),
  screen(EDITED, 'light', 'edit app.js', ':s/, /).then(/', ':NestlightRepeat!', ':resize 16'),
]).then(([dark, light]) => {
  const half = (COLUMNS.dark + 1) * WIDTH;
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.round(half + COLUMNS.light * WIDTH)}" height="${ROWS * HEIGHT}" font-family="DejaVu Sans Mono, Menlo, monospace" font-size="14">`;
  writeFileSync(
    join(ROOT, 'docs', 'screenshot.svg'),
    `${head}\n<title>nestlight in Neovim</title>\n${draw(dark, 0)}${draw(light, half)}</svg>\n`,
  );
});
