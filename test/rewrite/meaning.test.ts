import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewritten } from '../support/engine';
import { isInstalled, ROOT, testIf } from '../support/folders';
import { meaningIsKept } from './oracles/oracle';
import { SUBJECTS } from './oracles/subjects';

for (const [name, subject] of Object.entries(SUBJECTS)) {
  testIf({ [subject.tool]: isInstalled(subject.tool) })(`unwrapping keeps the meaning of random ${name}`, () => {
    const { calls, left } = meaningIsKept(subject, 17, 80);
    expect(calls).toBeGreaterThan(80);
    expect(left / calls).toBeLessThan(0.1);
  });
}

test('the oracle notices when the meaning changes', () => {
  const notTheIdentity = {
    ...SUBJECTS.javascript,
    program: (lines) => SUBJECTS.javascript.program(lines).replace('(x) => x,', '(x) => -x,'),
  };
  expect(() => meaningIsKept(notTheIdentity, 17, 80)).toThrow(/meaning changed/);
});

test('a pattern rewritten to itself changes no byte of real code', () => {
  const folder = join(ROOT, 'node_modules', 'commander', 'lib');
  for (const name of readdirSync(folder)) {
    const text = readFileSync(join(folder, name), 'utf8');
    for (const pattern of [':[[f]](:[x])', ':[a].push(:[b:arg])', 'if (:[c]) {:[body]}']) {
      expect(rewritten(name, text, { pattern, template: pattern })).toEqual({ text, skips: [] });
    }
    // There and back again goes through the whole builder.
    const there = rewritten(name, text, { pattern: ':[a].length', template: ':[a].LENGTH' }).text;
    expect(there === text).toBe(!text.includes('.length'));
    expect(rewritten(name, there, { pattern: ':[a].LENGTH', template: ':[a].length' }).text.replace(/\s/g, '')).toBe(
      text.replace(/\s/g, ''),
    );
  }
});
