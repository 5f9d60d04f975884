languages:
  - id: knitr
    extends: markdown
    aliases: [rmd, rmarkdown, quarto]
    files: ["*.rmd", "*.qmd"]
    refines: [markdown, r]
    countsAs: [markdown]
