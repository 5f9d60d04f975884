languages:
  - id: zsh
    extends: bash
    files:
      ["*.zsh", .zshrc, .zshenv, .zprofile, "*.zsh-theme", .zlogin, .zlogout, zshrc, zshenv, zprofile, zlogin, zlogout]
    shebangs: [zsh]
    refines: [bash]
