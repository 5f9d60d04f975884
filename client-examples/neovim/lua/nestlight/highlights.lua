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

--- Neovim cannot delete a group, and has room for 20,000. Past this many, a colour shows as its nearest name.
local MOST_EXACT = 5000
--- What goes behind a colour that would be lost on the screen's own.
local BACKDROPS = { dark = { bg = "#d0d0d0", ctermbg = 252 }, light = { bg = "#303030", ctermbg = 236 } }
--- The server's look for each group of an exact colour.
local exact_looks, exact_count = {}, 0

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

local function define_exact(name, look)
  local behind = look.lostOn == vim.o.background and BACKDROPS[look.lostOn] or { bg = look.background, ctermbg = look.background256 }
  vim.api.nvim_set_hl(0, name, { fg = look.color, ctermfg = look.color256, bg = behind.bg, ctermbg = behind.ctermbg })
end

--- The group for an exact colour, if there is room for it.
function M.exact(look)
  local name = ("NestlightExact_%s_%s_%s"):format((look.color or ""):sub(2), (look.background or ""):sub(2), look.lostOn or "")
  if not exact_looks[name] and exact_count < MOST_EXACT then
    exact_looks[name], exact_count = look, exact_count + 1
    define_exact(name, look)
  end
  return exact_looks[name] and name
end

local function define_all()
  for name, look in pairs(exact_looks) do
    define_exact(name, look)
  end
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
