local attach = require("nestlight.attach")
local paint = require("nestlight.paint")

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

local function adopt(client, buffer)
  if not client or client.name ~= "nestlight" then
    return
  elseif not adopted[client] then
    adopted[client] = true
    attach.adopt(client)
    require("nestlight.rewrite").adopt(client)
    require("nestlight.precedence").adopt(client)
    require("nestlight.diagnostics").adopt(client)
    paint.adopt(client)
  end
  paint.attach(buffer, client)
end

--- Defines the highlights, commands and hooks, however the server comes to be started.
function M.activate()
  local group = vim.api.nvim_create_augroup("nestlight", { clear = true })
  require("nestlight.highlights").activate(group)
  require("nestlight.tokens").activate(group)
  paint.activate(group)
  require("nestlight.diagnostics").activate(group)
  require("nestlight.occurrences").activate(group)
  require("nestlight.settings").activate(group)
  require("nestlight.commands").activate()
  attach.activate(group)
  vim.api.nvim_create_autocmd("LspAttach", {
    group = group,
    callback = function(event)
      adopt(vim.lsp.get_client_by_id(event.data.client_id), event.buf)
    end,
  })
  for _, client in ipairs(vim.lsp.get_clients({ name = "nestlight" })) do
    for buffer in pairs(client.attached_buffers) do
      adopt(client, buffer)
    end
  end
end

return M
