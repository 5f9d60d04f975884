local contrast = require("nestlight.contrast")
local styles = require("nestlight.styles")

local M = {}

local LINKS = {
  NestlightPreviewMatch = "Search",
  NestlightPreviewResult = "Substitute",
  NestlightReviewBefore = "NestlightOnRed",
  NestlightReviewAfter = "NestlightOnGreen",
  NestlightReviewDropped = "Comment",
}

--- What was last defined for each group, to tell our own colours from the user's.
local defined = {}

function M.group_of(word)
  return "Nestlight" .. word:gsub("^%l", string.upper)
end

local function define(name, attributes)
  local current = vim.api.nvim_get_hl(0, { name = name })
  if vim.tbl_isempty(current) or vim.deep_equal(current, defined[name]) then
    vim.api.nvim_set_hl(0, name, attributes)
    defined[name] = vim.api.nvim_get_hl(0, { name = name })
  end
end

local function define_all()
  local text = vim.api.nvim_get_hl(0, { name = "Normal", link = false })
  local normal = { normal = { fg = text.fg, ctermfg = text.ctermfg, nocombine = true } }
  for word, attributes in pairs(vim.tbl_extend("force", styles[vim.o.background], normal)) do
    define(M.group_of(word), contrast.legible(word, attributes))
    local kind = vim.list_contains(styles.modifiers, word) and "mod" or "type"
    vim.api.nvim_set_hl(0, ("@lsp.%s.%s"):format(kind, word), { link = M.group_of(word), default = true })
  end
  for name, link in pairs(LINKS) do
    vim.api.nvim_set_hl(0, name, { link = link, default = true })
  end
  -- Most schemes leave `LspReferenceText` linked to `Visual`, and then a word at the cursor would look selected.
  local reference = vim.api.nvim_get_hl(0, { name = "LspReferenceText", link = false })
  local visual = vim.api.nvim_get_hl(0, { name = "Visual", link = false })
  local is_distinct = next(reference) and not vim.deep_equal(reference, visual)
  define("NestlightOccurrence", is_distinct and { link = "LspReferenceText" } or { underline = true })
end

function M.activate(group)
  define_all()
  vim.api.nvim_create_autocmd({ "ColorScheme", "VimEnter" }, { group = group, callback = define_all })
  vim.api.nvim_create_autocmd("OptionSet", { group = group, pattern = "background", callback = define_all })
end

return M
