// The menu of code actions on a line that was just edited, with and without learning from that edit.
import { at, LITERALS } from '../support/client';
import { folderWith } from '../support/folders';
import { TYPED } from './inputs';
import { relative, skipped, timed } from './measure';
import { start, stopAll } from './servers';

const CALLS = { Python: ['a.py', 'isinstance'], JavaScript: ['a.js', 'isIdentifier'] };
const capabilities = { textDocument: { codeAction: { ...LITERALS, resolveSupport: { properties: ['edit'] } } } };

export async function menus() {
  for (const [name, [file, callee]] of Object.entries(CALLS))
    for (const lines of [1000, 10_000, 100_000]) {
      const work = `the menu after an edit in ${lines.toLocaleString('en')} lines of ${name}, against no \`repeat-edit\``;
      const source = TYPED[name].textOf(lines);
      if (!source) {
        skipped(work, `no ${name} on this machine`);
        continue;
      }
      const saved = `${source}\ny = ${callee}(a, b)\ny = ${callee}(c, d)\n`;
      const line = saved.split('\n').length - 3;
      const folder = folderWith({ [file]: saved });
      const askers = [];
      for (const disable of [[], ['repeat-edit']]) {
        const client = await start({ capabilities, initializationOptions: { disable } }, folder);
        client.open(file, saved);
        await client.diagnostics(file);
        askers.push(async (round) => {
          client.change(file, { range: at(line, 0, line, 100), text: `y = ${callee}(a).then${round}(b)` });
          const actions = await client.ask('codeAction', file, { range: at(line, 5), context: { diagnostics: [] } });
          if (actions.some(({ kind }) => kind.endsWith('repeat-edit.file')) === disable.length > 0)
            throw new Error(`${work}: the menu is not as expected`);
        });
      }
      relative(work, ...(await timed(31, 3, ...askers)));
      stopAll();
    }
}
