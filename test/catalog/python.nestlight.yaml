rules:
  # python/migrate-openai-sdk
  - id: new-client
    languages: [python]
    variants:
      - { pattern: "import mailer", where: { 0: { kind: import_statement } }, fix: "from mailer import Client" }
      - { pattern: "mailer.token = :[token]", fix: "client = Client(:[token])" }
      - { pattern: "mailer.Message.send(:[args])", fix: "client.messages.send(:[args])" }
    examples:
      - text: |
          import mailer
          import mailer.extras
          import mailer as m
          from vendor import mailer
          mailer.token = env("A") or \
              env("B")
          same = mailer.token == old
          mailer.Message.send(
              to=user,  # one only
              body=text,
          )
          self.mailer.Message.send(1)
        fixed: |
          from mailer import Client
          import mailer.extras
          import mailer as m
          from vendor import mailer
          client = Client(env("A") or \
              env("B"))
          same = mailer.token == old
          client.messages.send(
              to=user,  # one only
              body=text,
          )
          self.mailer.Message.send(1)

  # python/optional-to-none-union
  - id: optional-to-union
    languages: [python]
    pattern: "Optional[:[type]]"
    where: { 0: { insideKind: type }, type: { not: { kind: string } } }
    fix: ":[type] | None"
    examples:
      - text: |
          def f(a: Optional[dict[str, int]] = None, b: Optional["Node"] = None) -> list[Optional[int]]:
              c: Optional[ bytes ] = table.Optional[0]
              return Optional[1]
        fixed: |
          def f(a: dict[str, int] | None = None, b: Optional["Node"] = None) -> list[int | None]:
              c: bytes | None = table.Optional[0]
              return Optional[1]

  # python/prefer-generator-expressions
  - id: generator-for-list
    languages: [python]
    pattern: ":[f~any|all|sum]([:[item] for :[rest]])"
    fix: ":[f](:[item] for :[rest])"
    examples:
      - text: |
          a = sum([p.cost * 2 for p in parts if p])
          b = all([
              ok(x, y)  # both
              for x, y in pairs
          ])
          c = sum([n for n in ns], 1)
          d = any([first, [x for x in xs]])
          e = len([n for n in ns]) + np.sum([n for n in ns])
          f = sum([n for n in ns] + [1])
        fixed: |
          a = sum(p.cost * 2 for p in parts if p)
          b = all(
              ok(x, y)  # both
              for x, y in pairs
          )
          c = sum([n for n in ns], 1)
          d = any([first, [x for x in xs]])
          e = len([n for n in ns]) + np.sum([n for n in ns])
          f = sum([n for n in ns] + [1])

  # python/recursive-rewrite-type
  - id: nested-unions
    languages: [python]
    where: { 0: { insideKind: type, not: { has: ":[_:string]" } } }
    variants:
      - { pattern: "Optional[:[type]]", fix: ":[type] | None" }
      - { pattern: "Union[:[types]]", let: { all: { each: types, join: " | " } }, fix: ":[all]" }
    examples:
      - text: |
          a: Union[int, Optional[dict[str, Union[bytes, float]]]]
          def f(b: Optional[Union[A, B, C,]]) -> Callable[[Union[A, B]], None]: ...
          c = Union[0]
        fixed: |
          a: int | (dict[str, bytes | float] | None)
          def f(b: A | B | C | None) -> Callable[[A | B], None]: ...
          c = Union[0]
      - { text: "def f(a: Optional['Foo'], b: Union[int, 'Foo']): pass", finds: [] }

  # python/refactor-pytest-fixtures
  - id: rename-fixture
    languages: [python]
    pattern: db
    where:
      0:
        any:
          - inside: "def test_:[_](:[_]):[_]:\n  :[_]"
          - inside: "@pytest.fixture :[_]\ndef :[[_]](:[_]):[_]:\n  :[_]"
        not: { inside: ":[_].db" }
    fix: store
    examples:
      - text: |
          @pytest.fixture
          def db():
              return {}

          @pytest.fixture(autouse=True)
          def rows(tmp, db) -> list:
              db.clear()

              return list(db)

          def helper(db):
              return db

          class TestRows:
              async def test_empty(self, db: dict) -> None:
                  for key in db:
                      assert app.db[key], "db"
              def other(self, db): pass
        fixed: |
          @pytest.fixture
          def store():
              return {}

          @pytest.fixture(autouse=True)
          def rows(tmp, store) -> list:
              store.clear()

              return list(store)

          def helper(db):
              return db

          class TestRows:
              async def test_empty(self, store: dict) -> None:
                  for key in store:
                      assert app.db[key], "db"
              def other(self, db): pass
  - id: annotate-fixture
    languages: [python]
    pattern: "def test_:[name](:[before:args], db, :[after:args])"
    fix: "def test_:[name](:[before], db: Store, :[after])"
    examples:
      - text: |
          def test_a(db): use(db)
          def test_b(tmp, db, n=1): pass
          def test_c(db: dict, other=db): pass
          def helper(db): pass
        fixed: |
          def test_a(db: Store): use(db)
          def test_b(tmp, db: Store, n=1): pass
          def test_c(db: dict, other=db): pass
          def helper(db): pass

  # python/remove-async-await
  - id: make-synchronous
    languages: [python]
    variants:
      - { pattern: "async def", fix: def }
      - { pattern: "await :[x]", where: { 0: { insideKind: function_definition } }, fix: ":[x]" }
    examples:
      - text: |
          class Feed:
              async def load(self, n=1) -> list:
                  """We await nothing."""
                  if await ready():
                      return await parse(await self.get(n), 2) + 1
          await main()
        fixed: |
          class Feed:
              def load(self, n=1) -> list:
                  """We await nothing."""
                  if ready():
                      return parse(self.get(n), 2) + 1
          await main()

  # python/rewrite-sqlalchemy-mapped-column
  - id: type-from-arguments
    languages: [python]
    pattern: ":[[name]] = column(:[a:args], Text, :[b:args], null=True, :[c:args])"
    where: { 0: { kind: assignment } }
    fix: ":[name]: Field[str | None] = column(:[a], :[b], :[c])"
    examples:
      - text: |
          class Page:
              a = column(Text, null=True)
              b = column("body", Text, size=f(1, 2), null = True, key=False)
              c = column(
                  Text,
                  null=True,
                  index=True,  # for search
              )
              d = column(Text, null=False)
              e = column(Text(80), null=True)
              f = column(Number, check=g(Text, null=True))
              g: Kind = column(Text, null=True)
        fixed: |
          class Page:
              a: Field[str | None] = column()
              b: Field[str | None] = column("body", size=f(1, 2), key=False)
              c: Field[str | None] = column(
                  index=True,  # for search
              )
              d = column(Text, null=False)
              e = column(Text(80), null=True)
              f = column(Number, check=g(Text, null=True))
              g: Kind = column(Text, null=True)

  # python/use-walrus-operator-in-if
  - id: assign-in-condition
    languages: [python]
    pattern: ":[[name]] = :[value]\nif :[[name]]:"
    where: { name: { parentKind: assignment } }
    fix: "if :[name] := :[value]:"
    examples:
      - text: |
          def f():
              hit = find(a, b)

              if hit:
                  use(hit)
              else:
                  pass
              more = a or b
              if more: pass
              self.n = 1
              if n: pass
              m = 1
              log(m)
              if m: pass
              k = 1
              if k > 0: pass
              x, y = g()
              if y: pass
              if a:
                  deep = 1
              if deep: pass
        fixed: |
          def f():
              if hit := find(a, b):
                  use(hit)
              else:
                  pass
              if more := a or b: pass
              self.n = 1
              if n: pass
              m = 1
              log(m)
              if m: pass
              k = 1
              if k > 0: pass
              x, y = g()
              if y: pass
              if a:
                  deep = 1
              if deep: pass
