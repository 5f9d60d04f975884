local attach = require("nestlight.attach")

local M = {}

local adopted = setmetatable({}, { __mode = "k" })

--- Attaches nestlight to every file. Not needed with `vim.lsp.enable("nestlight")` or lspconfig.
---@param options? { cmd?: string[], settings?: table, occurrences?: boolean }
function M.setup(options)
  options = options or {}
  require("nestlight.config").own = { cmd = options.cmd or { "nestlight", "--stdio" }, settings = { nestlight = options.settings } }
  if options.occurrences ~= nil then
    vim.g.nestlight_occurrences = options.occurrences
  end
  M.activate()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    attach.attach(buffer)
  end
end

local function adopt(client)
  if client and client.name == "nestlight" and not adopted[client] then
    adopted[client] = true
    attach.adopt(client)
    require("nestlight.rewrite").adopt(client)
    require("nestlight.precedence").adopt(client)
  end
end

--- Defines the highlights, commands and hooks, however the server comes to be started.
function M.activate()
  local group = vim.api.nvim_create_augroup("nestlight", { clear = true })
  require("nestlight.highlights").activate(group)
  require("nestlight.occurrences").activate(group)
  require("nestlight.settings").activate(group)
  require("nestlight.commands").activate()
  attach.activate(group)
  vim.api.nvim_create_autocmd("LspAttach", {
    group = group,
    callback = function(event)
      adopt(vim.lsp.get_client_by_id(event.data.client_id))
    end,
  })
  vim.tbl_map(adopt, vim.lsp.get_clients({ name = "nestlight" }))
end

return M
