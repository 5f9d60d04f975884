languages:
  - id: cpp
    extends: c
    linguist: [C++, Cuda]
    aliases: [cxx, cuda-cpp, arduino]
    files: ["*.h", "*.hh"]
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?<!\b\d[\w'']{0,160}'')(?:[^''\\]|\\.){1,10}''' }
      - { start: 'R"(?<=\b(?:u8|[uUL])?R")(?<tag>[^()\\\s]{0,16})\(', end: '\)\k<tag>"', multiline: true }
    keywords: >-
      alignas alignof and auto bool break case catch char class co_await co_return co_yield concept const const_cast
      consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit export
      extern false float for friend goto if inline int long mutable namespace new noexcept not nullptr operator or
      private protected public register reinterpret_cast requires return short signed sizeof static static_assert
      static_cast struct switch template this throw true try typedef typeid typename union unsigned using virtual void
      volatile while
    dialects: [cpp, c, c-family]
    grammar: cpp
    expressions:
      operators:
        - "right = += -= *= /= %= &= |= ^= <<= >>= ? : prefix throw co_yield"
        - left || or
        - left && and
        - left |
        - left ^
        - left &
        - none == != < > <= >= <=>
        - left << >>
        - left + -
        - left * / %
        - left .* ->*
        - prefix ! not ~ + - * & ++ -- sizeof new delete co_await
      access: ". -> ::"
      opens: = += -= *= /= %= &= |= ^= <<= >>= ? return co_return throw case else do
      declares: new operator template
      callees: bool char double float int long short unsigned
      values: true false nullptr this static_cast dynamic_cast const_cast reinterpret_cast typeid
      notCallees: this typeid defined
      traits: [casts, generics]
rules:
  - id: index-to-at
    languages: [cpp]
    action: index-to-at
    examples:
      - {
          file: a.cpp,
          text: "std::string s; int a[2], n = s[a[0]];",
          fixed: "std::string s; int a[2], n = s.at(a[0]);",
        }
