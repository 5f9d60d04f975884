# gone '
live = ['inert # \'', "inert # #{live + "inert}"}", /inert#/, a / b / c] # gone
###
gone
###
b = ///
  a # b
  \# #{live}
///
c = """
  # inert
"""
d = `/* # inert */ 1`
e = a ### gone ### + b
#### gone
f = ->
  # gone
g = a
  # gone
  .b()
h = if a then b else /inert#/
i = <a href="#">b # c</a>
