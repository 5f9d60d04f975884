rules:
  # go/defer-func-call-antipattern
  - id: deferred-too-early
    languages: [go]
    pattern: "defer :[[lib]].:[[check]](t, faults.:[[call]](:[args]))"
    fix: "defer func() { :[lib].:[check](t, faults.:[call](:[args])) }()"
    examples:
      - text: |
          func TestA(t *testing.T) {
          	defer assert.Nil(t, faults.Off("disk"))
          	defer assert.Nil(t, err)
          	assert.Nil(t, faults.On("disk"))
          	defer func() { assert.Nil(t, faults.Off("net")) }()
          }
        fixed: |
          func TestA(t *testing.T) {
          	defer func() { assert.Nil(t, faults.Off("disk")) }()
          	defer assert.Nil(t, err)
          	assert.Nil(t, faults.On("disk"))
          	defer func() { assert.Nil(t, faults.Off("net")) }()
          }
      - text: "func f() {\n\tdefer must.OK(\n\t\tt, // why\n\t\tfaults.Reset(),\n\t)\n}\n"
        finds: ["defer must.OK(\n\t\tt, // why\n\t\tfaults.Reset(),\n\t)"]

  # go/find-func-declaration-with-prefix
  - id: functions-by-prefix
    languages: [go]
    pattern: "func Bench:[name](:[_]) :[_] {:[_]}"
    examples:
      - text: |
          func BenchSort(b *testing.B) { run(func() {}) }
          func BenchSize(
          	n int,
          ) (int, error) {
          	return n, nil
          }
          func (s *Suite) BenchOwn() {}
          func NoBench() { BenchSort(nil) }
          func BenchAny() interface{} { return 1 }
          // func BenchOld() {}
        finds:
          - "func BenchSort(b *testing.B) { run(func() {}) }"
          - "func BenchSize(\n\tn int,\n) (int, error) {\n\treturn n, nil\n}"
          - "func BenchAny() interface{} { return 1 }"

  # go/match-function-call
  - id: one-argument-call
    languages: [go]
    pattern: "log.Print(:[x:arg])"
    examples:
      - text: |
          func f() {
          	log.Print(join(a, b))
          	go log.
          		Print(
          			[]int{1, 2},
          		)
          	log.Print(a, b)
          	s.log.Print(a)
          	log.Printf("log.Print(a)")
          }
        finds: ["log.Print(join(a, b))", "log.\n\t\tPrint(\n\t\t\t[]int{1, 2},\n\t\t)"]

  # go/match-package-import
  - id: banned-import
    languages: [go]
    pattern: ":[path:string]"
    where: { path: { match: 'example\.org/old\b', insideKind: import_spec } }
    examples:
      - text: |
          package a

          import "example.org/old"
          import (
          	"os" // "example.org/old"
          	v2 "example.org/old/v2"
          	_ `example.org/old/driver`
          	"example.org/older"
          )

          var home = "example.org/old"
        finds: ['"example.org/old"', '"example.org/old/v2"', "`example.org/old/driver`"]

  # go/unmarshal-tag-is-dash
  - id: dash-tag
    languages: [go]
    pattern: ":[tag:string]"
    where: { tag: { match: 'json:"-,', parentKind: field_declaration } }
    examples:
      - text: |
          package a

          type Account struct {
          	Hash  []byte `json:"-"`
          	Root  bool   `db:"root" json:"-,string"`
          	Name  string `json:"a-,omitempty"`
          	Inner struct {
          		Key int `json:"-,"`
          	}
          }

          const sample = `json:"-,"`
        finds: ['`db:"root" json:"-,string"`', '`json:"-,"`']
