import { rmSync } from 'node:fs';
import { writeBuiltIns } from './built-ins';
import { bundle } from './bundle';
import { writeCompiled } from './compile';
import { writeEditorTables } from './editor-tables';
import { copyGrammars } from './grammars';
import { writeSchema } from './json-schema';
import { writeLanguageTable } from './language-table';
import { DIST } from './paths';

/** Makes dist/ from server/ and grammars/, and the generated files of the editor plugins. */
async function build(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  await bundle();
  writeCompiled();
  const builtIns = writeBuiltIns();
  copyGrammars(builtIns);
  writeLanguageTable(builtIns);
  await writeSchema();
  writeEditorTables();
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
