local server = require("nestlight.server")

local M = {}

local PAUSE_MS = 120
local namespace = vim.api.nvim_create_namespace("nestlight.occurrences")
local timer = assert(vim.uv.new_timer())

local function is_on()
  return vim.g.nestlight_occurrences ~= false and vim.g.nestlight_occurrences ~= 0
end

local function byte_of(text, position, client)
  if client.offset_encoding == "utf-8" then
    return position.character
  end
  return vim.fn.byteidxcomp(text, position.character, client.offset_encoding == "utf-16")
end

local function show()
  local buffer, client = vim.api.nvim_get_current_buf(), server.client()
  if not client or not is_on() or not client.server_capabilities.documentHighlightProvider then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    return
  end
  local tick, first, last = vim.b.changedtick, vim.fn.line("w0") - 200, vim.fn.line("w$") + 200
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  server.call(client, "request", "textDocument/documentHighlight", params, function(_, found)
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= tick then
      return
    end
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for _, item in ipairs(found or {}) do
      local from, to = item.range.start, item.range["end"]
      if from.line >= first and from.line <= last then
        local text = vim.api.nvim_buf_get_lines(buffer, from.line, from.line + 1, false)[1] or ""
        local mark = { end_col = byte_of(text, to, client), hl_group = "NestlightOccurrence", strict = false }
        vim.api.nvim_buf_set_extmark(buffer, namespace, from.line, byte_of(text, from, client), mark)
      end
    end
  end, buffer)
end

function M.toggle()
  vim.g.nestlight_occurrences = not is_on()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
  show()
end

function M.activate(group)
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI", "LspAttach" }, {
    group = group,
    callback = function()
      timer:start(PAUSE_MS, 0, vim.schedule_wrap(show))
    end,
  })
end

return M
