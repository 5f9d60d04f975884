#!/usr/bin/env bb
; gone (
(def live [\; \" \( \\ "inert ; \"" #"inert\";[\"]" a|b ; gone |
  #_(live ; gone
  ) #_ ; gone
  a live a#' \  ; gone
  ])
#! it's "a comment
(live "inert ; b")
