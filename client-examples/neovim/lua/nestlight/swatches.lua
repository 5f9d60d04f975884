-- Neovim 0.12 draws document colours itself, and asks for all of them after each key. That is put off until typing
-- pauses. In a large buffer, and before 0.12, this plugin draws those on screen.
local precedence = require("nestlight.precedence")
local server = require("nestlight.server")

local M = {}

local METHOD = "textDocument/documentColor"
local PAUSE_MS = 300
local timer = assert(vim.uv.new_timer())
--- By buffer, the last request that followed a change: its `tick`, how to `send` it, and whether that `is_due`.
local requests = {}

function M.are_ours(buffer, is_large)
  local neovims = vim.fn.has("nvim-0.12") == 1 and vim.lsp.document_color
  return (not neovims or (is_large and neovims.is_enabled({ bufnr = buffer }))) and not precedence.is_served_by_another(METHOD, buffer)
end

local function send_due()
  for buffer, request in pairs(requests) do
    if not vim.api.nvim_buf_is_loaded(buffer) or not server.client(buffer) then
      requests[buffer] = nil
    elseif request.is_due then
      request.is_due = false
      request.send()
    end
  end
end

local send_due_soon = vim.schedule_wrap(send_due)

--- Asks again, as the rules have changed or another server has come.
function M.refresh()
  for _, request in pairs(requests) do
    request.is_due = true
  end
  timer:start(PAUSE_MS, 0, send_due_soon)
end

function M.adopt(client, is_large)
  server.wrap(client, "request", function(request, method, params, handler, buffer)
    local tick = method == METHOD and handler and buffer and buffer > 0 and vim.api.nvim_buf_get_changedtick(buffer)
    -- Another plugin's request for the same text is not held up.
    if not tick or tick == (requests[buffer] or {}).tick then
      return request(method, params, handler, buffer)
    end
    local function send()
      if is_large(buffer) or precedence.is_served_by_another(METHOD, buffer) then
        return handler(nil, {}, { method = method, client_id = client.id, bufnr = buffer, version = vim.lsp.util.buf_versions[buffer] })
      end
      request(method, params, handler, buffer)
    end
    requests[buffer] = { tick = tick, send = send, is_due = true }
    timer:start(PAUSE_MS, 0, send_due_soon)
    return true
  end)
end

return M
