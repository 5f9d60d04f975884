import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rewritten } from '../../support/engine';
import { seeded } from '../../support/random';

/** Unwraps `keep` in a random program, by the action and by a pattern, and compares what the compiler makes of each. */
export function meaningIsKept(subject, seed, count) {
  const random = seeded(seed);
  const lines = [];
  while (lines.length < count) {
    const line = expand(subject.grammar, 'LINE', random, 0);
    if (line.length < 400 && (subject.isValid?.(line) ?? true)) lines.push(line);
  }
  const before = subject.program(lines);
  const { callee = 'keep' } = subject;
  const want = outputOf(subject, before);
  const byAction = rewritten(subject.file, before, { rules: ['unwrap-call'], subject: callee });
  const byPattern = rewritten(subject.file, before, { pattern: `${callee}(:[x:arg])`, template: ':[x]' });
  for (const text of new Set([byAction.text, byPattern.text])) {
    const got = outputOf(subject, text);
    const at = want.findIndex((line, index) => line !== got[index]);
    assert.equal(
      at,
      -1,
      `the meaning changed at or after: ${lines[at]}\nbecame: ${rewritten(subject.file, subject.program([lines[at] ?? '']), { rules: ['unwrap-call'], subject: callee }).text.slice(-500)}`,
    );
    assert.equal(text.split('why').length, before.split('why').length, 'a comment was lost');
  }
  const calls = lines.join('\n').split('keep(').length - 1;
  const left = byAction.text.split('keep(').length - before.split('keep(').length + calls;
  return { calls, left, skips: byAction.skips };
}

function expand(grammar, name, random, depth) {
  const all = grammar[name];
  const weight = (production) => production.split('‹').length + (production.includes('keep') ? 2 : 0);
  const lightest = Math.min(...all.map(weight));
  const choices = depth > 6 ? all.filter((production) => weight(production) === lightest) : all;
  return random.pick(choices).replace(/‹(\w+)›/g, (_, inner) => expand(grammar, inner, random, depth + 1));
}

function outputOf({ file, run }, program) {
  const folder = mkdtempSync(join(tmpdir(), 'nestlight-oracle-'));
  try {
    writeFileSync(join(folder, file), program);
    const { status, stdout, stderr } = spawnSync('sh', ['-c', run], {
      cwd: folder,
      env: process.env,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    assert.equal(status, 0, `${program.split('keep(').length} calls; ${(stderr + stdout.slice(-300)).slice(0, 900)}`);
    return stdout.split('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
