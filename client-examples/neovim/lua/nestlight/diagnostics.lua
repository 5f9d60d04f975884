-- Diagnostics follow every change, and Neovim copies the whole buffer for each set. A large buffer is spared the sets
-- that would not show.
local paint = require("nestlight.paint")

local M = {}

--- By buffer, what takes in the set that waits for the end of Insert mode.
local held = {}

local function is_hidden_now(namespace)
  local own = vim.diagnostic.config(nil, namespace).update_in_insert
  return vim.api.nvim_get_mode().mode:match("^[iR]") and not vim.F.if_nil(own, vim.diagnostic.config().update_in_insert)
end

function M.adopt(client)
  local method = "textDocument/publishDiagnostics"
  local inner = client.handlers[method]
  client.handlers[method] = function(err, params, context, config)
    local function take()
      return (inner or vim.lsp.handlers[method])(err, params, context, config)
    end
    local buffer = vim.iter(vim.tbl_keys(client.attached_buffers)):find(function(each)
      return paint.is_large(each) and vim.uri_from_bufnr(each) == params.uri
    end)
    if not buffer then
      return take()
    end
    local namespace = vim.lsp.diagnostic.get_namespace(client.id)
    held[buffer] = nil
    if #params.diagnostics == 0 and not next(vim.diagnostic.count(buffer, { namespace = namespace })) then
      return
    elseif #params.diagnostics > 0 and is_hidden_now(namespace) then
      held[buffer] = take
    else
      take()
    end
  end
end

function M.activate(group)
  vim.api.nvim_create_autocmd("ModeChanged", {
    group = group,
    pattern = "[iR]*:[^iR]*",
    callback = function()
      for buffer, take in pairs(held) do
        held[buffer] = nil
        if paint.is_large(buffer) then
          take()
        end
      end
    end,
  })
end

return M
