# Writes each file, as R prints its tree, to FILE.view.
for (file in commandArgs(TRUE))
  try(silent = TRUE, {
    lines <- as.character(unlist(lapply(parse(file, keep.source = FALSE), deparse)))
    writeLines(lines, paste0(file, ".view"))
  })
