import { setFlagsFromString } from 'node:v8';

/** For a run over files, which is short. The flags hold for every thread. */
export function tuneForOneRun(): void {
  // Inlining large functions costs the optimiser more time than such a run wins back, and each thread pays for it.
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--semi-space-growth-factor=16');
}
