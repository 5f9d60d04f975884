#!/usr/bin/env node
import type * as Cli from './cli/program';
import type * as Lsp from './lsp/server';

// The server and the command line meet only here, and each start loads one of them.
const args = process.argv.slice(2);
if (args[0]?.startsWith('--') && args.includes('--stdio')) void (require('./lsp/server') as typeof Lsp).serve();
else void (require('./cli/program') as typeof Cli).runCommandLine(args);
