# Writes the tree of each file, without positions, to FILE.view.
for file <- System.argv(),
    text = File.read!(file),
    String.valid?(text),
    {:ok, tree} <- [Code.string_to_quoted(text, warnings: false)] do
  bare = Macro.prewalk(tree, &Macro.update_meta(&1, fn _ -> [] end))
  File.write!(file <> ".view", inspect(bare, limit: :infinity, printable_limit: :infinity))
end
