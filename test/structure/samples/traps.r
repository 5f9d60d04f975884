scale <- function(x, by = c(1, 2))
  x * by

walk <- function(rows) {
  if (is.null(rows))
    stop("none")
  else if (length(rows) > 1) first(rows[[1]]) else
    last(rows[1, ])
  total <- rows %>%
    sum()
  -total
  (total
    + 1)
  twice <- \(x)
    2 * x
  for (row in rows)
    print(row); names(rows) <- NULL
  repeat
    break
}
