local buffers = require("nestlight.buffers")
local server = require("nestlight.server")

local M = {}

local PAUSE_MS = 120
local namespace = vim.api.nvim_create_namespace("nestlight.occurrences")
local timer = assert(vim.uv.new_timer())

local function is_on()
  return vim.g.nestlight_occurrences ~= false and vim.g.nestlight_occurrences ~= 0
end

--- A selection must be the only thing that looks like one.
local function is_selecting()
  return vim.api.nvim_get_mode().mode:match("^[vVsS\22\19]") ~= nil
end

local function clear_all()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
end

local function show()
  local buffer, client = vim.api.nvim_get_current_buf(), server.client()
  if not client or not is_on() or is_selecting() or not client.server_capabilities.documentHighlightProvider then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    return
  end
  local tick, first, last = vim.b.changedtick, vim.fn.line("w0") - 200, vim.fn.line("w$") + 200
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  server.send(client, "textDocument/documentHighlight", params, function(_, found)
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= tick or not is_on() or is_selecting() then
      return
    end
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for _, item in ipairs(found or {}) do
      local from, to = item.range.start, item.range["end"]
      if from.line >= first and from.line <= last then
        local text, encoding = buffers.line(buffer, from.line), client.offset_encoding
        local mark = { end_col = buffers.byte_of(text, to.character, encoding), hl_group = "NestlightOccurrence", strict = false }
        vim.api.nvim_buf_set_extmark(buffer, namespace, from.line, buffers.byte_of(text, from.character, encoding), mark)
      end
    end
  end, buffer)
end

function M.toggle()
  vim.g.nestlight_occurrences = not is_on()
  clear_all()
  show()
end

function M.activate(group)
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI", "LspAttach" }, {
    group = group,
    callback = function()
      timer:start(PAUSE_MS, 0, vim.schedule_wrap(show))
    end,
  })
  vim.api.nvim_create_autocmd("ModeChanged", {
    group = group,
    pattern = { "*:[vVsS\22\19]*", "[vVsS\22\19]*:*" },
    callback = function()
      vim.api.nvim_buf_clear_namespace(0, namespace, 0, -1)
      timer:start(PAUSE_MS, 0, vim.schedule_wrap(show))
    end,
  })
end

return M
