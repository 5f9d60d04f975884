import { spawnSync } from 'node:child_process';
import { environment, folderWith, nestlight, testIf } from '../support/folders';
import { has } from './drive';

testIf(has('hx'))('Helix reads what setup prints, and finds the server', () => {
  const folder = folderWith({ '.xdg/helix/languages.toml': nestlight(folderWith(), ['setup', 'helix']).stdout });
  const { stdout } = spawnSync('hx', ['--health', 'cpp'], { env: environment(folder), encoding: 'utf8' });
  expect(stdout).toMatch(/✓\S* nestlight: /);
});
