-- Neovim 0.12 draws document colours itself, and asks for all of them after each key. That is put off until typing
-- pauses. In a large buffer, without 'termguicolors', and before 0.12, this plugin draws them.
local contrast = require("nestlight.contrast")
local precedence = require("nestlight.precedence")
local server = require("nestlight.server")

local M = {}

local METHOD = "textDocument/documentColor"
local PAUSE_MS = 300
local timer = assert(vim.uv.new_timer())
--- By buffer, Neovim's last request: how to `send` it, and whether that `is_due`.
local requests = {}

function M.are_ours(buffer, is_large)
  local neovims = vim.fn.has("nvim-0.12") == 1 and vim.lsp.document_color
  local is_wanted = not neovims or ((is_large or not vim.o.termguicolors) and neovims.is_enabled({ bufnr = buffer }))
  return is_wanted and not precedence.is_served_by_another(METHOD, buffer)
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

--- Neovim draws only the first answer for a text, and has no public way to make it draw another.
local function forget_drawn(buffer, client)
  pcall(function()
    require("vim.lsp._capability").all.document_color.active[buffer].client_state[client.id].applied_version = nil
  end)
end

--- Neovim writes in white on middling colours such as orange, where black is far easier to read.
local function make_legible(colours)
  local seen = {}
  for _, each in ipairs(colours or {}) do
    local behind = 0
    for _, channel in ipairs({ "red", "green", "blue" }) do
      behind = behind * 256 + math.floor(each.color[channel] * 255 + 0.5)
    end
    if not seen[behind] then
      seen[behind] = true
      local name, text = ("LspDocumentColor_%06x_background"):format(behind), contrast.text_on(behind)
      if vim.fn.hlexists(name) == 1 and vim.api.nvim_get_hl(0, { name = name }).fg ~= text then
        vim.api.nvim_set_hl(0, name, { fg = text, bg = behind })
      end
    end
  end
end

function M.adopt(client, is_large)
  server.wrap(client, "request", function(request, method, params, handler, buffer)
    -- Another plugin's request is not held up.
    if not (method == METHOD and handler and debug.getinfo(handler, "S").source:find("vim/lsp/document_color", 1, true)) then
      return request(method, params, handler, buffer)
    end
    local function answer(failure, colours, ...)
      forget_drawn(buffer, client)
      handler(failure, colours, ...)
      make_legible(colours)
    end
    local function send()
      if is_large(buffer) or precedence.is_served_by_another(METHOD, buffer) then
        return answer(nil, {}, { method = method, client_id = client.id, bufnr = buffer, version = vim.lsp.util.buf_versions[buffer] })
      end
      request(method, params, answer, buffer)
    end
    requests[buffer] = { send = send, is_due = true }
    timer:start(PAUSE_MS, 0, send_due_soon)
    return true
  end)
end

return M
