rules:
  # java/find-field-with-type
  - id: fields-of-type
    languages: [java]
    pattern: "Date :[[name]]"
    where: { 0: { parentKind: field_declaration } }
    examples:
      - text: |
          class Trip {
            @Column(name = "a") private static final Date start = new Date(0);
            Date
                end, back;
            List<Date> stops;
            Date[] legs;
            LocalDate day;
            Runnable r = () -> { Date inner; };
            Date next(Date from) {
              Date local = from;
              class Leg { Date at; }
              return local;
            }
          }
        finds: ["Date start", "Date\n      end", "Date at"]

  # java/no-unused-vars
  - id: unused-local
    languages: [java]
    pattern: ":[type] :[[name]] = :[value];"
    where: { 0: { kind: local_variable_declaration, not: { followedBy: ":[[name]]" } } }
    fix: ""
    examples:
      - text: |
          class A {
            int field = 0;
            int f() {
              final Map<String, int[]> spare = null;
              int kept = 1; // size
              long size = 2;
              if (field > 0) {
                int twin = 3;
                log("twin size", () -> kept);
              }
              int a = 1, b = 2;
              int twin = 4;
              for (int i = 0; i < b; ) field = 5;
              return twin;
            }
            int g(int spare) { return spare; }
          }
        fixed: |
          class A {
            int field = 0;
            int f() {
              int kept = 1; // size
              if (field > 0) {
                log("twin size", () -> kept);
              }
              int a = 1, b = 2;
              int twin = 4;
              for (int i = 0; i < b; ) field = 5;
              return twin;
            }
            int g(int spare) { return spare; }
          }
