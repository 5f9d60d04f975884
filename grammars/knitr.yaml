languages:
  - id: knitr
    extends: markdown
    linguist: [RMarkdown]
    aliases: [rmd, quarto]
    refines: [markdown, r]
    countsAs: [markdown]
