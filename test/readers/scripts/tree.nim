# Writes the tree of each file, without positions and documentation, to FILE.view.
import std/os
import "$nim"/compiler/[ast, idents, lineinfos, options, parser, renderer]

proc shown(node: PNode): string =
  if node.kind in {nkCommentStmt, nkEmpty}: return
  if node.kind <= nkNilLit: return node.renderTree({renderNoComments}) & "\n"
  for child in node: result.add shown(child)
  if node.kind notin {nkStmtList, nkRecList}: result = $node.kind & "(" & result & ")"

for file in commandLineParams():
  proc onError(config: ConfigRef; info: TLineInfo; kind: TMsgKind; text: string) =
    if kind <= errMax: raise newException(ValueError, text)
  try: writeFile(file & ".view", shown(parseString(readFile(file), newIdentCache(), newConfigRef(), file, 0, onError)))
  except CatchableError: discard
