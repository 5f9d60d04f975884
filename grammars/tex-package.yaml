languages:
  # Packages change category codes, so no reading of their braces is sure.
  - id: tex-package
    extends: latex
    files: ["*.sty", "*.cls", "*.dtx", "*.def", "*.clo", "*.bbx", "*.cbx", "*.lbx", "*.ins"]
    refines: [latex]
    countsAs: [latex]
    pairing: paint
