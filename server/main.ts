#!/usr/bin/env node
import { join } from 'node:path';
import type * as Cli from './cli/program';
import type * as Lsp from './lsp/server';
import { loadBundle } from './workspace/compiled';

// The server and the command line meet only here, and each start loads one of them.
const args = process.argv.slice(2);
if (args[0]?.startsWith('--') && args.includes('--stdio'))
  void loadBundle<typeof Lsp>(join(__dirname, 'server.js')).serve();
else void loadBundle<typeof Cli>(join(__dirname, 'program.js')).runCommandLine(args);
