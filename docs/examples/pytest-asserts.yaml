# unittest's assertion methods become pytest's assert statements. The classes and their setUp stay.
version: 1
rules:
  - id: pytest-asserts
    languages: [python]
    steps: [caught-exception, raises, short-raises, bare-message, comparisons, other-asserts]
    examples:
      - text: |
          import unittest

          class Test(unittest.TestCase):
              def test(self):
                  with self.assertRaises(KeyError) as caught:
                      ages['x']
                  self.assertEqual(caught.exception.args, ('x',))
        fixed: |
          import unittest
          import pytest

          class Test(unittest.TestCase):
              def test(self):
                  with pytest.raises(KeyError) as caught:
                      ages['x']
                  assert caught.value.args == ('x',)

  # The "with" and the uses of its name change together, or not at all.
  - id: caught-exception
    languages: [python]
    ifFile:
      any:
        - has: "self.assertRaises(:[_:arg]) as :[name]"
        - has: "self.assertRaisesRegex(:[_:arg], :[_:arg]) as :[name]"
      not:
        any:
          # The name is also given by a call that stays, or in another way.
          - has: "self.assertRaisesRegex(:[_:arg], :[_:arg], :[_:arg], :[_:args]) as :[name]"
          - has: 'self.assertRaises(:[_~\*(?:.|\n)*|\w+\s*=(?:.|\n)*]) as :[name]'
          - has: "self.assertRaises(:[_:arg], :[_:arg], :[_:args]) as :[name]"
          - has: 'self.assertRaisesRegex(:[_:args], :[_~\*(?:.|\n)*|\w+\s*=(?:.|\n)*]) as :[name]'
          - has: 'self.assertRaisesRegex(:[_~\*(?:.|\n)*]) as :[name]'
          - has: 'with :[_~(?!self\.assert(?:Raises|RaisesRegex|Logs|Warns)\(|pytest\.raises\()[\w.]+(?:\((?:.|\n)*\))?] as :[name]'
          - has: ', :[_~(?!self\.assert(?:Raises|RaisesRegex|Logs|Warns)\(|pytest\.raises\()[\w.]+(?:\((?:.|\n)*\))?] as :[name]'
          - has: "except :[_] as :[name]"
          - has: "as :[name]."
          - has: ":[name] ="
          # It is handed on, to code that may want its "exception".
          - has: "(:[_:args], :[name], :[_:args])"
          - has: "return :[name]"
          - 'self\.assertRaises.* as (?<kept>\w+)\b(?:.|\n)*?(?:=|yield) *\k<kept>\b(?!\.)'
    variants:
      - { pattern: ":[[name]].exception", notPrecededBy: '\.\s*', fix: ":[name].value" }
      - pattern: "self.assertRaises(:[e:arg]) as :[[name]]"
        fix: "pytest.raises(:[e]) as :[name]"
        ensure: import pytest
      - pattern: "self.assertRaisesRegex(:[e:arg], :[text:arg]) as :[[name]]"
        fix: "pytest.raises(:[e], match=:[text]) as :[name]"
        ensure: import pytest
    examples:
      - text: |
          with self.assertRaises(KeyError) as cm: f()
          error = cm.exception
          print(f"{cm.exception}", self.cm.exception)
        fixed: |
          import pytest

          with pytest.raises(KeyError) as cm: f()
          error = cm.value
          print(f"{cm.value}", self.cm.exception)
      - text: |
          with self.assertRaises(KeyError) as cm: f()
          with self.assertRaises(KeyError, msg='why') as cm: f()
          print(cm.exception)
        finds: []
      - { text: "with self.assertRaisesRegex(E, expected_regex='a') as cm: f()\ncm.exception\n", finds: [] }
      - { text: "with self.assertRaises(E) as self.cm: f()\nself.cm.exception, self.exception\n", finds: [] }
      - { text: "with self.assertRaises(E) as cm: f()\nwith self.fails(E) as cm: f()\ncm.exception\n", finds: [] }
      - { text: "with self.assertRaises(E) as cm: f()\ncheck(cm)\n", finds: [] }
      - { text: "with self.assertRaises(E) as cm: f()\nself.last = cm\n", finds: [] }

  - id: raises
    languages: [python]
    ensure: import pytest
    variants:
      - pattern: "self.assertRaises(:[all])"
        where:
          all: { not: { has: "msg=" } }
          0:
            kind: &value-unused [with_item, expression_statement]
            not: { is: "self.assertRaises(:[_:arg], lambda: :[_:arg])" }
        fix: "pytest.raises(:[all])"
      - pattern: "self.assertRaisesRegex(:[e:arg], :[text:arg])"
        where:
          0: { kind: *value-unused }
          text: &positional { not: { any: [{ is: "*:[_]" }, { kind: keyword_argument }] } }
        fix: "pytest.raises(:[e], match=:[text])"
      - pattern: "self.assertRaises(:[e:arg], lambda: :[call:arg])"
        statement: true
        fix: "with pytest.raises(:[e]):\n    :[call]"
      - pattern: "self.assertRaisesRegex(:[e:arg], :[text:arg], lambda: :[call:arg])"
        statement: true
        fix: "with pytest.raises(:[e], match=:[text]):\n    :[call]"
    examples:
      - text: "self.assertRaises(KeyError, lambda: ages['x'])\n"
        fixed: "import pytest\n\nwith pytest.raises(KeyError):\n    ages['x']\n"
      - { text: "with self.assertRaises(KeyError, msg='why'): f()\n", finds: [] }
      - { text: "with self.assertRaises(KeyError) as self.cm: f()\n", finds: [] }
      - { text: "cm = stack.enter_context(self.assertRaises(KeyError))\n", finds: [] }
      - { text: "with a, self.assertRaises(KeyError): f()\n", finds: [self.assertRaises(KeyError)] }

  # The line breaks were for the lambda, which has left the list.
  - id: short-raises
    languages: [python]
    inside: code
    match: 'with pytest\.raises\(\n\s*(?<e>[\w.]+),?\n\s*\):'
    fix: "with pytest.raises(:[e]):"
    examples:
      - { text: "with pytest.raises(\n    KeyError\n):\n    f()\n", fixed: "with pytest.raises(KeyError):\n    f()\n" }

  # So that the next two rules need only one form of a message.
  - id: bare-message
    languages: [python]
    variants:
      - pattern: "self.assert:[method](:[a:arg], :[b:arg], msg=:[why:arg])"
        where:
          method: "^(?:(?:List|Tuple|Dict|Set|MultiLine|Not)?Equal|(?:Less|Greater)(?:Equal)?|Is|IsNot|(?:Not)?(?:In|IsInstance))$"
          b: *positional
        fix: "self.assert:[method](:[a], :[b], :[why])"
      - pattern: "self.assert:[method](:[a:arg], msg=:[why:arg])"
        where: { method: "^(?:True|False|IsNone|IsNotNone)$", a: *positional }
        fix: "self.assert:[method](:[a], :[why])"
    examples:
      - { text: "self.assertTrue(a, msg='why')\n", fixed: "self.assertTrue(a, 'why')\n" }

  - id: comparisons
    languages: [python]
    statement: true
    let:
      op:
        of: method
        map:
          Equal: ==
          ListEqual: ==
          TupleEqual: ==
          DictEqual: ==
          SetEqual: ==
          MultiLineEqual: ==
          NotEqual: "!="
          Less: <
          LessEqual: <=
          Greater: ">"
          GreaterEqual: ">="
          Is: is
          IsNot: is not
          In: in
          NotIn: not in
    variants:
      - pattern: &two "self.assert:[method](:[a:arg], :[b:arg])"
        where:
          method: &compares "^(?:(?:List|Tuple|Dict|Set|MultiLine|Not)?Equal|(?:Less|Greater)(?:Equal)?|Is|IsNot|In|NotIn)$"
          0: { not: &on-lines-of-their-own '(?<![\s\S])[\w.]+\(\s*\n.*\n(?:.*\n)?\s*\)(?![\s\S])' }
        fix: "assert :[a] :[op] :[b]"
      # A call that did not fit on its line keeps its line breaks, in parentheses.
      - pattern: *two
        where: { method: *compares, 0: { all: [*on-lines-of-their-own, { not: &two-lines '\n.*\n.*\n' }] } }
        fix: "assert (\n    :[a] :[op] :[b]\n)"
      - pattern: *two
        where: { method: *compares, 0: { all: [*on-lines-of-their-own, *two-lines] } }
        fix: "assert (\n    :[a]\n    :[op] :[b]\n)"
      - pattern: "self.assert:[method](:[a:arg], :[b:arg], :[why:arg])"
        where: { method: *compares }
        fix: "assert :[a] :[op] :[b], :[why]"
    examples:
      - { text: "self.assertEqual(a or b, c)\n", fixed: "assert (a or b) == c\n" }
      - { text: "self.assertNotIn(a, b, 'why')\n", fixed: "assert a not in b, 'why'\n" }
      - { text: "self.assertLess(\n    a,\n    b,\n)\n", fixed: "assert (\n    a\n    < b\n)\n" }
      - { text: "self.assertCountEqual(a, b)\n", finds: [] }

  - id: other-asserts
    languages: [python]
    statement: true
    variants:
      - { pattern: "self.assertTrue(:[a:arg])", fix: "assert :[a]" }
      - { pattern: "self.assertTrue(:[a:arg], :[why:arg])", fix: "assert :[a], :[why]" }
      - { pattern: "self.assertFalse(:[a:arg])", fix: "assert not :[a]" }
      - { pattern: "self.assertFalse(:[a:arg], :[why:arg])", fix: "assert not :[a], :[why]" }
      - { pattern: "self.assertIsNone(:[a:arg])", fix: "assert :[a] is None" }
      - { pattern: "self.assertIsNone(:[a:arg], :[why:arg])", fix: "assert :[a] is None, :[why]" }
      - { pattern: "self.assertIsNotNone(:[a:arg])", fix: "assert :[a] is not None" }
      - { pattern: "self.assertIsNotNone(:[a:arg], :[why:arg])", fix: "assert :[a] is not None, :[why]" }
      - { pattern: "self.assertIsInstance(:[a:arg], :[b:arg])", fix: "assert isinstance(:[a], :[b])" }
      - {
          pattern: "self.assertIsInstance(:[a:arg], :[b:arg], :[why:arg])",
          fix: "assert isinstance(:[a], :[b]), :[why]",
        }
      - { pattern: "self.assertNotIsInstance(:[a:arg], :[b:arg])", fix: "assert not isinstance(:[a], :[b])" }
      - {
          pattern: "self.assertNotIsInstance(:[a:arg], :[b:arg], :[why:arg])",
          fix: "assert not isinstance(:[a], :[b]), :[why]",
        }
    examples:
      - { text: "self.assertFalse(a and b)\n", fixed: "assert not (a and b)\n" }
      - { text: "self.assertIsNone(a, why)\n", fixed: "assert a is None, why\n" }
