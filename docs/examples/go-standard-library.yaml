# github.com/pkg/errors and io/ioutil give way to Go's standard library. The result needs Go 1.16.
version: 1
ignore: [vendor]
rules:
  - id: standard-library
    languages: [go]
    steps: [ioutil, causes, plain-errors, wrap, test-for-nil, wrap, cause-left, drop-imports]
    examples:
      - text: |
          package store

          import (
          	"io/ioutil"

          	"github.com/pkg/errors"
          )

          func load(name string) ([]byte, error) {
          	data, err := ioutil.ReadFile(name)
          	return data, errors.Wrapf(err, "load %s", name)
          }
        fixed: |
          package store

          import (
          	"fmt"
          	"os"
          )

          func load(name string) ([]byte, error) {
          	data, err := os.ReadFile(name)
          	if err != nil {
          		return data, fmt.Errorf("load %s: %w", name, err)
          	}
          	return data, nil
          }

  # A file in which io, os or fmt stands without a dot has something of its own by that name, which would hide the package.
  - id: ioutil
    languages: [go]
    variants:
      - pattern: "ioutil.:[name~ReadAll|NopCloser|Discard]"
        ifFile: { has: '"io/ioutil"', not: '^(?:(?!//)[^"\n]|"(?:\\.|[^"\\\n])*")*?(?<![\w.])io\b(?!\.)' }
        fix: "io.:[name]"
        ensure: import "io"
      - pattern: "ioutil.:[name~ReadFile|WriteFile|TempFile|TempDir]"
        ifFile: { has: '"io/ioutil"', not: '^(?:(?!//)[^"\n]|"(?:\\.|[^"\\\n])*")*?(?<![\w.])os\b(?!\.)' }
        let: { new: { of: name, map: { TempFile: CreateTemp, TempDir: MkdirTemp } } }
        fix: "os.:[new]"
        ensure: import "os"
    examples:
      - { text: "import \"io/ioutil\"\nfunc save(os string) { ioutil.WriteFile(os, nil, 0) }\n", finds: [] }
      - { text: "import \"io/ioutil\"\nfunc f() { io := open(); ioutil.ReadAll(io) }\n", finds: [] }
      - { text: "import \"io/ioutil\"\nvar a, b = ioutil.ReadFile(\"an os\") // any os\n", finds: [ioutil.ReadFile] }

  # Cause does not see through %w, so its uses must change with the wrapping.
  - id: causes
    languages: [go]
    ifFile: &imports-errors { has: '"github.com/pkg/errors"' }
    variants:
      - {
          pattern: "errors.Cause(:[e]) == :[target]",
          where: &not-to-nil { target: { not: { is: nil } } },
          fix: "errors.Is(:[e], :[target])",
        }
      - { pattern: "errors.Cause(:[e]) != :[target]", where: *not-to-nil, fix: "!errors.Is(:[e], :[target])" }
      - { pattern: "os.Is:[what~NotExist|Exist|Permission](errors.Cause(:[e]))", fix: "errors.Is(:[e], os.Err:[what])" }
      - pattern: ":[[x]] := errors.Cause(:[e])"
        statement: true
        fix: ":[x] := :[e]\nfor errors.Unwrap(:[x]) != nil {\n\t:[x] = errors.Unwrap(:[x])\n}"

  - id: plain-errors
    languages: [go]
    ifFile: *imports-errors
    variants:
      - pattern: "errors.Errorf(:[all])"
        ifFile: &can-use-fmt
          has: '"github.com/pkg/errors"'
          not: '^(?:(?!//)[^"\n]|"(?:\\.|[^"\\\n])*")*?(?<![\w.])fmt\b(?!\.)'
        fix: "fmt.Errorf(:[all])"
        ensure: import "fmt"
      - { pattern: "errors.WithStack(:[e])", fix: ":[e]" }

  # Wrap of nil is nil, but Errorf never is. So an error that may be nil is first given a test.
  - id: test-for-nil
    languages: [go]
    ifFile: *can-use-fmt
    statement: true
    variants:
      - pattern: "return :[values:args], errors.:[wrap~Wrapf?|WithMessagef?](:[e~[\\w.]+], :[rest])"
        where:
          e:
            not: &not-nil
              any:
                - '^(?:(?:io|os|fs)\.)?Err[A-Z]\w*$' # a sentinel, by its name. Any other x.ErrY may be a field
                - is: "errors.New(:[_])"
                - is: "fmt.Errorf(:[_])"
                # It has just been tested. A pattern that starts at ";" leaves out what an "if" runs before its test.
                - inside: 'if :[e] != nil {return :[_~(?!(?:.|\n)*\bfunc\b)(?:.|\n)*]}'
                - inside: '; :[e] != nil {return :[_~(?!(?:.|\n)*\bfunc\b)(?:.|\n)*]}'
                - inside: "if :[e] != nil {:[e] = errors.:[[_]](:[_])}"
                # It was tested further up. At no depth does that block set err, take its address, or hold a var or func.
                - match: "^err$"
                  any:
                    - inside: 'if :[e] != nil {:[_~(?!(?:.|\n)*(?:\berr\b(?:[\w .*\[\]]|,\n?\t*)*:?=(?!=)|&err\b|\b(?:var|func)\b))(?:.|\n)*]}'
                    - inside: '; :[e] != nil {:[_~(?!(?:.|\n)*(?:\berr\b(?:[\w .*\[\]]|,\n?\t*)*:?=(?!=)|&err\b|\b(?:var|func)\b))(?:.|\n)*]}'
                    - inside: 'if :[e] != nil && :[_] {:[_~(?!(?:.|\n)*(?:\berr\b(?:[\w .*\[\]]|,\n?\t*)*:?=(?!=)|&err\b|\b(?:var|func)\b))(?:.|\n)*]}'
                    - inside: '; :[e] != nil && :[_] {:[_~(?!(?:.|\n)*(?:\berr\b(?:[\w .*\[\]]|,\n?\t*)*:?=(?!=)|&err\b|\b(?:var|func)\b))(?:.|\n)*]}'
                # A regex cannot hold a capture, so for a variable of another name the block must set nothing at all.
                - match: '^\w+$'
                  any:
                    - inside: 'if :[e] != nil {:[_~(?!(?:.|\n)*(?:[^=!<>]=(?!=)|&\w|\b(?:var|func)\b))(?:.|\n)*]}'
                    - inside: '; :[e] != nil {:[_~(?!(?:.|\n)*(?:[^=!<>]=(?!=)|&\w|\b(?:var|func)\b))(?:.|\n)*]}'
        fix: "if :[e] != nil {\n\treturn :[values], errors.:[wrap](:[e], :[rest])\n}\nreturn :[values], nil"
      - pattern: "return errors.:[wrap~Wrapf?|WithMessagef?](:[e:arg], :[rest])"
        where: { e: { kind: call_expression, not: *not-nil }, rest: { not: { has: err } } }
        fix: "if err := :[e]; err != nil {\n\treturn errors.:[wrap](err, :[rest])\n}\nreturn nil"
      - pattern: ":[[e]] = errors.:[wrap~Wrapf?|WithMessagef?](:[e], :[rest])"
        where: { e: { not: *not-nil } }
        fix: "if :[e] != nil {\n\t:[e] = errors.:[wrap](:[e], :[rest])\n}"
      - pattern: ":[[x]] :[gets~:?=] errors.:[wrap~Wrapf?|WithMessagef?](:[e:arg], :[rest])"
        where: { e: { not: { any: [*not-nil, { is: ":[x]" }] } }, rest: { not: { has: ":[x]" } } }
        fix: ":[x] :[gets] :[e]\nif :[x] != nil {\n\t:[x] = errors.:[wrap](:[x], :[rest])\n}"
    examples:
      - text: |
          import "github.com/pkg/errors"
          func f() error {
          	return errors.Wrap(file.Close(), "close")
          }
        fixed: |
          import "github.com/pkg/errors"
          func f() error {
          	if err := file.Close(); err != nil {
          		return errors.Wrap(err, "close")
          	}
          	return nil
          }
      - text: |
          import "github.com/pkg/errors"
          func f(r result) error {
          	return errors.Wrap(r.ErrLast, "field")
          }
        fixed: |
          import "github.com/pkg/errors"
          func f(r result) error {
          	if r.ErrLast != nil {
          		return errors.Wrap(r.ErrLast, "field")
          	}
          	return nil
          }

  - id: wrap
    languages: [go]
    ifFile: *can-use-fmt
    ensure: import "fmt"
    variants:
      - pattern: 'errors.:[_~Wrap|WithMessage](:[e:arg], ":[text]")'
        where: { e: *not-nil, text: { not: "%" } }
        fix: 'fmt.Errorf(":[text]: %w", :[e])'
      - pattern: "errors.:[_~Wrap|WithMessage](:[e:arg], :[text:arg])"
        where: { e: *not-nil, text: { any: [{ not: { kind: interpreted_string_literal } }, "%"] } }
        fix: 'fmt.Errorf("%s: %w", :[text], :[e])'
      - pattern: 'errors.:[_~Wrapf|WithMessagef](:[e:arg], ":[text]", :[rest:args])'
        where: { e: *not-nil, text: { not: '%\[' }, rest: { not: '\.\.\.$' } }
        fix: 'fmt.Errorf(":[text]: %w", :[rest], :[e])'
    examples:
      - text: |
          import "github.com/pkg/errors"
          func f(err, last error) error {
          	if err != nil {
          		_, err := again()
          		if loud {
          			return errors.Wrap(err, "another err")
          		}
          	}
          	if err != nil {
          		err, ok = two()
          		return errors.Wrap(err, "set in a list")
          	}
          	if last != nil {
          		if retry {
          			last = again()
          		}
          		if loud {
          			return errors.Wrap(last, "set in a block")
          		}
          	}
          	if err = errors.Wrap(err, "not yet tested"); err != nil {
          		return err
          	}
          	if err != nil {
          		n := count()
          		if n > 0 {
          			return errors.Wrap(err, "sure")
          		}
          	}
          	return errors.Wrap(r.ErrLast, "field")
          }
        finds: ['errors.Wrap(err, "sure")']
      - text: |
          import "github.com/pkg/errors"
          func f(fmt string) error { return errors.Wrap(ErrClosed, fmt) }
        finds: []

  - id: cause-left
    languages: [go]
    ifFile: *imports-errors
    pattern: "errors.Cause(:[e])"
    notFollowedBy: ".*// FIXME: Cause"
    fix: "errors.Cause(:[e]) // FIXME: Cause does not see through fmt.Errorf"

  - id: drop-imports
    languages: [go]
    fix: ""
    variants:
      - {
          pattern: '"io/ioutil"',
          where: &unnamed { 0: { kind: import_spec } },
          ifFile: { not: { has: "ioutil.:[[_]]" } },
        }
      - { pattern: '"github.com/pkg/errors"', where: *unnamed, ifFile: { not: { has: "errors.:[[_]]" } } }
      - pattern: '"github.com/pkg/errors"'
        where: *unnamed
        ifFile: { has: "errors.:[[_]]", not: { has: 'errors.:[_~(?!(?:New|Is|As|Unwrap)\b)\w+]' } }
        ensure: import "errors"
