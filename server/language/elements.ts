// Elements that stand in code as values, as JSX's do.
import { Delimiter } from './delimiter';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$.:-]*`;
const KEYWORDS = 'return|typeof|case|in|instanceof|new|void|delete|throw|else|do|default|yield|await';
/** Where it is taken for a tag by mistake, no end tag follows, and so the scan is in doubt. */
const VALUE_IS_DUE = String.raw`(?<=(?:^|[-=(,:;&|?{\[*/%]|[+>!] |=>|(?<![\p{L}\p{N}\p{M}_$#]|\.\s*)(?:${KEYWORDS}))\s*<)`;
/** As in `<T,>(a) => a`, `<T extends U>` and `<T>(a: T): T`. */
const TYPE_PARAMETERS = String.raw`(?:const )?\w+(?:\s*[,=]|\s+extends\s|>\((?:\.\.\.)?\w*(?:[:,?]|\)\s*[:=]|$))`;
const START = String.raw`(?<name>${NAME}|(?=>))(?:<[\w\s,.|]*>)?`;
const BRACES: [string, string] = ['{', '}'];

export const ELEMENTS = {
  /** The start tag of an outermost element. */
  tag: new Delimiter('element', { start: `<${VALUE_IS_DUE}(?!${TYPE_PARAMETERS})${START}`, interpolation: BRACES }),
  children: new Delimiter('children', { interpolation: BRACES }),
  /** Sticky: among children, the start of a start tag, or an end tag. */
  childTag: new RegExp(String.raw`<${START}|<\/[ \t]*(?<closed>${NAME}|)[ \t]*>`, 'uy'),
  /** An attribute's value has no escapes. */
  values: {
    '"': new Delimiter('string', { open: '"', close: '"', multiline: true }),
    "'": new Delimiter('string', { open: "'", close: "'", multiline: true }),
  } as Readonly<Record<string, Delimiter>>,
};

/** Scala's: a `<` opens one after a space, a `(` or a `{`, or after the element before it. */
export const XML_ELEMENTS = {
  tag: new Delimiter('element', {
    start: String.raw`<(?<=(?:^|[\s({]|\/[\w:.-]{0,50}>)<)(?<name>[\p{L}_][\p{L}\p{N}_.:-]*)`,
    interpolation: BRACES,
  }),
  children: new Delimiter('children', { interpolation: BRACES }),
  /** What holds no tags among children. */
  verbatim: [
    new Delimiter('string', { open: '<!--', close: '-->', multiline: true }),
    new Delimiter('string', { open: '<![CDATA[', close: ']]>', multiline: true }),
    new Delimiter('string', { open: '<?', close: '?>', multiline: true }),
  ],
};
