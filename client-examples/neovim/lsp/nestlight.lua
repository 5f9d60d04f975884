---@brief
---
--- Highlights and rewrites nested constructs in any file type, beside your main language server.
--- It has no `filetypes`, so it attaches to every file. The plugin in this folder defines its highlight groups.

---@type vim.lsp.Config
return {
  cmd = require("nestlight.installation").command(),
  root_markers = { ".git", ".nestlight.yaml", ".nestlight.yml" },
}
