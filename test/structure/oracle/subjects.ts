import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const SUBJECTS = readdirSync(join(__dirname, 'subjects')).flatMap(
  (name) => require(`./subjects/${name}`).default,
);
