// Compares our reading of a text with some lexers' tokens. A reading is one bit, so a set of readings is a mask.
import { partsOf } from '../../server/engine/parts';
import { codeOf, INTERPOLATION, offsetOf } from '../../server/skeleton/scan';

const [CODE, COMMENT, STRING] = [1, 2, 4];
const ANY = CODE | COMMENT | STRING;
const NAMES = { [CODE]: 'code', [COMMENT]: 'comment', [STRING]: 'string' };

/** What a type of token is, and what else it may be by another definition. The first that fits counts. */
const TYPES = [
  // Text that the lexer leaves to another language, or does not know.
  [/^(?:Error|Other|Generic)/, CODE, ANY],
  [/^Comment\.Hashbang/, COMMENT, CODE],
  // A directive is one token there, with its strings and comments. A pragma is a comment that the compiler reads.
  [/^Comment\.(?:Preproc|Directive)/, CODE, ANY],
  [/^Comment/, COMMENT, 0],
  [/^Literal\.String\.Doc/, STRING, COMMENT],
  // Literals with no quotes, such as :a and #\a, and the marks in and around a string.
  [/^Literal\.String\.(?:Symbol|Atom|Char|Escape|Interpol|Affix|Delimiter|Name)/, STRING, CODE],
  [/^Literal\.String/, STRING, 0],
  [/^Literal(?!\.Number)/, CODE, STRING],
  [/^/, CODE, 0],
];
/** Types that mean something else in one lexer. */
const OWN_TYPES = {
  // Every value or argument is a string there, with quotes or without. To us these formats have none.
  INI: [/^Literal\.String/, STRING, CODE],
  RobotFramework: [/^Literal\.String/, STRING, CODE],
  // The lines of a block of text.
  YAML: [/^Name\.Constant/, STRING, CODE],
};
const QUOTED = /^\w{0,2}(["'`|]).*\1$/s;

/**
 * `characters` leaves out white space. `doubted` counts those on which any judge differs from us, differences of
 * definition aside. `differences` are the stretches on which more judges are against us than with us.
 */
export function compare(document, text, opinions) {
  const parts = partsOf(document.root, { quoted: false });
  const ours = readingOf(parts, text);
  const verdicts = opinions.map(({ name, lexer, tokens }) => {
    const { theirs, allowed } = readingOfTokens(text, tokens, lexer);
    for (const { part, offset } of parts)
      allowInterpolations(part.layers.skeleton, theirs.subarray(offset), allowed.subarray(offset));
    allowEmbeddedCode(parts, ours, theirs, allowed);
    allowBareWords(text, theirs, allowed);
    allowVariables(text, theirs, allowed);
    allowHeredocOpeners(text, allowed);
    allowPrefixes(text, ours, theirs, allowed);
    allowDeadBranches(text, theirs, allowed);
    return { name, theirs, allowed };
  });
  const result = { characters: 0, doubted: 0, differences: [] };
  let open = null;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) <= 32) continue;
    result.characters++;
    const voters = verdicts.filter(({ theirs, allowed }) => (theirs[at] | allowed[at]) !== ANY);
    const against = voters.filter(({ theirs, allowed }) => !(ours[at] & (theirs[at] | allowed[at])));
    if (against.length) result.doubted++;
    if (against.length * 2 <= voters.length) open = null;
    else if (open?.ours === NAMES[ours[at]]) {
      open.to = at + 1;
      open.size++;
    } else {
      const theirs = against.map(({ name, theirs }) => `${NAMES[theirs[at]]} to ${name}`).join(', ');
      open = { from: at, to: at + 1, size: 1, ours: NAMES[ours[at]], theirs };
      result.differences.push(open);
    }
  }
  return result;
}

/** A page's scripts and a template's expressions are read in their own languages. */
function readingOf(parts, whole) {
  const kinds = new Uint8Array(whole.length);
  for (const { part, offset } of parts) {
    const { skeleton } = part.layers;
    const { chunks, starts, length } = skeleton.text;
    kinds.fill(CODE, offset, offset + length);
    for (const index of chunks.keys()) {
      const [start, end] = [offset + starts[index], offset + starts[index + 1]];
      for (const { from, to, kind } of skeleton.scanOf(index).lexemes)
        kinds.fill(kind === 'comment' ? COMMENT : STRING, start + Math.max(0, from), Math.min(end, start + to));
    }
  }
  return kinds;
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

function readingOfTokens(text, tokens, lexer) {
  const table = lexer in OWN_TYPES ? [OWN_TYPES[lexer], ...TYPES] : TYPES;
  const [theirs, allowed] = [new Uint8Array(text.length), new Uint8Array(text.length)];
  const isString = (token) => token?.type.startsWith('Literal.String');
  tokens.forEach(({ type, from, to }, index) => {
    const [, kind, others] = table.find(([types]) => types.test(type));
    // A name in quotes, such as a key in JSON; and a variable in a string, which to us is a part of it.
    const isName = kind === CODE && QUOTED.test(text.slice(from, to).trim());
    const isVariable = type.startsWith('Name') && isString(tokens[index - 1]) && isString(tokens[index + 1]);
    theirs.fill(kind, from, to);
    allowed.fill(others | (isName || isVariable ? STRING : 0), from, to);
  });
  return { theirs, allowed };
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
