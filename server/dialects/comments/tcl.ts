import type { Skeleton } from '../../skeleton/skeleton';
import { bisect } from '../../text/span';
import { endOfLineAbove, type RemovalJudge, unsure } from './removal';

/** How many characters of a command are looked at, not counting those in its brackets. */
const REACH = 500;

/** The words before a brace that holds a script, with `_` for what is in brackets or quotes. */
const BEFORE_SCRIPT = new RegExp(
  `^(?:::)?(?:${[
    '(?:(?:public|private|protected) )?(?:proc|(?:type)?method) \\S+ \\S+',
    '(?:snit::(?:type)?method \\S+|snit::macro|itcl::body) \\S+ \\S+',
    '(?:constructor|while|namespace eval|oo::(?:obj)?define|oo::class create|itcl::class|snit::(?:type|widget\\w*)) \\S+',
    'destructor|typeconstructor|catch|eval|time|try|uplevel(?: \\S+)?|after \\S+|bind \\S+ \\S+',
    'if .*(?<! elseif)|for(?: \\S+ \\S+(?: \\S+)?)?|try .*(?:finally|(?:on|trap) \\S+ \\S+)',
  ].join('|')})$`,
);
/** These take a script as their last word only. */
const BEFORE_LAST_SCRIPT = /^(?:::)?(?:foreach|lmap|dict (?:for|map|with|update)) /;
const BEFORE_EXPRESSION = /^(?:::)?(?:if|while|expr|if .* elseif)$/;

type Holds = 'script' | 'cases' | 'expression' | 'text';

interface Braces {
  readonly from: number;
  readonly outer?: Braces;
  to?: number;
  holds?: Holds;
}

/** Braces only quote. A `#` in them starts a comment if the command that gets them runs them as a script. */
export const tclComments: RemovalJudge = (skeleton) => {
  const { all, steps } = bracesIn(skeleton);
  const openers = new Map(all.map(({ from, to }) => [to, from]));
  for (const braces of all) braces.holds = contentOf(skeleton, braces, openers);
  return ({ from, to }) => {
    if (hasLoneBrace(skeleton.text.slice(from, to))) return 'stays';
    if (/(?<!\\)(?:\\\\)*\\$/.test(endOfLineAbove(skeleton, from))) return unsure('it goes on with the command above');
    const inside = steps[bisect(steps.length, (at) => steps[at].at < from) - 1]?.inside;
    return !inside || inside.holds === 'script' ? undefined : unsure('its braces may hold text, not a script');
  };
};

/** Braces pair even in a comment, so one that holds a lone brace cannot go. */
function hasLoneBrace(comment: string): boolean {
  let depth = 0;
  for (const [mark] of comment.matchAll(/\\.|[{}]/g)) {
    depth += Number(mark === '{') - Number(mark === '}');
    if (depth < 0) return true;
  }
  return depth > 0;
}

/** Inside braces all others count, even those in a string or comment. Each step tells what is open after a brace. */
function bracesIn(skeleton: Skeleton): { all: Braces[]; steps: { at: number; inside?: Braces }[] } {
  const all: Braces[] = [];
  const steps = [];
  let inside: Braces | undefined;
  for (const { 0: mark, index: at } of skeleton.text.toString().matchAll(/\\.|[{}]/g)) {
    if (mark === '{' && (inside || skeleton.kindAt(at) === 'code')) {
      inside = { from: at, outer: inside };
      all.push(inside);
    } else if (mark === '}' && inside) {
      inside.to = at;
      inside = inside.outer;
    }
    steps.push({ at, inside });
  }
  return { all, steps };
}

type Openers = ReadonlyMap<number | undefined, number>;

function contentOf(skeleton: Skeleton, { from, to, outer }: Braces, openers: Openers): Holds {
  if (outer?.holds === 'text' || to === undefined) return 'text';
  // A pair that comments hold, such as that of code which is commented out, changes nothing.
  if (skeleton.kindAt(from) === 'comment') return outer?.holds ?? 'script';
  const head = wordsBefore(skeleton, from, openers);
  if (outer?.holds === 'cases') return head && head.split(' ').length % 2 ? 'script' : 'text';
  const isLast = /^[ \t]*(?:[\r\n;\]}]|$)/.test(skeleton.text.slice(to + 1, to + 1 + REACH));
  if (isLast && /^(?:::)?switch /.test(head)) return 'cases';
  if (BEFORE_EXPRESSION.test(head)) return 'expression';
  return BEFORE_SCRIPT.test(head) || (isLast && BEFORE_LAST_SCRIPT.test(head)) ? 'script' : 'text';
}

function wordsBefore(skeleton: Skeleton, opener: number, openers: Openers): string {
  const { text } = skeleton;
  let head = '';
  for (let at = opener - 1; at >= 0 && head.length < REACH; at--) {
    const char = text.charAt(at);
    const joint = char === '\n' && /\\\r?$/.exec(text.slice(Math.max(0, at - 2), at));
    const start = openers.get(at) ?? skeleton.lexemeAt(at)?.from ?? (char === ']' ? skeleton.partner(at) : -1);
    if (joint) at -= joint[0].length;
    else if (start >= 0) at = start;
    else if (/[\r\n;[{]/.test(char) && text.charAt(at - 1) !== '\\') break;
    head = (joint ? ' ' : start >= 0 ? '_' : char) + head;
  }
  return head.trim().replace(/\s+/g, ' ');
}
