// The rule files of docs/examples, each on a small project that its own compiler or interpreter then judges.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, isInstalled, nestlight, ROOT, read, testIf } from '../support/folders';

const EXAMPLES = join(ROOT, 'docs', 'examples');
jest.setTimeout(300_000);

function run(folder, command) {
  const env = { ...process.env, GOPROXY: 'off', GOTOOLCHAIN: 'local', GOFLAGS: '', PYTHONDONTWRITEBYTECODE: '1' };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', command], { cwd: folder, env, encoding: 'utf8' });
  expect({ status, output: status ? stdout + stderr : '' }).toEqual({ status: 0, output: '' });
  return stdout;
}

/** The migrated folder. `command` must print the same before and after, and a second run must find nothing. */
function migrated(rules, files, command) {
  const folder = folderWith(files);
  const before = run(folder, command);
  expect(before).not.toBe('');
  const args = ['rewrite', '--config', join(EXAMPLES, `${rules}.yaml`), '--write'];
  expect(nestlight(folder, args)).toMatchObject({ status: 0, stderr: expect.stringMatching(/, 0 skipped/) });
  expect(run(folder, command)).toBe(before);
  expect(nestlight(folder, args).stderr).toMatch(/^0 matches/);
  return folder;
}

test.each(readdirSync(EXAMPLES))('the examples of %s pass', (name) => {
  expect(read(EXAMPLES, name)).toContain('examples:');
  const { status, stdout, stderr } = nestlight(folderWith(), ['test', '--config', join(EXAMPLES, name)]);
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/ 0 failed/)]);
});

const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import pytest']).status === 0);

testIf({ pytest: python })('with pytest, the same tests pass and the same fail', () => {
  const bodies = [
    'self.assertEqual(0 or 2, 2)',
    'self.assertEqual(1 or 2, 2)',
    'self.assertEqual(1 < 2, True)',
    'self.assertFalse(0 or 1)',
    'self.assertIsNone(1 if 1 else None)',
    "self.assertTrue([], msg='why')",
    "self.assertNotIn(1, (1, 2), 'why')",
    "self.assertEqual(\n            'a'\n            'b',  # joined\n            'ab',\n        )",
    'self.assertGreater(\n            1,\n            2,\n        )',
    'self.assertEqual(*[1, 2])',
    'self.assertIsInstance(1, (str, int))',
    "self.assertRaises(ValueError, int, '1')",
    "self.assertRaises(ValueError, lambda: int('x'))",
    "self.assertRaisesRegex(ValueError, 'other', lambda: int('x'))",
    "with self.assertRaises(KeyError) as caught:\n            {}['k']\n        self.assertEqual(caught.exception.args, ('k',))",
    "with self.assertRaises(KeyError) as cm:\n            {}['k']\n        assert cm.exception",
    "with self.assertRaises(KeyError, msg='why') as cm:\n            {}['k']\n        assert cm.exception",
    "with self.assertRaises(KeyError) as self.kept:\n            {}['k']\n        assert self.kept.exception",
  ];
  const tests = bodies.map((body, at) => `    def test_${at}(self):\n        ${body}\n`).join('\n');
  const folder = migrated(
    'pytest-asserts',
    { 'test_a.py': `"""Doc."""\nimport unittest\n\n\nclass Test(unittest.TestCase):\n${tests}` },
    `${python} -m pytest -v -p no:cacheprovider --tb=no | grep -oE '^test_a.* (PASSED|FAILED)'`,
  );
  expect(read(folder, 'test_a.py').match(/self\.assert.*/g)).toEqual([
    'self.assertEqual(*[1, 2])',
    'self.assertRaises(KeyError) as cm:',
    "self.assertRaises(KeyError, msg='why') as cm:",
    'self.assertRaises(KeyError) as self.kept:',
  ]);
});

const OLD_ERRORS = `package errors

import "fmt"

type wrapped struct {
	text  string
	cause error
}

func (w wrapped) Error() string { return w.text + ": " + w.cause.Error() }

func New(text string) error { return fmt.Errorf("%s", text) }

func Wrap(err error, text string) error {
	if err == nil {
		return nil
	}
	return wrapped{text, err}
}

func Wrapf(err error, format string, args ...any) error {
	return Wrap(err, fmt.Sprintf(format, args...))
}

func Cause(err error) error {
	if w, ok := err.(wrapped); ok {
		return Cause(w.cause)
	}
	return err
}
`;

const GO_STORE = `package main

import (
	"io/ioutil"

	"github.com/pkg/errors"
)

var ErrEmpty = errors.New("empty")

func load(name string) ([]byte, error) {
	data, err := ioutil.ReadFile(name)
	return data, errors.Wrapf(err, "load %s", name)
}

func check(name string) error {
	data, err := load(name)
	if err != nil {
		return errors.Wrap(err, "100% sure")
	}
	if len(data) == 0 {
		return errors.Wrap(ErrEmpty, name)
	}
	return nil
}
`;

