// npm run choices -- FOLDER
// The folder is Linguist's samples/, where the name of each subfolder is the language of the files in it.
// SHOW lists the files of some verdicts, as in SHOW=wrong,missed.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { decode, isBinary } from '../../server/workspace/encoding';
import { filesBelow } from '../lexers/files';
import { judge, VERDICTS } from './judge';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: npm run choices -- FOLDER');
  process.exit(2);
}
const results = filesBelow([folder], 1)
  .sort()
  .flatMap((path) => {
    const [name, bytes] = [relative(folder, path), readFileSync(path)];
    return isBinary(bytes) ? [] : [{ name, ...judge(name.split(sep)[0], path, decode(bytes).text) }];
  });
for (const shown of process.env.SHOW?.split(',') ?? [])
  for (const { name, verdict, id } of results) if (verdict === shown) console.log(`${verdict}: ${name} as ${id}`);
for (const [verdict, meaning] of Object.entries(VERDICTS)) {
  const count = results.filter((result) => result.verdict === verdict).length;
  console.log(`${verdict.padEnd(8)}${`${count}`.padStart(6)}  ${meaning}`);
}
console.log(`${'all'.padEnd(8)}${`${results.length}`.padStart(6)}`);
