# gone '
live = [?#, ?", ?\#, ?', "inert # #{live <> "inert}"} \#{ # inert", 'inert #', :"inert #"] # gone
~r/inert # \//i
~w(inert # \))
~S"inert #{ # inert"
~s{#{live} # inert}
"""
# inert \"""
#{live # gone
}
"""
~S'''
# inert
'''
a? # gone
[??, ?\\] # gone
a
# gone
|> live()
~s(#{")"} # inert)
[a: ?#, "b#": 1] # gone
~r"""
# inert
"""x
~S(\) # inert)
"#{?}} # inert"
