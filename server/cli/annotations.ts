import type { Row } from '../workspace/job';
import { printable } from './output';

const percent = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
const data = (text: string): string => printable(text.replace(/[%\r\n]/g, percent));
const property = (text: string): string => data(text).replace(/[:,]/g, percent);

/** A workflow command of GitHub Actions. Its columns are inclusive, and are allowed only within one line. */
export function annotation({
  file,
  line,
  column,
  endLine,
  endColumn,
  rule = '',
  severity,
  message = '',
  url,
}: Row): string {
  const level = severity === 'error' || severity === 'warning' ? severity : 'notice';
  const columns = line === endLine ? `,col=${column},endColumn=${Math.max(column, endColumn - 1)}` : '';
  const place = `file=${property(file)},line=${line},endLine=${endLine}${columns}`;
  return `::${level} title=${property(rule)},${place}::${data(url ? `${message}\n${url}` : message)}\n`;
}
