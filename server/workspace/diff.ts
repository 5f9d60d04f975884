import type { Edit } from '../text/span';
import { bytesOfName } from './names';

const CONTEXT = 3;

/** Old lines `first` up to `end`, and what stands in their place. */
interface Change {
  first: number;
  end: number;
  lines: string[];
}

/** The hunks of a unified diff, straight from the edits, and so in linear time. As for git, only LF ends a line. */
export function hunksOf(text: string, edits: readonly Edit[]): string {
  const old = splitLines(text);
  const changes = changesOf(text, old, edits);
  let result = '';
  for (let at = 0, shift = 0; at < changes.length; ) {
    const first = Math.max(0, changes[at].first - CONTEXT);
    let [body, done, grown] = ['', first, 0];
    do {
      const change = changes[at++];
      body +=
        marked(' ', old.slice(done, change.first)) +
        marked('-', old.slice(change.first, change.end)) +
        marked('+', change.lines);
      grown += change.lines.length - (change.end - change.first);
      done = change.end;
    } while (at < changes.length && changes[at].first - done <= 2 * CONTEXT);
    const end = Math.min(old.length, done + CONTEXT);
    result += `@@ -${range(first, end - first)} +${range(first + shift, end - first + grown)} @@\n${body}${marked(' ', old.slice(done, end))}`;
    shift += grown;
  }
  return result;
}

/** The two header lines, with the name quoted as git quotes it. */
export function diffHeader(name: string): string {
  const escaped = name.replace(/[\p{Cc}\p{Surrogate}"\\]/gu, (char) =>
    /["\\]/.test(char)
      ? `\\${char}`
      : [...bytesOfName(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  const side = (prefix: string): string =>
    escaped === name ? `${prefix}/${name}${name.includes(' ') ? '\t' : ''}` : `"${prefix}/${escaped}"`;
  return `--- ${side('a')}\n+++ ${side('b')}\n`;
}

function changesOf(text: string, old: readonly string[], edits: readonly Edit[]): Change[] {
  const changes: Change[] = [];
  let [line, lineStart] = [0, 0];
  for (let at = 0; at < edits.length; ) {
    while (line < old.length - 1 && lineStart + old[line].length <= edits[at].from) lineStart += old[line++].length;
    let [first, replaced, done] = [line, '', lineStart];
    do {
      replaced += text.slice(done, edits[at].from) + edits[at].text;
      done = edits[at++].to;
      while (line < old.length && lineStart <= done) lineStart += old[line++].length;
    } while (at < edits.length && (edits[at].from < lineStart || line === old.length));
    const lines = splitLines(replaced + text.slice(done, lineStart));
    let end = line;
    for (; end > first && old[end - 1] === lines.at(-1); end--) lines.pop();
    for (; first < end && old[first] === lines[0]; first++) lines.shift();
    const last = changes.at(-1);
    if (last?.end === first) {
      last.end = end;
      for (const added of lines) last.lines.push(added);
    } else if (end > first || lines.length) changes.push({ first, end, lines });
  }
  return changes;
}

function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let from = 0; from < text.length; ) {
    const to = text.indexOf('\n', from) + 1 || text.length;
    lines.push(text.slice(from, to));
    from = to;
  }
  return lines;
}

const range = (first: number, count: number): string => `${count ? first + 1 : first},${count}`;

function marked(mark: string, lines: readonly string[]): string {
  return lines
    .map((line) => (line.endsWith('\n') ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`))
    .join('');
}
