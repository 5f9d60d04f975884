// Compares our reading of a text with some lexers' tokens.
import { partsOf } from '../../server/engine/parts';
import { allowDefinitions } from './definitions';
import { ANY, CODE, COMMENT, NAMES, STRING } from './readings';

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
  const parts = partsOf(document.root, { quoted: true }).filter(
    ({ path }) => !path.some(({ embed }) => embed.isHeredoc),
  );
  const ours = readingOf(parts, text);
  const verdicts = opinions.map(({ name, lexer, tokens }) => {
    const { theirs, allowed } = readingOfTokens(text, tokens, lexer);
    allowDefinitions(parts, text, ours, theirs, allowed);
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
