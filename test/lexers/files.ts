// The files to compare, each opened in its language.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Document } from '../../server/engine/document';
import { familyOf } from '../../server/engine/language-choice';
import { Language } from '../../server/language/language';
import { builtIns } from '../../server/workspace/installation';
import { ruleSetOf } from '../support/engine';
import { seeded } from '../support/random';

const LONGEST_FILE = 300_000;

/** In an order that depends only on the seed. Links are not followed. */
export function filesBelow(folders, seed) {
  const random = seeded(seed);
  const below = (folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
      if (item.isDirectory()) return item.name === '.git' ? [] : below(join(folder, item.name));
      return item.isFile() ? join(folder, item.name) : [];
    });
  return folders
    .flatMap((folder) => (statSync(folder).isFile() ? folder : below(folder).sort()))
    .map((name) => [random.below(1 << 30), name])
    .sort((a, b) => a[0] - b[0])
    .map(([, name]) => name);
}

const scanned = new Map();

/** The same text with no grammar to correct the scanner, as when a file is too large to be parsed. */
export function withoutGrammar(document, path) {
  const { spec, grammarGivesSkeleton } = document.language;
  if (!grammarGivesSkeleton) return document;
  if (!scanned.has(spec.id)) scanned.set(spec.id, new Language({ ...spec, grammar: undefined }, false));
  const text = document.text.toString();
  document.dispose();
  return new Document(text, { ruleSet: ruleSetOf(), path, language: scanned.get(spec.id) });
}

/** Undefined for a file that is long, binary, or a sample of a language that we lack. */
export function openFile(path) {
  // Linguist's folders say what a sample is. A wrong guess at the language is no fault of a scanner.
  const label = /linguist[^/]*\/samples\/([^/]+)\//.exec(path)?.[1];
  const ruleSet = ruleSetOf();
  const id = label && builtIns().languages.find(({ linguist }) => linguist?.includes(label))?.id;
  const language = label && ruleSet.languages.named(id ?? label.replaceAll(' ', '-'));
  if ((label && !language) || statSync(path).size > LONGEST_FILE) return undefined;
  const bytes = readFileSync(path);
  if (bytes.includes(0)) return undefined;
  // Pygments' lexers count on these line endings, and on a last one.
  const text = bytes
    .toString()
    .replace(/^\ufeff/, '')
    .replace(/\r\n?|(?<!\n)$/g, '\n');
  const document = new Document(text, { ruleSet, path });
  if (!language || document.language.spec.linguist?.includes(label)) return document;
  if (familyOf(ruleSet, language) === familyOf(ruleSet, document.language)) return document;
  document.dispose();
  return new Document(text, { ruleSet, path, language });
}
