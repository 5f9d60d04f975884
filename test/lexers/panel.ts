// The lexers that judge a file together.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPygments } from './pygments';
import { SECOND_OPINIONS } from './second-opinions';
import { textmate } from './textmate';
import { vim } from './vim';

const JUDGES = { pygments: startPygments, textmate, vim, ...SECOND_OPINIONS };

/** With a `cache` folder, a judge reads each text only once. Empty it when a judge changes. */
export function startPanel(names, cache) {
  const unknown = names.find((name) => !(name in JUDGES));
  if (unknown) throw new Error(`"${unknown}" is not one of the judges: ${Object.keys(JUDGES).join(', ')}`);
  const judges = names.map((name) => ({ name, ...JUDGES[name]() }));

  async function tokensOf(judge, lexer, text) {
    if (!cache) return judge.tokensOf(lexer, text);
    const folder = join(cache, judge.name, lexer.replace(/\W/g, '_'));
    const file = join(folder, createHash('sha1').update(text).digest('hex'));
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
    const tokens = await judge.tokensOf(lexer, text);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, JSON.stringify(tokens ?? null));
    return tokens;
  }

  return {
    /** The judges that know a language, each with its lexer. */
    async benchFor(spec) {
      const bench = [];
      for (const judge of judges) bench.push({ judge, lexer: await judge.lexerFor(spec) });
      return bench.filter(({ lexer }) => lexer);
    },
    /** Those of a bench that could read the text, each with its tokens. */
    async opinionsOn(bench, text) {
      const opinions = [];
      for (const { judge, lexer } of bench)
        opinions.push({ name: judge.name, lexer, tokens: await tokensOf(judge, lexer, text) });
      return opinions.filter(({ tokens }) => tokens);
    },
    stop() {
      for (const judge of judges) judge.stop();
    },
  };
}
