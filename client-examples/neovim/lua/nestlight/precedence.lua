-- Where the main server offers a view too, the user gets the main server's.
local server = require("nestlight.server")

local M = {}

--- Neovim asks one server for these, or shows only the last answer.
local EXCLUSIVE = { "textDocument/documentSymbol", "textDocument/selectionRange" }
--- Neovim merges these, and keeps a server's answer until its next. So we must still answer, with nothing.
local MERGED = { "textDocument/documentHighlight", "textDocument/foldingRange", "textDocument/linkedEditingRange", "textDocument/documentColor" }

local function is_served_by_another(method, buffer)
  return vim.iter(vim.lsp.get_clients({ bufnr = buffer or 0 })):any(function(other)
    if other.name == "nestlight" then
      return false
    end
    return server.call(other, "supports_method", method, vim.fn.has("nvim-0.11") == 1 and buffer or { bufnr = buffer })
  end)
end

M.is_served_by_another = is_served_by_another

function M.adopt(client)
  server.wrap(client, "supports_method", function(supports, method, where)
    local buffer = type(where) == "table" and where.bufnr or tonumber(where)
    return supports(method, where) and not (vim.list_contains(EXCLUSIVE, method) and is_served_by_another(method, buffer))
  end)
  local filters = {}
  for _, method in ipairs(MERGED) do
    filters[method] = function(result, context)
      if vim.api.nvim_buf_is_valid(context.bufnr) and is_served_by_another(method, context.bufnr) then
        return method ~= "textDocument/linkedEditingRange" and {} or nil
      end
      return result
    end
  end
  server.filter_results(client, filters)
end

return M
