local server = require("nestlight.server")

local M = {}

--- Attaches nestlight to every file. Not needed with `vim.lsp.enable("nestlight")` or lspconfig.
---@param options? { cmd?: string[], settings?: table, occurrences?: boolean }
function M.setup(options)
  options = options or {}
  server.config = { cmd = options.cmd or { "nestlight", "--stdio" }, settings = { nestlight = options.settings } }
  if options.occurrences ~= nil then
    vim.g.nestlight_occurrences = options.occurrences
  end
  M.activate()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    server.attach(buffer)
  end
end

--- Defines the highlights, commands and hooks, however the server comes to be started.
function M.activate()
  local group = vim.api.nvim_create_augroup("nestlight", { clear = true })
  require("nestlight.highlights").activate(group)
  require("nestlight.occurrences").activate(group)
  require("nestlight.settings").activate(group)
  require("nestlight.commands").activate()
  vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile", "BufWritePost", "FileType" }, {
    group = group,
    callback = function(event)
      -- Later, when the file type is known.
      vim.schedule(function()
        server.attach(event.buf)
      end)
    end,
  })
end

return M
