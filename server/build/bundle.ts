import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { DIST, ROOT } from './paths';

/** Most runs read no rule file, and so need not compile the YAML parser. */
const SEPARATE_YAML: Plugin = {
  name: 'separate-yaml',
  setup: (builder) =>
    builder.onResolve({ filter: /^yaml$/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './yaml.js', external: true },
    ),
};

/**
 * tree-sitter's runtime is copied whole, as it looks for its WebAssembly beside itself. With it, dist/ needs no other
 * package: a global install from git can lose those (see prepare.mjs).
 */
const RUNTIME = 'node_modules/web-tree-sitter';
const COPIED_RUNTIME: Plugin = {
  name: 'copied-runtime',
  setup: (builder) => {
    builder.onResolve({ filter: /^web-tree-sitter$/ }, () => ({ path: './web-tree-sitter.cjs', external: true }));
    builder.onEnd(({ errors }) => {
      if (errors.length) return;
      for (const name of ['web-tree-sitter.cjs', 'web-tree-sitter.wasm'])
        copyFileSync(join(ROOT, RUNTIME, name), join(DIST, name));
    });
  },
};

/** One file for each entry, so that starting reads little. */
export async function bundle(): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      nestlight: 'server/main.ts',
      program: 'server/cli/program.ts',
      server: 'server/lsp/server.ts',
      api: 'server/api.ts',
      yaml: 'yaml',
      worker: 'server/workspace/worker.ts',
    },
    outdir: DIST,
    bundle: true,
    platform: 'node',
    target: 'node20',
    plugins: [SEPARATE_YAML, COPIED_RUNTIME],
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  chmodSync(join(DIST, 'nestlight.js'), 0o755);
  writeLicences([...Object.keys(metafile.inputs), RUNTIME]);
  const flags =
    '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --target es2023 --module preserve'.split(
      ' ',
    );
  execFileSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), ...flags, '--outDir', join(DIST, 'types'), join(ROOT, 'server', 'api.ts')],
    { stdio: 'inherit' },
  );
}

function writeLicences(inputs: readonly string[]): void {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(ROOT, folder, file), 'utf8').trim()}\n`;
  });
  writeFileSync(
    join(DIST, 'LICENSES.txt'),
    `The licences of the libraries that are bundled in this folder.\n\n${notices.join(`\n${'-'.repeat(80)}\n\n`)}`,
  );
}
