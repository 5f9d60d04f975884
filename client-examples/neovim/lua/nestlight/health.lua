local config = require("nestlight.config")

local M = {}

function M.check()
  vim.health.start("nestlight")
  if vim.fn.has("nvim-0.10") == 0 then
    return vim.health.error("Neovim 0.10 or later is needed")
  end
  local clients = vim.lsp.get_clients({ name = "nestlight" })
  local settings = config.current() or (clients[1] and clients[1].config)
  if not settings then
    return vim.health.error("nestlight is not enabled", "Paste what `nestlight setup neovim` prints into init.lua")
  end
  local missing = config.missing(settings.cmd)
  if missing then
    return vim.health.error("cannot find " .. missing, require("nestlight.installation").advice(missing))
  end
  vim.health.ok("the server's command exists: " .. vim.inspect(settings.cmd))
  if #clients == 0 then
    vim.health.warn("no server is running", { "Open a file", "If one is open, read " .. vim.fn.stdpath("log") .. "/lsp.log" })
  end
  for _, client in ipairs(clients) do
    vim.health.ok(("running in %s, for %d buffer(s)"):format(client.config.root_dir or "no project", vim.tbl_count(client.attached_buffers)))
  end
  if vim.tbl_isempty(vim.api.nvim_get_hl(0, { name = "NestlightTodo" })) then
    vim.health.warn("the highlight groups are cleared", "Run :doautocmd ColorScheme")
  else
    vim.health.ok("the highlight groups are defined")
  end
end

return M
