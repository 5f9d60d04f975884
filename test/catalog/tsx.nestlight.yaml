rules:
  # tsx/avoid-jsx-short-circuit
  - id: ternary-in-jsx
    languages: [tsx]
    pattern: "{:[test] && :[shown]}"
    where: { 0: { kind: jsx_expression, not: { parentKind: jsx_attribute } } }
    fix: "{:[test] ? :[shown] : null}"
    examples:
      - text: |
          const a = (
            <ul hidden={a && b} head={<p>{n && <b>it's new</b>}</p>}>
              {open && rows.length && <Rows of={rows} />}
              {count && (
                <li>{count}</li>
              )}
              {a || b && c}
              {a && b ? c : d}
            </ul>
          );
          function f() { a && b }
        fixed: |
          const a = (
            <ul hidden={a && b} head={<p>{n ? <b>it's new</b> : null}</p>}>
              {open && rows.length ? <Rows of={rows} /> : null}
              {count ? (
                <li>{count}</li>
              ) : null}
              {a || b && c}
              {a && b ? c : d}
            </ul>
          );
          function f() { a && b }

  # tsx/avoid-nested-links
  - id: form-in-form
    languages: [tsx]
    pattern: "<form :[_]>:[body]</form>"
    where: { body: { has: "<form :[_]>:[_]</form>" } }
    examples:
      - text: |
          const a = <form onSubmit={() => go(n > 1)}><p>{ok && <form>it's in</form>}</p></form>;
          const b = <div><form id="a">one</form><form id="b"><format>two</format></form></div>;
          const c = <form>{/* <form></form> */}</form>;
          const d = <div><form id="e" /><form>f</form></div>;
        finds: ["<form onSubmit={() => go(n > 1)}><p>{ok && <form>it's in</form>}</p></form>"]

  # tsx/redundant-usestate-type
  - id: inferred-state
    languages: [tsx]
    pattern: "useState<:[_~string|number|boolean]>(:[first:arg])"
    fix: "useState(:[first])"
    examples:
      - text: |
          const [a] = useState< number >(max(1, 2));
          const [b] = useState<boolean>(
            false,
          );
          const [c] = useState<string>();
          const [d] = useState<string | null>(null);
          const [e] = useState<number[]>([]);
        fixed: |
          const [a] = useState(max(1, 2));
          const [b] = useState(
            false,
          );
          const [c] = useState<string>();
          const [d] = useState<string | null>(null);
          const [e] = useState<number[]>([]);

  # tsx/rename-svg-attribute
  - id: camel-attributes
    languages: [tsx]
    match: "[a-z]+(-[a-z]+)+"
    where: { 0: { kind: property_identifier, parentKind: jsx_attribute, not: "^(data|aria)-" } }
    fix: ":[0|camel]"
    examples:
      - text: |
          const a = (
            <text font-size={w-h} class="big-text" data-row-id="1"
              glyph-orientation-vertical = "0">
              well-known <my-icon clip-path='a' />
            </text>
          );
        fixed: |
          const a = (
            <text fontSize={w-h} class="big-text" data-row-id="1"
              glyphOrientationVertical = "0">
              well-known <my-icon clipPath='a' />
            </text>
          );

  # tsx/reverse-react-compiler
  - id: drop-memo
    languages: [tsx]
    variants:
      - { pattern: ":[_~useCallback|memo](:[f:arg], :[_:args])", fix: ":[f]" }
      - { pattern: "useMemo(:[f:arg], :[_:args])", fix: ":[f]()" }
    examples:
      - text: |
          const Row = memo(({ a, b }) => {
            const sum = useMemo(() => a + b, [a, b]);
            const all = useMemo(load, []);
            const save = useCallback(async (x, y) => {
              await put(x, y); // both
            }, [put]);
            return <p onClick={cache.memo(save)}>{sum}</p>;
          });
        fixed: |
          const Row = ({ a, b }) => {
            const sum = (() => a + b)();
            const all = load();
            const save = async (x, y) => {
              await put(x, y); // both
            };
            return <p onClick={cache.memo(save)}>{sum}</p>;
          };

  # tsx/rewrite-mobx-component
  - id: name-the-component
    languages: [tsx]
    pattern: "export const :[[name]] = watched(:[view:arg])"
    fix: "const Plain:[name] = :[view];\nexport const :[name] = watched(Plain:[name])"
    examples:
      - text: |
          export const Cart = watched(({ a, b }: Props) => {
            return <p>{a}, {b}</p>;
          });
          const Own = watched(() => null);
          export const Both = watched(a, b);
        fixed: |
          const PlainCart = ({ a, b }: Props) => {
            return <p>{a}, {b}</p>;
          };
          export const Cart = watched(PlainCart);
          const Own = watched(() => null);
          export const Both = watched(a, b);

  # tsx/unnecessary-react-hook
  - id: hook-without-hooks
    languages: [tsx]
    variants:
      - pattern: "function :[[name]] :[_] {:[body]}"
      - pattern: ":[_~const|let] :[[name]] = :[_] => :[body]"
    where:
      name: "^use[A-Z]"
      body: { not: { any: [{ has: "use:[_](:[_])" }, { has: ".use:[_](:[_])" }, { has: "use:[_]<:[_]>(:[_])" }] } }
    examples:
      - text: |
          function useTitle({ a }: Props): string { return a; /* useRef() */ }
          function useFirst<T>(all: T[]) { return all[0]; }
          const useSum = (a, b) => a + b;
          let useLog = async x => { log(x); };
          function useCount() { if (a) { return useState<number>(0); } }
          function usePair(): { a: number } { return useContext(Pair); }
          const useBox = () => React.useRef(null);
          const useAll = () => { const a = useSum(1, 2); return a; };
          function username() { return 1; }
        finds:
          - "function useTitle({ a }: Props): string { return a; /* useRef() */ }"
          - "function useFirst<T>(all: T[]) { return all[0]; }"
          - "const useSum = (a, b) => a + b"
          - "let useLog = async x => { log(x); }"
