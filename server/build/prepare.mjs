// npm's `prepare` step: it builds dist/ wherever the package is installed from its sources. It is plain JavaScript,
// as it may have to fetch the tools that run TypeScript.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** The flags overrule what npm hands down from the user's own command, such as `-g`, and NODE_ENV=production. */
const INSTALL_TOOLS =
  'npm install --global=false --location=project --include=dev --include=optional --ignore-scripts ' +
  '--no-save --no-dry-run --no-package-lock-only --no-audit --no-fund';

const link = linkToTemporaryClone();
if (link) {
  // npm runs this step again before it packs the clone, and that run builds.
  restoreFolder(link);
} else {
  if (!existsSync(join(ROOT, 'node_modules', 'tsx'))) run(INSTALL_TOOLS);
  run('npm run build');
}

/**
 * For a git URL, npm runs `npm install` in a temporary clone to fetch the build's tools. Under `npm install -g` that
 * inner command inherits the `-g`. So it fetches nothing, and instead replaces the folder that the outer command is
 * about to fill by a link to the clone, which is then deleted. Returns that link, if this is such a run.
 * @returns {string | undefined}
 */
function linkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isInnerCommand, npm_config_global_prefix: prefix } = process.env;
  if (!isInnerCommand || !prefix) return undefined;
  const path = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'nestlight');
  const leadsHere = existsSync(path) && lstatSync(path).isSymbolicLink() && realpathSync(path) === realpathSync(ROOT);
  return leadsHere ? path : undefined;
}

/**
 * Puts back the folder that npm moved aside for the link.
 * @param {string} link
 */
function restoreFolder(link) {
  const aside = readdirSync(dirname(link)).find((name) => /^\.nestlight-[a-z\d]{8}$/i.test(name));
  unlinkSync(link);
  if (aside) renameSync(join(dirname(link), aside), link);
  else mkdirSync(link);
}

/**
 * Prints to standard error only, as callers of `npm pack` take its standard output for the tarball's name.
 * @param {string} command
 */
function run(command) {
  try {
    execSync(command, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  } catch {
    console.error(`nestlight could not be built: "${command}" failed`);
    process.exit(1);
  }
}
