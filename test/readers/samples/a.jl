# gone '
#= gone #= inert =# " =#
live = ['#', '"', '\'', a', a'', "inert # $(live * "inert)") \$( # inert"] # gone '
b = raw"inert # \" $(" * r"inert#"i * `inert # $(live)` # gone
c = """
# inert " $(live #= gone =#)
"""
d = [a #= gone =# -b a #=gone=#b]
e = [a #=
=# b]
f = a #= gone
=# + b
g = a`inert $( # inert`
h = α′' # gone '
i = x₁' * '#'
@a#=a=#(b)
j = [a#=a=#(b)]
k = var"#a"
"""doc"""
# a
f() = 1
#==# l = '''
