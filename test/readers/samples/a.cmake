# gone (
#[[ gone
]]
#[==[ gone ]] ]==]
set(a "inert # \" inert" [[inert # ]] [=[ ]] # inert ]=] a\#b) # gone
message(live "${a}")
message(a#[[gone]] b # gone
  c)
message(a"inert #"c)
message(a[[b # gone ]]
)
message("inert\
# inert")
message(a\  # gone
)
#[ gone
