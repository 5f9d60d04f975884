// Which language a document is in.
import { baseName, matchesGlobs } from '../base/globs';
import { looksLikeCode } from './guess';
import type { Language } from './language';
import type { Languages } from './registry';
import type { LanguageSpec } from './schema';
import { interpretersOf, modeOf, showsSign } from './signs';

/** What is known of a document when its language is chosen. */
export interface Clues {
  readonly path?: string;
  readonly languageId?: string;
  readonly text?: string;
}

/** A clue names one of our languages, or one that we lack, or says nothing. */
type Answer = LanguageSpec | typeof LACKING | undefined;

const LACKING = 'lacking';

/** Editors send these for any file that they know nothing about. */
const VAGUE_IDS = new Set(['text', 'plaintext', 'plain', 'txt', 'prog', 'fundamental', 'conf']);

/** Undefined for a document of unknown type. */
export function detectLanguage(
  languages: Languages,
  { path, languageId = '', text = '' }: Clues,
): Language | undefined {
  const own = path && languages.custom.findLast(({ ownFiles, folder }) => matchesGlobs(ownFiles, path, folder));
  const answer = own ? own.spec : byClues(languages, path ?? '', languageId, text);
  const language = answer && answer !== LACKING ? languages.named(answer.id) : undefined;
  return language && dialectIn(languages, language, text);
}

/** How a document of unknown type is read. */
export function guessLanguage(languages: Languages, text: string): Language {
  return (looksLikeCode(text) && languages.guessedCode) || languages.plainText;
}

/** The dialect of a language that a text shows signs of, or else the language itself. */
export function dialectIn(languages: Languages, language: Language, text: string): Language {
  const dialect = languages
    .dialectsOf(language.id)
    .find(({ signs = [] }) => signs.some((sign) => showsSign(text, sign)));
  return (dialect && languages.named(dialect.id)) ?? language;
}

function byClues(languages: Languages, path: string, languageId: string, text: string): Answer {
  const { spec: usual, rivals } = languages.ofPath(path);
  const shown = rivals.filter(({ regex }) => regex && showsSign(text, regex)).map(({ id }) => answerFor(languages, id));
  const byShebang = languages.ofInterpreter(interpretersOf(text));
  // Many a script is called `build` or `configure`, but `#!/bin/sh` also starts programs in Scheme and Tcl.
  const trustsShebang = !usual || !baseName(path).includes('.') || rivals.some(({ id }) => id === byShebang?.id);
  // A TeX class that shows signs of TeX is still a class.
  const byText = isSpec(shown[0]) && usual?.refines?.includes(shown[0].id) ? usual : shown[0];
  const byFile = (trustsShebang ? byShebang : undefined) ?? byText ?? usual;

  const mode = byName(languages, modeOf(text) ?? '');
  // `-*- C -*-` in a `.cpp` file only asks an editor for a mode that is near enough.
  const isNear = usual && !rivals.length && isSpec(mode) && extendsOf(languages, usual).includes(mode.id);
  // So it does in the input of Lex or Yacc, which holds C.
  const holdsC = isSpec(byFile) && byFile.blocks && byFile.dialects?.includes('c-family');
  const byMode = isNear || (holdsC && isSpec(mode) && mode.preprocessor) ? undefined : mode;

  const byId = byName(languages, languageId);
  // Of the languages that share an extension, an editor may only have picked the commonest.
  const other = byMode ?? byText;
  const isOverruled =
    isSpec(byId) &&
    (byId === usual || rivals.some(({ id }) => id === byId.id)) &&
    !shown.includes(byId) &&
    other !== undefined &&
    !(isSpec(other) && extendsOf(languages, byId).includes(other.id));
  const named = (isOverruled ? undefined : byId) ?? byMode;
  if (!named) return byFile;
  return isSpec(named) && isSpec(byFile) && byFile.refines?.includes(named.id) ? byFile : named;
}

/** What an editor's id or a modeline means. */
function byName(languages: Languages, name: string): Answer {
  if (!name || VAGUE_IDS.has(name)) return undefined;
  return languages.specOf(name) ?? (languages.lacks(name) ? LACKING : undefined);
}

/** A user's language that has taken a built-in one's id has none of its signs. */
const answerFor = (languages: Languages, id = ''): Answer =>
  (languages.isReplaced(id) ? undefined : languages.specOf(id)) ?? LACKING;

const isSpec = (answer: Answer): answer is LanguageSpec => typeof answer === 'object';

/** The language's id, and those of the languages that it extends, nearest first. */
export function extendsOf(languages: Languages, spec: LanguageSpec): string[] {
  const ids = [spec.id];
  let base = languages.specOf(spec.extends ?? '');
  for (; base && !ids.includes(base.id); base = languages.specOf(base.extends ?? '')) ids.push(base.id);
  return ids;
}
