import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/folders';
import { TRIALS, tryActions } from './real/cursor-actions';
import { SUBJECTS } from './real/subjects';

const RUST = `
macro_rules! check { ($a:expr, $b:expr) => { assert_eq!($a, $b) }; }
struct Name<'a> { bytes: Cow<'a, [u8]>, quote: (char,) }
fn f(&self, a: [u8; 2]) -> Name {
    check!(g('"', r#"a", "b"#), vec![1, 2]);
    let [first, ..] = [
        1,
        2,
    ];
    Name { quote: (h(a[0]),), ..self.base }
}
`;
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

test.each([
  ['javascript', 'a.js', read('node_modules', 'commander', 'lib', 'option.js')],
  ['typescript', 'a.ts', read('server', 'rewrite', 'layout', 'between.ts')],
  ['rust', 'a.rs', RUST],
])('every split and join in some %s keeps the tree that another parser reads', (language, name, source) => {
  const results = Object.fromEntries(Object.keys(TRIALS).map((trial) => [trial, { count: 0, faults: [] }]));
  const subject = SUBJECTS.find((each) => each.language === language);
  tryActions(subject, name, source, results, /list/);
  expect(Object.values(results).flatMap(({ faults }) => faults)).toEqual([]);
  for (const trial of ['lists', 'split-list', 'back']) expect(results[trial].count).toBeGreaterThan(3);
});
