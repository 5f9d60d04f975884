# Writes the tree of each file, without positions, to FILE.view.
show_tree(out, ::LineNumberNode) = nothing
show_tree(out, node::QuoteNode) = show_tree(out, Expr(:inert, node.value))
show_tree(out, leaf) = println(out, repr(leaf))
function show_tree(out, node::Expr)
    node.head in (:error, :incomplete) && error("not accepted")
    println(out, "(", node.head)
    foreach(each -> show_tree(out, each), node.args)
    println(out, ")")
end

for file in ARGS
    try
        write(file * ".view", sprint(show_tree, Meta.parseall(read(file, String))))
    catch
    end
end
