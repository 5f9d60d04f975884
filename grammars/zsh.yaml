languages:
  - id: zsh
    extends: bash
    files: ["*.zsh", .zshrc, .zshenv, .zprofile]
    shebangs: [zsh]
    refines: [bash]
