import { URI } from 'vscode-uri';

/** The path of a `file:` URI; undefined for any other, such as an unsaved buffer's. */
export function pathOf(uri: string): string | undefined {
  try {
    const parsed = URI.parse(uri);
    return parsed.scheme === 'file' && parsed.path !== '/' ? parsed.fsPath : undefined;
  } catch {
    return undefined;
  }
}

/** What can still say which language a document is in, where it has no path. */
export function nameOf(uri: string): string {
  return pathOf(uri) ?? uri.replace(/[?#].*/, '').replace(/^[\w+.-]+:/, '');
}

export const uriOf = (path: string): string => URI.file(path).toString();
