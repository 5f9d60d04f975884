// In a sample, `live` stands only in code, `inert` only in strings and comments, and `gone` in comments that must go.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rewritten, using } from '../support/engine';
import { isInstalled, testIf } from '../support/folders';
import { judge, SAMPLES, takes } from './judge';
import { READERS } from './readers';

const samples = readdirSync(SAMPLES).map((name) => {
  const path = join(SAMPLES, name);
  return { name, path, text: readFileSync(path, 'utf8') };
});

const sampleFor = (reader) =>
  samples.find(
    (sample) =>
      takes(reader, sample) && using(sample.name, sample.text, '', ({ language }) => language.id) === reader.language,
  );

describe.each(READERS.map((reader) => [reader.language, reader.needs[0], reader]))(
  '%s by %s',
  (language, tool, reader) => {
    test('a rename reaches all code, and no string or comment', () => {
      const { name, text } = sampleFor(reader);
      const renamed = (word) => rewritten(name, text, { pattern: word, template: 'other' }, true).text;
      expect(renamed('inert')).toBe(text);
      expect(renamed('live')).toBe(text.replaceAll('live', 'other'));
    });

    test('its comments go', () => {
      const { name, text } = sampleFor(reader);
      expect(text).toContain('gone');
      expect(rewritten(name, text, { rules: ['remove-comments'] }).text).not.toContain('gone');
    });

    testIf(Object.fromEntries(reader.needs.map((each) => [each, isInstalled(each)])))(
      `${tool} reads the same ${language} without them`,
      () => {
        const verdicts = judge(reader, [sampleFor(reader)]);
        expect(verdicts.map(({ difference, alarm }) => difference ?? alarm ?? 'the same')).toEqual(['the same']);
      },
    );
  },
);

test('a view that changes, and a text that is no longer accepted, are both faults', () => {
  const differenceBy = (each) =>
    judge({ language: 'r', needs: [], each }, [{ path: 'a.R', text: 'a # b\n' }]).map(({ difference }) => difference);
  expect(differenceBy('cat "$1"')).toEqual([expect.stringContaining('became')]);
  expect(differenceBy('grep b "$1"')).toEqual(['it is no longer accepted']);
  expect(differenceBy('false')).toEqual([]);
});

test('a tool that runs what it reads gets only our samples', () => {
  const reader = READERS.find(({ runs }) => runs);
  expect(takes(reader, { path: '/elsewhere/a.m4', text: '' })).toBe(false);
});
