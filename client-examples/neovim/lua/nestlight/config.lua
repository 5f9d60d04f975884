-- Which of the three ways of starting the server is in use.
local M = {}

--- Set by `setup`.
---@type vim.lsp.ClientConfig?
M.own = nil

--- The configuration of `vim.lsp.enable`, if that is in use.
function M.enabled()
  return not M.own and vim.lsp.is_enabled and vim.lsp.is_enabled("nestlight") and vim.lsp.config.nestlight or nil
end

--- The manager of `require("lspconfig").nestlight.setup()`, if that is in use.
function M.lspconfig()
  local entry = rawget(package.loaded["lspconfig.configs"] or {}, "nestlight")
  return not M.own and entry and entry.manager or nil
end

function M.current()
  return M.own or M.enabled() or (M.lspconfig() or {}).config
end

--- The part of a command that is not there, if any.
function M.missing(cmd)
  if type(cmd) ~= "table" then
    return nil
  elseif vim.fn.executable(cmd[1]) == 0 then
    return cmd[1]
  end
  return cmd[2] and cmd[2]:match("%.js$") and vim.fn.filereadable(cmd[2]) == 0 and cmd[2] or nil
end

return M
