import picomatch from 'picomatch';

const compiled = new Map<string, (path: string) => boolean>();

/**
 * Whether a path matches one of the globs. A glob with no slash is held against the base name, any other against the
 * path below `folder`, or against any tail of the path if there is no folder. Extensions match in either case.
 */
export function matchesGlobs(globs: readonly string[], path: string, folder?: string): boolean {
  const slashed = toSlashes(path);
  const spellings = new Set([slashed, slashed.replace(/\.[^./]+$/, (extension) => extension.toLowerCase())]);
  return globs.some((glob) => [...spellings].some((spelling) => matchesGlob(glob, spelling, folder)));
}

/** Whether a path matches one of the globs, if there are any, and none of those that start with `!`. A folder stands for all below it. */
export function passesGlobs(globs: readonly string[], path: string, folder?: string): boolean {
  const matches = (glob: string): boolean =>
    matchesGlobs([glob, `${glob.includes('/') ? '' : '**/'}${glob.replace(/\/$/, '')}/**`], path, folder);
  const wanted = globs.filter((glob) => glob[0] !== '!');
  return (!wanted.length || wanted.some(matches)) && !globs.some((glob) => glob[0] === '!' && matches(glob.slice(1)));
}

export function baseName(path: string): string {
  const slashed = toSlashes(path);
  return slashed.slice(slashed.lastIndexOf('/') + 1);
}

/** Forward slashes and a lower-case drive letter for a Windows path; any other path as it is. */
function toSlashes(path: string): string {
  if (!/^(?:[A-Za-z]:[\\/]|\\\\)/.test(path)) return path;
  return path[0].toLowerCase() + path.slice(1).replaceAll('\\', '/');
}

function matchesGlob(glob: string, path: string, folder?: string): boolean {
  if (/^\*\.[\w.]+$/.test(glob)) return path.endsWith(glob.slice(1));
  if (!glob.includes('/')) return matcherFor(glob)(baseName(path));
  const relative = glob.replace(/^\.?\//, '').replace(/\/$/, '/**');
  if (folder === undefined) return matcherFor(`**/${relative}`)(path.replace(/^\/+/, ''));
  const prefix = toSlashes(folder).replace(/\/?$/, '/');
  if (glob[0] === '/' && matcherFor(glob)(path)) return true;
  return path.startsWith(prefix) && matcherFor(relative)(path.slice(prefix.length));
}

function matcherFor(glob: string): (path: string) => boolean {
  let matcher = compiled.get(glob);
  if (!matcher) {
    if (compiled.size > 5000) compiled.clear();
    matcher = picomatch(glob, { dot: true, windows: false });
    compiled.set(glob, matcher);
  }
  return matcher;
}
