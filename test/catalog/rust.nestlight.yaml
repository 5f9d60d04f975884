rules:
  # rust/avoid-duplicated-exports
  - id: exported-twice
    languages: [rust]
    pattern: "pub use :[[module]]:::[_];"
    ifFile: { has: "pub mod :[[module]];" }
    examples:
      - text: |
          pub use wire::Frame;
          pub mod wire;
          mod disk;
          pub(crate) mod cache;
          pub use wire::{codec::Reader, Writer};
          pub use disk::Page;
          pub use cache::Entry;
          pub use wired::Plug;
          use wire::Header;
        finds: ["pub use wire::Frame;", "pub use wire::{codec::Reader, Writer};"]

  # rust/boshen-footgun
  - id: byte-offsets
    languages: [rust]
    pattern: ":[text].chars().enumerate()"
    fix: ":[text].char_indices()"
    examples:
      - text: |
          fn f() {
              let a = self.lines[0].trim().chars().enumerate().last();
              let b = read()?
                  .chars()
                  .enumerate();
              let c = s.chars().rev().enumerate();
          }
        fixed: |
          fn f() {
              let a = self.lines[0].trim().char_indices().last();
              let b = read()?
                  .char_indices();
              let c = s.chars().rev().enumerate();
          }

  # rust/get-digit-count-in-usize
  - id: count-digits
    languages: [rust]
    pattern: ":[n].to_string().chars().count()"
    fix: ":[n].checked_ilog10().unwrap_or(0) + 1"
    examples:
      - text: |
          fn f() {
              let a = rows.len().to_string().chars().count();
              let b = 2 * (x + y).to_string().chars().count();
              let c = n.to_string().chars().count().max(3);
              let d = n.to_string().bytes().count();
          }
        fixed: |
          fn f() {
              let a = rows.len().checked_ilog10().unwrap_or(0) + 1;
              let b = 2 * ((x + y).checked_ilog10().unwrap_or(0) + 1);
              let c = (n.checked_ilog10().unwrap_or(0) + 1).max(3);
              let d = n.to_string().bytes().count();
          }

  # rust/redundant-unsafe-function
  - id: needless-unsafe
    languages: [rust]
    variants:
      - pattern: "unsafe fn :[_] {:[body]}"
      - pattern: "unsafe extern :[_] fn :[_] {:[body]}"
    where: { body: { not: { has: "unsafe {:[_]}" } } }
    examples:
      - text: |
          pub unsafe fn a<T>(p: T) -> Option<T> where T: Copy { None /* unsafe {} */ }
          unsafe extern "C" fn b() {}
          unsafe fn c(p: *const u8) -> u8 { if ok() { unsafe { *p } } else { 0 } }
          trait T { unsafe fn d(); fn e() {} }
          unsafe impl Send for S {}
          fn f(g: unsafe fn(u8)) {}
          type H = unsafe fn();
          fn i() { unsafe { j() } fn k() {} }
        finds:
          - "unsafe fn a<T>(p: T) -> Option<T> where T: Copy { None /* unsafe {} */ }"
          - 'unsafe extern "C" fn b() {}'

  # rust/rewrite-indoc-macro
  - id: unwrap-macro
    languages: [rust]
    pattern: 'dedent! { r#":[text]"# }'
    fix: 'r#":[text]"#'
    examples:
      - text: |
          fn f() {
              let a = dedent! {r#"
                  p { content: "}"; }
              "#};
              let b = dedent!{ r#"one"# }.len();
              let c = dedent! { name };
              let d = other! { r#"two"# };
          }
        fixed: |
          fn f() {
              let a = r#"
                  p { content: "}"; }
              "#;
              let b = r#"one"#.len();
              let c = dedent! { name };
              let d = other! { r#"two"# };
          }

  # rust/rust-2024-let-chain-candidate
  - id: let-chain
    languages: [rust]
    pattern: "if :[outer] { if :[inner] {:[_]} }"
    notFollowedBy: '[\s\n]*else\b'
    where: { 0: { any: [{ is: "if let :[_] {:[_]}" }, { is: "if :[_] { if let :[_] {:[_]} }" }] } }
    examples:
      - text: |
          fn f() {
              if let Some(a) = b { if a > 1 { go(a); } }
              if ready() {
                  // only then
                  if let Point { x, .. } = p { go(x) }
              }
              if a { if b { go(); } }
              if let Ok(a) = b { if a { go(); } else { stop(); } }
              if let Ok(a) = b { if a { go(); } }
              else { stop(); }
              if let Ok(a) = b { log(); if a { go(); } }
              if let Ok(a) = b { if a { go(); } log(); }
              if let Ok(a) = b { if a { go(); } if c { go(); } }
          }
        finds:
          - "if let Some(a) = b { if a > 1 { go(a); } }"
          - "if ready() {\n        // only then\n        if let Point { x, .. } = p { go(x) }\n    }"