const GO_RETRY = `package main

import "github.com/pkg/errors"

func retry(name string) error {
	if err := check(name); err != nil {
		err = check("go.mod")
		if name != "" {
			return errors.Wrap(err, "retry")
		}
	}
	err := errors.Wrap(check(name), "again")
	if err != nil {
		return err
	}
	return errors.Wrap(check(name), "at last")
}
`;

const GO_NIL = `package main

import "github.com/pkg/errors"

type result struct{ ErrLast error }

func two() (error, bool) { return nil, true }

func hidden(err error) error {
	if err != nil {
		err, ok := two()
		if ok {
			return errors.Wrap(err, "hidden")
		}
	}
	return err
}

func cleared(err error, ok bool) error {
	if err != nil {
		if ok {
			err, ok = two()
		}
		if ok {
			return errors.Wrap(err, "cleared")
		}
	}
	return err
}

func field(r result) error {
	return errors.Wrap(r.ErrLast, "field")
}
`;

const GO_MAIN = `package main

import (
	"fmt"
	"os"

	"github.com/pkg/errors"
)

func main() {
	fmt.Println(hidden(ErrEmpty), cleared(ErrEmpty, true), field(result{}), field(result{ErrEmpty}))
	for _, name := range []string{"go.mod", "empty", "missing", ""} {
		err := check(name)
		fmt.Println(err, retry(name), errors.Cause(err) != ErrEmpty, os.IsNotExist(errors.Cause(err)))
	}
}
`;

testIf({ go: isInstalled('go') && isInstalled('gofmt') })('Go returns the same errors, and nil stays nil', () => {
  const files = { 'store.go': GO_STORE, 'retry.go': GO_RETRY, 'nil.go': GO_NIL, 'main.go': GO_MAIN };
  const folder = migrated(
    'go-standard-library',
    {
      ...files,
      'go.mod':
        'module m\n\ngo 1.18\n\nrequire github.com/pkg/errors v0.0.0\n\nreplace github.com/pkg/errors => ./old\n',
      'old/go.mod': 'module github.com/pkg/errors\n\ngo 1.18\n',
      'old/errors.go': OLD_ERRORS,
      'save.go':
        'package main\n\nimport "io/ioutil"\n\nfunc save(os string) error { return ioutil.WriteFile(os, nil, 0) }\n',
      empty: '',
    },
    'go run .',
  );
  expect(run(folder, 'gofmt -d *.go')).toBe('');
  for (const name of Object.keys(files)) expect(read(folder, name)).not.toMatch(/ioutil|pkg\/errors/);
});

testIf({ php: isInstalled('php') })('PHP builds the same arrays', () => {
  const page = `<?php
class A { const B = array(1); static function array(array $a = array()) { return $a; } }
$a = Array (
    'k' => array(array(), 2), // array(3)
    'array(4)' => (array) 5,
);
foreach (array(6) as $b) echo array(7, 8)[1], "array($b)";
echo json_encode(array($a, A::B, A::array(array(9)), is_array($a)));
?> array(10) <?= count(array(1, 2)) ?>
`;
  const folder = migrated('php-short-arrays', { 'a.php': page, 'vendor/b.php': '<?php array();\n' }, 'php a.php');
  expect(read(folder, 'a.php').match(/\barray *\(./gi)).toEqual([...'a34$[1'].map((first) => `array(${first}`));
  expect(read(folder, 'vendor/b.php')).toBe('<?php array();\n');
});

testIf({ gcc: isInstalled('gcc') })('C compiles to the same code', () => {
  const folder = migrated(
    'upper-case-macros',
    {
      'include/api.h': '#define api_level() 3\n',
      'table.h': 'int table[] = { step };\n',
      'util.h': `#ifndef UTIL_H
#define UTIL_H
#include <string.h>
#ifdef _WIN32
#define strlen(s) lstrlen(s)
#endif
#define twice(x) ((x) * 2)
#define limit 4
#define packed __attribute__((packed))
#define str(x) #x
#define done_code 3
struct packed pair { char a; int b; };
#define next(p) ((p)->next)
struct node { struct node *next; };
#endif
`,
      'a.c': `#include "util.h"
#include "include/api.h"
#define inc(x) ((x) + 1)
#define step 2
#include "table.h"
int a(struct node *p) { return inc(twice(limit)) + !next(p) + api_level() + strlen("twice"); }
`,
      'b.c': `#include "util.h"
enum { LIMIT = 5 };
int b(int n) { return twice(n) + LIMIT + limit; }
const char *c(void) { return str(done_code) + sizeof(struct pair); }
`,
    },
    'for f in a.c b.c; do gcc -Wall -Werror -S -o - $f || exit 1; done',
  );
  expect(read(folder, 'a.c')).toContain('INC(TWICE(limit)) + !next(p) + api_level() + strlen("twice")');
  expect(read(folder, 'b.c')).toContain('TWICE(n) + LIMIT + limit');
});

test('words.except must name a rule that captures names', () => {
  const rules = "rules:\n  - { id: a, match: '(?<name>a)' }\n  - { id: b, words: { from: a, except: c }, fix: x }\n";
  const { status, stderr } = nestlight(folderWith({ 'r.yaml': rules }), ['rewrite', '--config', 'r.yaml']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/r\.yaml:3:\d+.*there is no rule "c"/)]);
});
