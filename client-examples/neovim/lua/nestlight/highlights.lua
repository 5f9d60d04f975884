local contrast = require("nestlight.contrast")
local styles = require("nestlight.styles")

local M = {}

--- What was last defined for each group, to tell our own colours from the user's.
local defined = {}

local function group_of(word)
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
    define(group_of(word), contrast.legible(word, attributes))
    local kind = vim.list_contains(styles.modifiers, word) and "mod" or "type"
    vim.api.nvim_set_hl(0, ("@lsp.%s.%s"):format(kind, word), { link = group_of(word), default = true })
  end
  -- Most schemes leave `LspReferenceText` linked to `Visual`, and then a word at the cursor would look selected.
  local reference = vim.api.nvim_get_hl(0, { name = "LspReferenceText", link = false })
  local visual = vim.api.nvim_get_hl(0, { name = "Visual", link = false })
  local is_distinct = next(reference) and not vim.deep_equal(reference, visual)
  define("NestlightOccurrence", is_distinct and { link = "LspReferenceText" } or { underline = true })
end

--- Neovim clears a client's own namespace with each new set of tokens, so marks put there never go stale.
local function token_namespace(client_id)
  for name, id in pairs(vim.api.nvim_get_namespaces()) do
    if name:match("semantic_tokens:" .. client_id .. "$") then
      return id
    end
  end
end

local function on_token(event)
  local token, client_id = event.data.token, event.data.client_id
  local client = vim.lsp.get_client_by_id(client_id)
  if not client or client.name ~= "nestlight" then
    return
  end
  if token.type ~= "plain" then
    -- Above the main server's tokens: a rule that the user wrote is the more specific wish.
    vim.lsp.semantic_tokens.highlight_token(token, event.buf, client_id, group_of(token.type))
    -- And a background that a rule asks for goes above the one that keeps a tag legible.
    for _, word in ipairs(styles.backgrounds) do
      if token.modifiers[word] then
        local priority = (vim.hl or vim.highlight).priorities.semantic_tokens + 4
        vim.lsp.semantic_tokens.highlight_token(token, event.buf, client_id, "@lsp.mod." .. word, { priority = priority })
      end
    end
  end
  local namespace = (token.modifiers.conceal or token.modifiers.nospell) and token_namespace(client_id)
  if not namespace then
    return
  end
  local mark = { end_col = token.end_col, strict = false, conceal = token.modifiers.conceal and "" or nil }
  if token.modifiers.nospell then
    mark.spell = false
  end
  vim.api.nvim_buf_set_extmark(event.buf, namespace, token.line, token.start_col, mark)
  if mark.conceal and not vim.b[event.buf].nestlight_conceals then
    vim.b[event.buf].nestlight_conceals = true
    vim.schedule(function()
      for _, window in ipairs(vim.fn.win_findbuf(event.buf)) do
        vim.wo[window][0].conceallevel = math.max(2, vim.wo[window].conceallevel)
      end
    end)
  end
end

function M.activate(group)
  define_all()
  vim.api.nvim_create_autocmd({ "ColorScheme", "VimEnter" }, { group = group, callback = define_all })
  vim.api.nvim_create_autocmd("OptionSet", { group = group, pattern = "background", callback = define_all })
  vim.api.nvim_create_autocmd("LspTokenUpdate", { group = group, callback = on_token })
end

return M
