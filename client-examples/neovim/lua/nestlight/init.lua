local attach = require("nestlight.attach")
local paint = require("nestlight.paint")

local M = {}

local adopted = setmetatable({}, { __mode = "k" })

---@class nestlight.Options
---@field cmd? string[]
---@field settings? table
---@field occurrences? boolean
---@field occurrences_exclude? string[]
---@field occurrences_max_bytes? integer
---@field review_actions? boolean

--- Attaches nestlight to every file. Not needed with `vim.lsp.enable("nestlight")` or lspconfig.
---@param options? nestlight.Options
function M.setup(options)
  options = options or {}
  require("nestlight.config").own = { cmd = options.cmd or require("nestlight.installation").command(), settings = { nestlight = options.settings } }
  for _, name in ipairs({ "occurrences", "occurrences_exclude", "occurrences_max_bytes", "review_actions" }) do
    if options[name] ~= nil then
      vim.g["nestlight_" .. name] = options[name]
    end
  end
  M.activate()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    attach.attach(buffer)
  end
end

--- The counts of a buffer's tags, such as "TODO 3 FIXME 1", for a status line.
function M.status(buffer)
  -- lualine hands a component's function the component.
  return require("nestlight.status").text(tonumber(buffer))
end

local function recount()
  if package.loaded["nestlight.status"] then
    require("nestlight.status").recount()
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
    require("nestlight.rule_files").adopt(client, buffer)
    paint.adopt(client, recount)
  end
  recount()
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
  require("nestlight.commands").activate(group)
  require("nestlight.maps").activate()
  vim.cmd("function! NestlightStatus() abort\n return v:lua.require'nestlight'.status()\nendfunction")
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
