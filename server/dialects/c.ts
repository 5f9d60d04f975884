import type { Dialect } from '../structure/dialect';
import { previousToken } from '../structure/tokens';

/** What C and C++ share: a preprocessor with macros. */
export const c: Dialect = {
  mayBeMacroCall(skeleton, opener) {
    const { text } = skeleton;
    if (skeleton.directiveAround(opener) >= 0) return true;
    for (let at = opener; at >= 0 && text.charAt(at) === '('; at = skeleton.enclosing(at)) {
      const name = previousToken(skeleton, at);
      if (name.kind !== 'word') continue;
      if (/^_|^[^a-z]+$|[A-Z]{2}_|_[A-Z]{2}/.test(name.text)) return true;
      const definition = new RegExp(`#[ \\t]*define[ \\t]+${name.text.replaceAll('$', '\\$')}\\(`);
      if (text.chunks.some((_, index) => definition.test(text.chunks[text.read(index)].text))) return true;
    }
    return false;
  },
};
