-- The server completes and hovers in rule files only. Neovim and its plugins take a capability to hold in every buffer,
-- and would map `K` and replace 'omnifunc' there. So in other buffers the client does not have these two.
local server = require("nestlight.server")

local M = {}

local CAPABILITIES = { ["textDocument/completion"] = "completionProvider", ["textDocument/hover"] = "hoverProvider" }
local confined = setmetatable({}, { __mode = "k" })

local function is_rule_file(name)
  return name:match("%.nestlight%.ya?ml$") or name:match("[/\\]nestlight[/\\]config%.yaml$")
end

local function confine(client)
  if confined[client] then
    return
  end
  confined[client] = true
  local capabilities, hidden = client.server_capabilities, {}
  for _, name in pairs(CAPABILITIES) do
    hidden[name], capabilities[name] = capabilities[name], nil
  end
  setmetatable(capabilities, {
    __index = function(_, name)
      return hidden[name] and not vim.in_fast_event() and is_rule_file(vim.api.nvim_buf_get_name(0)) and hidden[name] or nil
    end,
  })
  -- Right after opening a document, which need not be the current one, Neovim asks without naming the buffer.
  local opening
  server.wrap(client, "notify", function(notify, method, params, ...)
    if method == "textDocument/didOpen" then
      opening = params.textDocument.uri
      vim.schedule(function()
        opening = nil
      end)
    end
    return notify(method, params, ...)
  end)
  server.wrap(client, "supports_method", function(supports, method, where)
    if not hidden[CAPABILITIES[method]] then
      return supports(method, where)
    end
    local buffer = type(where) == "table" and where.bufnr or tonumber(where)
    return is_rule_file(not buffer and opening or vim.api.nvim_buf_get_name(buffer or 0)) ~= nil
  end)
end

--- Gets in before the first buffer of each client that is starting. `on_init` is left to the user.
function M.forestall()
  for _, client in ipairs(vim.lsp.get_clients({ name = "nestlight", _uninitialized = true })) do
    if not client.initialized and client._on_init_cbs and not vim.list_contains(client._on_init_cbs, confine) then
      client._on_init_cbs = { confine, unpack(client._on_init_cbs) }
    end
  end
end

--- For a client that was started unseen, this takes back what Neovim has set in its first buffer.
function M.adopt(client, buffer)
  if confined[client] then
    return
  end
  confine(client)
  local function is_unserved(method)
    return #vim.lsp.get_clients({ bufnr = buffer, method = method }) == 0
  end
  if is_unserved("textDocument/completion") and vim.bo[buffer].omnifunc == "v:lua.vim.lsp.omnifunc" then
    vim.bo[buffer].omnifunc = vim.filetype.get_option(vim.bo[buffer].filetype, "omnifunc")
  end
  for _, map in ipairs(is_unserved("textDocument/hover") and vim.api.nvim_buf_get_keymap(buffer, "n") or {}) do
    if map.lhs == "K" and map.desc == "vim.lsp.buf.hover()" then
      vim.api.nvim_buf_del_keymap(buffer, "n", "K")
    end
  end
end

return M
