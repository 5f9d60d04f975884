import { isAbsolute, relative } from 'node:path';
import { type Problem, showLocation } from '../rules/source';
import type { Row } from '../workspace/job';
import { workingFolder } from '../workspace/names';

export type Tint = 'red' | 'green' | 'yellow' | 'magenta' | 'cyan' | 'bold';

const CODES: Readonly<Record<Tint, number>> = { red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36, bold: 1 };

export const colourAllowed = (): boolean => !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export function tinted(tint: Tint, text: string): string {
  return process.stdout.isTTY && colourAllowed() && text ? `\x1b[${CODES[tint]}m${text}\x1b[0m` : text;
}

/** Text from a file or its name, with each control character but a tab made visible, so that no terminal obeys it. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069\udc80-\udcff]/gu, (char) => {
    const code = char.charCodeAt(0);
    // A byte of a name that is not UTF-8.
    if (code >= 0xdc80) return `\\x${(code & 0xff).toString(16)}`;
    return code < 32 ? String.fromCharCode(0x2400 + code) : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}

export function print(text: string | Uint8Array): void {
  if (text.length) process.stdout.write(text);
}

/** A line on standard error. */
export function say(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(text)}\n`);
}

export function complain(message: string, mayHaveLines = false): void {
  for (const line of mayHaveLines ? `nestlight: ${message}`.split('\n') : [`nestlight: ${message}`]) say(line);
}

export function complainOfFailures(name: string, failures: readonly string[]): void {
  for (const failure of failures) complain(`${name}: ${failure}`);
  if (failures.length) process.exitCode = 2;
}

export function complainOfRules(problems: readonly Problem[]): void {
  for (const problem of problems)
    say(`${showLocation({ ...problem, file: shortPath(problem.file) })}: error: ${problem.message}`);
}

/** Relative to the working folder, if it lies below it. */
export function shortPath(path: string): string {
  const local = isAbsolute(path) ? relative(workingFolder(), path) : path;
  return local.startsWith('..') ? path : local;
}

/** A line that starts with "::" is a command to GitHub's runner. */
export const shownName = (file: string): string => printable(/^\s*::/.test(file) ? `./${file}` : file);

export const placeOf = ({ file, line, column }: Row): string => `${shownName(file)}:${line}:${column}`;

export function jsonLine(row: object): string {
  return `${JSON.stringify(row).replace(/[\u007f-\u009f\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
