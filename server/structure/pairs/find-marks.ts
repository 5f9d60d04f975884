import type { BlockRole } from '../../language/blocks';
import type { Language } from '../../language/language';
import type { Markup } from '../../language/markup';
import { codeOf, ELIF, ENDIF, IF, offsetOf } from '../../skeleton/scan';
import type { Skeleton } from '../../skeleton/skeleton';
import { bisect, type Span } from '../../text/span';
import { ask, hasHook } from '../dialect';
import { nearOpener } from '../tokens';
import { ELEMENT, type Family, type Mark } from './mark';

export function hasFamily(language: Language, family: Family): boolean {
  if (family === 'conditionals') return language.spec.preprocessor ?? false;
  if (family === 'tags' && (language.markup || hasHook(language, 'tagsIn'))) return true;
  return language.blocks.some(({ spec }) => !spec.tag === (family === 'words'));
}

/** The marks of one family that start in a chunk, in order, at document offsets. */
export function findMarks(skeleton: Skeleton, index: number, family: Family): Mark[] {
  const { language } = skeleton;
  if (family === 'conditionals') return conditionalsIn(skeleton, index);
  const declared = declaredIn(skeleton, index, family === 'tags');
  if (family === 'words') return declared;
  const tags = language.markup
    ? tagsIn(skeleton, index, language.markup)
    : (ask(language, 'tagsIn', skeleton, index) ?? []);
  return declared.length ? [...declared, ...tags].sort((a, b) => a.from - b.from) : tags;
}

/** Of several regexes that match at one place, the longest wins; of equals, a closer, and then a middle. */
function declaredIn(skeleton: Skeleton, index: number, wantsTags: boolean): Mark[] {
  const { language, text } = skeleton;
  const [content, base] = [text.chunks[index].text, text.starts[index]];
  const found = new Map<number, Mark>();
  language.blocks.forEach(({ spec, regexes, shared }, bit) => {
    for (const [role, regex] of !spec.tag === !wantsTags ? regexes : []) {
      for (const match of content.matchAll(regex)) {
        const word = match[0].trim();
        const from = base + match.index + match[0].indexOf(word);
        const span = { from, to: from + word.length };
        const counts = skeleton.kindAt(from) === 'code' || (wantsTags && isDelimiter(skeleton, index, span, role));
        if (!word || !counts || (spec.within && isInBrackets(skeleton, from))) continue;
        const name = shared && match.groups?.[shared];
        const [start, end] = (shared && match.indices?.groups?.[shared]) || [];
        const label = start === undefined || end === undefined ? span : { from: base + start, to: base + end };
        const mark = {
          ...span,
          role,
          kinds: 1 << bit,
          name: name && language.fold(name),
          label,
          optional: spec.optional,
        };
        const rival = found.get(from);
        if (rival?.to === span.to && rival.role === role)
          found.set(from, {
            ...rival,
            kinds: rival.kinds | mark.kinds,
            name: rival.name ?? mark.name,
            optional: rival.optional && mark.optional,
          });
        else if (!rival || span.to > rival.to || (span.to === rival.to && role < rival.role)) found.set(from, mark);
      }
    }
  });
  const marks: Mark[] = [];
  for (const mark of [...found.values()].sort((a, b) => a.from - b.from)) {
    if (mark.from < marks[marks.length - 1]?.to || skeleton.directiveAround(mark.from) >= 0) continue;
    const judged = ask(language, 'judgeMark', skeleton, mark) ?? mark;
    if (judged) marks.push(judged);
  }
  return marks;
}

/** A bracket that is never closed holds nothing, so one that is half typed leaves the words below alone. */
function isInBrackets(skeleton: Skeleton, offset: number): boolean {
  const opener = nearOpener(skeleton, offset);
  return opener >= 0 && skeleton.partner(opener) >= 0;
}

/** Whether a tag opens or closes a string or comment of its own, as `\begin{verbatim}` does. */
function isDelimiter(skeleton: Skeleton, index: number, { from, to }: Span, role: BlockRole): boolean {
  const { lexemes } = skeleton.scanOf(index);
  const base = skeleton.text.starts[index];
  const lexeme = lexemes[bisect(lexemes.length, (at) => base + lexemes[at].to <= from)];
  if (!lexeme?.delimiter?.block || lexeme.cut) return false;
  return role === 'open' ? base + lexeme.from === from : role === 'close' && base + lexeme.to === to;
}

function tagsIn(skeleton: Skeleton, index: number, markup: Markup): Mark[] {
  const { text } = skeleton;
  const [content, base] = [text.chunks[index].text, text.starts[index]];
  const marks: Mark[] = [];
  for (const start of skeleton.scanOf(index).tags) {
    markup.tagStart.lastIndex = start;
    const [, slash, name] = markup.tagStart.exec(content) ?? [];
    if (!name) continue;
    const label = { from: base + markup.tagStart.lastIndex - name.length, to: base + markup.tagStart.lastIndex };
    const to = endOfTag(skeleton, label.to, markup);
    const isSingle = markup.isVoid(name) || text.charAt(to - 2) === '/';
    const interrupts = !slash && markup.interrupts(name);
    if (isSingle && !interrupts) continue;
    const role = isSingle ? 'single' : slash ? 'close' : 'open';
    const endedBy = role === 'open' ? markup.endersOf(name) : undefined;
    marks.push({ from: base + start, to, role, kinds: ELEMENT, name: markup.fold(name), label, endedBy, interrupts });
  }
  return marks;
}

/** A tag that is half typed ends with its name. */
function endOfTag(skeleton: Skeleton, nameEnd: number, markup: Markup): number {
  const { text } = skeleton;
  for (let at = nameEnd; at < text.length; ) {
    const index = text.indexAt(at);
    const stop = markup.nextInTag(markup.delimiters[0], text.chunks[index].text, at - text.starts[index]);
    if (!stop) at = text.starts[index + 1];
    else if (stop.value) at = skeleton.lexemeAt(text.starts[index] + stop.at)?.to ?? text.starts[index] + stop.at + 1;
    else return stop.length ? text.starts[index] + stop.at + 1 : nameEnd;
  }
  return nameEnd;
}

function conditionalsIn(skeleton: Skeleton, index: number): Mark[] {
  const { text } = skeleton;
  return skeleton.scanOf(index).marks.flatMap((mark): Mark | [] => {
    const code = codeOf(mark);
    if (code < IF) return [];
    const from = text.starts[index] + offsetOf(mark);
    const word = /^#[ \t]*[a-z]*/i.exec(text.chunks[index].text.slice(offsetOf(mark), offsetOf(mark) + 200));
    const label = { from, to: from + (word?.[0].length ?? 1) };
    return { ...label, role: code < ELIF ? 'open' : code === ENDIF ? 'close' : 'middle', kinds: 1, label };
  });
}
