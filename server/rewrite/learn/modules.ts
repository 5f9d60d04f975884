// `Math.log` and `console.log` share only a word, while two dictionaries share their `has_key`.
import type { Language } from '../../language/language';
import { ask } from '../../structure/dialect';
import type { Text } from '../../text/text';

/** Whether the receiver of a member is a module, a class or a global object, and not some value. */
export type IsModule = (receiver: string, member: string) => boolean;

/** Imports are looked for only so far into a text. */
const LOOKED_AT = 50_000;

/** Each captures what stands for whole modules. `from a import b` and `import { b }` may well bring a value. */
const IMPORTS = [
  /^[ \t]*import[ \t]+(?!static\b)([\w.]+(?:[ \t]+as[ \t]+\w+)?(?:[ \t]*,[ \t]*[\w.]+(?:[ \t]+as[ \t]+\w+)?)*)/gm,
  /^[ \t]*import\b[^\n'"]*\*\s*as\s+([\w$]+)/gm,
  /(?<![\w$])([\w$]+)[ \t]*=[ \t]*(?:require|@import)[ \t]*\(?[ \t]*['"][^'"\n]*['"][ \t]*\)?[ \t]*(?:[;,]|$)/gm,
];
const IMPORTED_PATHS = /^import\s*(?:\([^)]*\)|(?:\w+ )?"[^"\n]*")/gm;

/** It goes by the text's imports, by the names that the language is known to have, and by a class's capital. */
export function modulesIn(language: Language, text: Text): IsModule {
  let imported: Set<string> | undefined;
  return (receiver, member) => {
    if (!/^[\w$.]+$/.test(receiver)) return false;
    const isClass = /(?:^|\.)[A-Z][A-Z\d]*[a-z]\w*$/.test(receiver) && /^[a-z]/.test(member);
    if (isClass || ask(language, 'namesModule', receiver)) return true;
    imported ??= importedNames(text.slice(0, Math.min(text.length, LOOKED_AT)));
    return imported.has(receiver);
  };
}

function importedNames(source: string): Set<string> {
  const names = IMPORTS.flatMap((regex) => [...source.matchAll(regex)])
    .flatMap(([, list]) => list.split(','))
    .flatMap((item) => {
      const name = item.trim().split(/\s+/).at(-1) as string;
      return [name, name.split('.')[0]];
    });
  const packages = [...source.matchAll(IMPORTED_PATHS)]
    .flatMap(([block]) => [...block.matchAll(/(?:\b(?!import\b)(\w+) +)?"(?:[^"\n]*?\/)??([\w-]+)(?:[./]v\d+)?"/g)])
    .map(([, alias, last]) => alias ?? last);
  return new Set([...names, ...packages]);
}
