rules:
  # c/match-function-call
  - id: any-call
    languages: [c]
    pattern: ":[[f]](:[args])"
    examples:
      - text: |
          #define HALF(n) ((n) / 2)
          static int area(int w, int h);
          int area(int w, int h) {
            if (w) while (h) h = HALF(h);
            // tick(0)
            puts ("tick(1)");
            return clamp(sizeof(w),
                         now());
          }
        finds: ["HALF(h)", 'puts ("tick(1)")', "clamp(sizeof(w),\n               now())", "now()"]

  # c/rewrite-method-to-function-call
  - id: method-to-function
    languages: [c]
    pattern: ":[self].:[[method]](:[args:args])"
    fix: ":[method](&:[self], :[args])"
    examples:
      - text: |
          void run(void) {
            q.clear();
            jobs[i]->log.put(level, "a.b()");
            n = 1 + (*p).size( );
            q.push(r.pop(), /* last */ 2);
            q.head = p->next(1);
          }
        fixed: |
          void run(void) {
            clear(&q);
            put(&jobs[i]->log, level, "a.b()");
            n = 1 + size(&(*p));
            push(&q, pop(&r), /* last */ 2);
            q.head = p->next(1);
          }

  # c/yoda-condition
  - id: constant-first
    languages: [c]
    variants:
      - { pattern: "if (:[value] == :[n:number])", fix: "if (:[n] == :[value])" }
      - { pattern: "if (:[value] == -:[n:number])", fix: "if (-:[n] == :[value])" }
    examples:
      - text: |
          void f(void) {
            if (p->len + 1 == 0x10) a();
            else if(next(a, b)==2.5f) b();
            if (a == b || c == 3) c();
            if (fd == -1) return;
            if (a == 3 + b) d();
            if (a & 1 == 0) e();
            while (a == 3) a = b == 4;
          }
        fixed: |
          void f(void) {
            if (0x10 == p->len + 1) a();
            else if (2.5f == next(a, b)) b();
            if (a == b || c == 3) c();
            if (-1 == fd) return;
            if (a == 3 + b) d();
            if (a & 1 == 0) e();
            while (a == 3) a = b == 4;
          }

  # cpp/find-struct-inheritance
  - id: derived-struct
    languages: [cpp]
    pattern: "struct :[name] : :[bases] {:[_]}"
    where: { 0: { kind: struct_specifier } }
    examples:
      - text: |
          struct Plain { int bits : 3; };
          struct Later;
          struct Leaf final : public Node<int, 2>,
                              private io::Sink {};
          template <class T> struct Box<T *>:Base{ T *p; };
          enum struct Mode : char { On };
          struct Plain *pick(bool b) { return b ? p : q; }
          void f() { for (struct Plain p : all) { use(p); } }
        finds:
          - "struct Leaf final : public Node<int, 2>,\n                    private io::Sink {}"
          - "struct Box<T *>:Base{ T *p; }"

  # cpp/fix-format-vuln
  - id: format-from-data
    languages: [cpp]
    pattern: ":[print~fprintf|sprintf](:[to:arg], :[text:arg])"
    where: { text: { not: { kind: [string_literal, raw_string_literal, concatenated_string] } } }
    fix: ':[print](:[to], "%s", :[text])'
    examples:
      - { text: "int sprintf(char *to, const char *text);", finds: [] }
      - text: |
          void f() {
            fprintf(log, name(a, "b"));
            sprintf(
                line + 4,
                ok ? good : bad);
            fprintf(log, "done\n");
            fprintf(log, "a" /* b */ "c");
            fprintf(log, format, 1);
            my_fprintf(log, s);
            out.sprintf(line, s);
          }
        fixed: |
          void f() {
            fprintf(log, "%s", name(a, "b"));
            sprintf(
                line + 4,
                "%s",
                ok ? good : bad);
            fprintf(log, "done\n");
            fprintf(log, "a" /* b */ "c");
            fprintf(log, format, 1);
            my_fprintf(log, s);
            out.sprintf(line, s);
          }
