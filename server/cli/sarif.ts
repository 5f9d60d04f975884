import { isAbsolute, sep } from 'node:path';
import { version } from '../workspace/installation';
import type { Row } from '../workspace/job';
import { systemPath } from '../workspace/names';
import { jsonLine, shortPath } from './output';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** One SARIF 2.1.0 log. `isWhole` says that every file was checked. */
export function sarifLog(rows: readonly Row[], isWhole: boolean): string {
  const rules = [
    ...new Map(rows.map(({ rule, url }) => [rule, { id: rule, helpUri: url && encodedUrl(url) }])).values(),
  ];
  const indexes = new Map(rules.map(({ id }, at) => [id, at]));
  const results = rows.map((row) => {
    const artifactLocation = { uri: uriOf(row.file) };
    const replacements = row.fix?.map((edit) => ({
      deletedRegion: regionOf(edit),
      insertedContent: { text: edit.message },
    }));
    return {
      ruleId: row.rule,
      ruleIndex: indexes.get(row.rule),
      level: row.severity === 'error' || row.severity === 'warning' ? row.severity : 'note',
      message: { text: plain(row.message ?? '') },
      locations: [{ physicalLocation: { artifactLocation, region: regionOf(row) } }],
      fixes: replacements && [
        { description: { text: `Fix ${row.rule}` }, artifactChanges: [{ artifactLocation, replacements }] },
      ],
    };
  });
  const run = {
    tool: { driver: { name: 'nestlight', version: version(), rules } },
    invocations: [{ executionSuccessful: isWhole }],
    columnKind: 'unicodeCodePoints',
    newlineSequences: ['\r\n', '\n', '\r'],
    results,
  };
  return jsonLine({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

const regionOf = ({ line, column, endLine, endColumn }: Row): object => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
});

/** In a message, braces are placeholders and `[text](target)` is a link. */
const plain = (text: string): string =>
  text.replace(/[{}]/g, '$&$&').replace(/^.*\]\(.*$/s, (whole) => whole.replace(/[\\[\]]/g, '\\$&'));

const percent = (bytes: Buffer): string => bytes.toString('hex').toUpperCase().replace(/../g, '%$&');

const encodedUrl = (url: string): string =>
  new URL(url).href.replace(/[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![\da-f]{2})/gi, (char) => percent(Buffer.from(char)));

function uriOf(file: string): string {
  const local = shortPath(file);
  const path = Buffer.from(systemPath(local.replaceAll(sep, '/')))
    .toString('latin1')
    .replace(/[^\w\-.~/]/g, (byte) => percent(Buffer.from(byte, 'latin1')));
  return isAbsolute(local) ? `file:///${path.replace(/^\/+/, '')}` : path;
}
