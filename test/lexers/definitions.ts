// Where a lexer and we read a text alike, and only call it by different names.
import { codeOf, INTERPOLATION, offsetOf } from '../../server/skeleton/scan';
import { ANY, CODE, COMMENT, STRING } from './readings';

const HEADER = [/(?<=^[ \t]*#[ \t]*(?:include|import)[ \t]*)<.*>/gm, CODE | STRING];
const MESSAGE = [/(?<=^[ \t]*#[ \t]*error ).*/gm, CODE | STRING];
const KEY = [/"(?:[^"\\\n]|\\.)*"(?=\s*:)/g, CODE | STRING];

/** For a language and those that count as it: regexes, each with the readings that are the same in what it finds. */
const SAME = {
  // A header's name in angle brackets, and the text of an `#error`.
  c: [HEADER],
  cpp: [HEADER],
  'objective-c': [HEADER],
  lex: [HEADER],
  pawn: [HEADER, MESSAGE],
  sourcepawn: [HEADER, MESSAGE],
  swig: [HEADER],
  yacc: [HEADER],
  // A name in quotes is one token to us, as a string is.
  r: [[/`[^`\n]*`/g, CODE | STRING]],
  sql: [[/`[^`\n]*`/g, CODE | STRING]],
  tsql: [[/\[[^\]\n]*\]/g, CODE | STRING]],
  json: [KEY],
  json5: [KEY],
  jsonc: [KEY],
  ruby: [[/:(["'])[^"'\n]*\1/g, CODE | STRING]],
  toml: [[/(?<=^[^=\n]*)(["'])[^"'\n]*\1(?=[^=\n]*(?:=|\]$))/gm, CODE | STRING]],
  'git-config': [[/(?<=^\s*\[\w+ )".*"(?=\])/gm, CODE | STRING]],
  // So are verbatim text, a label in HTML, a block of data and a set of characters.
  latex: [[/\\verb\*?(.).*?\1|\\begin\{(verbatim|Verbatim|lstlisting|minted)\}[\s\S]*?\\end\{\2\}/g, ANY]],
  dot: [[/(?<==\s*)<(?:[^<>]|<[^<>]*>)*>/g, CODE | STRING]],
  gnuplot: [[/^\$\w+ *<< *(\w+)$[\s\S]*?^\1/gm, ANY]],
  antlr: [[/\[(?:[^\]\\\n]|\\.)*\]/g, CODE | STRING]],
  xml: [[/<!DOCTYPE[^<>[]*/g, CODE | STRING]],
  // A mapping's keys are a command too, and a heredoc is text to Vim, whatever language it holds.
  vim: [[/^\s*\w*map\s.*(?:\n\s*\\.*)*|=?<< *(?:(?:trim|eval) )*(\w+)$[\s\S]*?^\s*\1$/gm, ANY]],
  // A description is a string in the schema.
  graphql: [[/"""[\s\S]*?"""|^\s*".*"$/gm, COMMENT | STRING]],
  // A directive is a comment that `remove-comments` leaves.
  pascal: [[/\{\$[^}]*\}/g, ANY]],
  // A value with no quotes, and in INI any value: what quotes and a later `;` mean there depends on the program.
  css: [[/(?<=url\()[^"')]*/g, CODE | STRING]],
  scss: [[/(?<=url\()[^"')]*/g, CODE | STRING]],
  ini: [[/(?<=^[^;#\n]*[=:]).*/gm, ANY]],
  bibtex: [[/(?<==\s*)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g, CODE | STRING]],
  nginx: [[/(?<=^\s*(?:location|rewrite|server_name|if) )[^"'#\n]*/gm, CODE | STRING]],
  gdb: [[/(?<=^\s*echo ).*/gm, CODE | STRING]],
  // The word or the marks that open and part it.
  gherkin: [[/"/g, CODE | STRING]],
  php: [[/<\?(?:php|=)|\?>/g, CODE | STRING]],
  astro: [[/^---$/gm, ANY]],
  dcl: [[/^\$\s*(?=!)/gm, CODE | COMMENT]],
  raku: [[/\bqq?:to\W\w+\W[;,]?/g, CODE | STRING]],
  batch: [[/@(?=rem\b)/gi, CODE | COMMENT]],
  prolog: [[/\b0'(?:\\.|''|.)/g, CODE | STRING]],
  vba: [[/\brem\b/gi, CODE | COMMENT]],
};

/** Adds to `allowed` the readings that differ from `theirs` only by definition. */
export function allowDefinitions(parts, text, ours, theirs, allowed) {
  for (const { part, offset } of parts) {
    const [partTheirs, partAllowed] = [theirs.subarray(offset), allowed.subarray(offset)];
    allowInterpolations(part.layers.skeleton, partTheirs, partAllowed);
    allowElementText(part.layers.skeleton, partAllowed);
    for (const [regex, same] of part.language.ids.flatMap((id) => SAME[id] ?? []))
      for (const { 0: found, index } of part.text.toString().matchAll(regex))
        for (let at = index; at < index + found.length; at++) if (partTheirs[at] & same) partAllowed[at] |= same;
  }
  allowEmbeddedCode(parts, ours, theirs, allowed);
  allowBareWords(text, theirs, allowed);
  allowVariables(text, theirs, allowed);
  allowHeredocOpeners(text, allowed);
  allowPrefixes(text, ours, theirs, allowed);
  allowDeadBranches(text, theirs, allowed);
}

/** A lexer that finds one kind throughout a piece of embedded code has not looked inside. */
function allowEmbeddedCode(parts, ours, theirs, allowed) {
  for (const { part, offset: from } of parts.slice(1)) {
    const to = from + part.text.length;
    const isUnread = theirs[from] !== COMMENT && theirs.subarray(from, to).every((kind) => kind === theirs[from]);
    if (isUnread && (theirs[from] === STRING || ours.subarray(from, to).some((kind) => kind !== CODE)))
      allowed.fill(ANY, from, to);
  }
}

/**
 * The marks around an interpolation may be counted to either side. Many lexers take a string whole: code that we find
 * in one is set aside if both of its marks are in that string.
 */
function allowInterpolations(skeleton, theirs, allowed) {
  const { text } = skeleton;
  for (const index of text.chunks.keys()) {
    for (const mark of skeleton.scanOf(index).marks.filter((each) => codeOf(each) === INTERPOLATION)) {
      const from = text.starts[index] + offsetOf(mark);
      const to = skeleton.partner(from);
      if (to < 0) continue;
      const opener = /[$#\\{]*.$/.exec(text.slice(Math.max(0, from - 3), from + 1))?.[0] ?? '';
      allowed.fill(CODE | STRING, from + 1 - opener.length, from + 1);
      allowed[to] |= STRING;
      if (theirs[from] === STRING && theirs[to] === STRING) allowed.fill(ANY, from, to);
    }
  }
}

/** To some lexers a value with no quotes is a string: one word, or the rest of a line after `=` or `:`. */
function allowBareWords(text, theirs, allowed) {
  for (let from = theirs.indexOf(STRING); from >= 0; ) {
    let to = from;
    while (theirs[to] === STRING) to++;
    const run = text.slice(from, to).trim();
    const isWord = /^[\p{L}\p{N}_$@.:*+-][^\s"'`({[<|]*$/u.test(run);
    const isValue = /^[^"'`/%<\n][^\n]*$/.test(run) && /[=:][ \t]*$/.test(text.slice(Math.max(0, from - 9), from));
    if (isWord || (isValue && /^[ \t]*$/m.exec(text.slice(to, to + 9))?.index === 0))
      for (let at = from; at < to; at++) allowed[at] |= CODE;
    from = theirs.indexOf(STRING, to);
  }
}

/** A variable in a string, such as `$a` or `${a%.c}`, is a part of it to us. */
function allowVariables(text, theirs, allowed) {
  for (const { 0: found, index } of text.matchAll(
    /\$(?:\w*\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\(\w+\)|\w+(?:->\w+|\[[\w$]+\])?|[@*#?$!-])|#@\w+/g,
  ))
    for (let at = index; at < index + found.length; at++) if (theirs[at] === CODE) allowed[at] |= STRING;
}

/** The opener of a heredoc or of YAML's block of text, which is code to us. */
function allowHeredocOpeners(text, allowed) {
  for (const { 0: found, index } of text.matchAll(/<<[<~-]? ?(?:\\?\w+|(["'`]).*?\1)|(?<=\s)[|>][-+\d]{0,2}$/gm))
    for (let at = index; at < index + found.length; at++) allowed[at] |= CODE;
}

/** The letters before a quote, as in `@"a"`, may or may not be counted to the string. */
function allowPrefixes(text, ours, theirs, allowed) {
  for (const { 0: prefix, index } of text.matchAll(/(?:\b\w{1,3}|[@$#])(?=["'])/g)) {
    const quote = index + prefix.length;
    const opens = ours[quote] & theirs[quote] & STRING && !(ours[index - 1] & theirs[index - 1] & STRING);
    for (let at = index; opens && at < quote; at++) allowed[at] |= CODE | STRING;
  }
}

/** What `#if 0` leaves out is a comment there, and code to us. */
function allowDeadBranches(text, theirs, allowed) {
  for (const { 0: line, index } of text.matchAll(/^[ \t]*#[ \t]*if[ \t]+0\b.*\n/gm)) {
    for (let at = index + line.length; theirs[at] === COMMENT || allowed[at] === ANY; at++) allowed[at] = ANY;
  }
}

/** The text of an element, as in JSX, is a string to us. */
function allowElementText(skeleton, allowed) {
  const { text, language } = skeleton;
  const { chunks, starts } = text;
  if (!language.spec.elements) return;
  for (const index of chunks.keys()) {
    const [start, end] = [starts[index], starts[index + 1]];
    for (const { from, to, delimiter } of skeleton.scanOf(index).lexemes)
      if (!delimiter && !/["'`/]/.test(text.charAt(start + from)))
        allowed.fill(STRING, start + Math.max(0, from), Math.min(end, start + to));
  }
}
