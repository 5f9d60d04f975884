# gone '
live <- c("inert # \"", 'inert # \'', r"(inert # ")", R'---[inert ]' # ]---') # gone
`a # b` <- a %#% b %a # b% live # gone
b <- 5 %% 2 # gone %
c <- "inert
# inert"
f <- \(a) # gone
  a
`a
# b` <- 1
