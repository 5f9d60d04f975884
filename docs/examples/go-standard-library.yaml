# github.com/pkg/errors and io/ioutil give way to Go's standard library. The result needs Go 1.16.
version: 1
ignore: [vendor]
rules:
  - id: standard-library
    languages: [go]
    steps: [ioutil, causes, plain-errors, test-for-nil, wrap, cause-left, drop-imports]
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

  - id: ioutil
    languages: [go]
    ifFile: { has: '"io/ioutil"' }
    variants:
      - { pattern: "ioutil.:[name~ReadAll|NopCloser|Discard]", fix: "io.:[name]", ensure: import "io" }
      - pattern: "ioutil.:[name~ReadFile|WriteFile|TempFile|TempDir]"
        let: { new: { of: name, map: { TempFile: CreateTemp, TempDir: MkdirTemp } } }
        fix: "os.:[new]"
        ensure: import "os"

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
      - { pattern: "errors.Errorf(:[all])", fix: "fmt.Errorf(:[all])", ensure: import "fmt" }
      - { pattern: "errors.WithStack(:[e])", fix: ":[e]" }

  # Wrap of nil is nil, but Errorf never is. So an error that may be nil is first given a test.
  - id: test-for-nil
    languages: [go]
    ifFile: *imports-errors
    statement: true
    variants:
      - pattern: "return :[values:args], errors.:[wrap~Wrapf?|WithMessagef?](:[[e]], :[rest])"
        where:
          e:
            not: &not-nil
              any:
                - '^(?:\w+\.)?Err[A-Z]\w*$' # a sentinel, by its name
                - is: "errors.New(:[_])"
                - is: "fmt.Errorf(:[_])"
                # It has just been tested.
                - inside: "if :[e] != nil {return :[_]}"
                - inside: "if :[_]; :[e] != nil {return :[_]}"
                - inside: "if :[e] != nil {:[e] = errors.:[[_]](:[_])}"
                # It has been tested further up, and got no other value since.
                - any:
                    - inside: "if :[e] != nil {:[_]}"
                    - inside: "if :[e] != nil && :[_] {:[_]}"
                    - inside: "if :[_]; :[e] != nil {:[_]}"
                    - inside: "if :[_]; :[e] != nil && :[_] {:[_]}"
                  not:
                    any:
                      - precededBy: ":[e] ="
                      - precededBy: ":[e] :="
                      - inside: "if :[e] != nil {:[e] = :[_]}"
                      - inside: "if :[e] != nil {:[_] :[e] = :[_]}"
                      - inside: "if :[_]; :[e] != nil {:[e] = :[_]}"
                      - inside: "if :[_]; :[e] != nil {:[_] :[e] = :[_]}"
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

  - id: wrap
    languages: [go]
    ifFile: *imports-errors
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
