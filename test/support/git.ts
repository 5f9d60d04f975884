import { execFileSync } from 'node:child_process';
import { folderWith } from './folders';

/** Gives this test file a home of its own, so that the developer's git settings reach neither git nor nestlight. */
export function freshHome(files = {}) {
  const home = folderWith(files);
  for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) delete process.env[name];
  Object.assign(process.env, { HOME: home, XDG_CONFIG_HOME: '', GIT_CONFIG_NOSYSTEM: '1' });
  return home;
}

/** Runs the real git, and gives the bytes that it prints. */
export function git(folder, args, input = undefined) {
  const settings = ['user.name=Test', 'user.email=test@example.org', 'protocol.file.allow=always'];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: folder,
    env: process.env,
    input,
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });
}
