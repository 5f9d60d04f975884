rules:
  # dart/find-calls-by-callee-name
  - id: calls-by-name
    languages: [dart]
    notFollowedBy: '\s*(\{|=>|async)'
    variants:
      - pattern: "track(:[_])"
      - pattern: ".track(:[_])"
      - pattern: "?.track(:[_])"
      - pattern: "..track(:[_])"
      - pattern: "?..track(:[_])"
      - pattern: "track<:[_]>(:[_])"
      - pattern: "track!(:[_])"
      - pattern: "(track)(:[_])"
    examples:
      - text: |
          void track<T>(T event) {}
          class Log { void track(int n) => print(n); }
          void main() async {
            track(1);
            log.track(2);
            log?.track(3);
            log..open()..track(4);
            log?..track(5);
            track<List<int>>([6]);
            log.track<int>(7);
            final later = () async => await track(8);
            track!(9);
            (track)(10);
            final torn = log.track;
            track.call; retrack(0); // track(0)
            print('track(0)');
          }
        finds:
          [
            "track(1)",
            ".track(2)",
            "?.track(3)",
            "..track(4)",
            "?..track(5)",
            "track<List<int>>([6])",
            "track<int>(7)",
            "track(8)",
            "track!(9)",
            "(track)(10)",
          ]
