local columns = require("nestlight.columns")
local extmarks = require("nestlight.extmarks")
local paint = require("nestlight.paint")
local server = require("nestlight.server")
local viewport = require("nestlight.viewport")

local M = {}

local PAUSE_MS = 120
local MARGIN = { lines = 200, cells = 500 }
local NARROW_MARGIN = { lines = 10, cells = 100 }
local LOOK = { hl_group = "NestlightOccurrence" }
local namespace = vim.api.nvim_create_namespace("nestlight.occurrences")
local timer = assert(vim.uv.new_timer())

local function is_set(value)
  return value ~= false and value ~= 0
end

--- A buffer's own setting wins over all others.
local function is_on()
  if vim.b.nestlight_occurrences ~= nil then
    return is_set(vim.b.nestlight_occurrences)
  end
  local most = vim.g.nestlight_occurrences_max_bytes or 0
  return is_set(vim.g.nestlight_occurrences)
    and not vim.list_contains(vim.g.nestlight_occurrences_exclude or {}, vim.bo.filetype)
    and (most == 0 or vim.api.nvim_buf_get_offset(0, vim.api.nvim_buf_line_count(0)) <= most)
end

--- A selection must be the only thing that looks like one.
local function is_selecting()
  return vim.api.nvim_get_mode().mode:match("^[vVsS\22\19]") ~= nil
end

--- In a large buffer, occurrences would add half to the cost of a key.
local function is_typing_in_large()
  return paint.is_large(vim.api.nvim_get_current_buf()) and vim.api.nvim_get_mode().mode:match("^[iR]") ~= nil
end

local function is_wanted()
  return is_on() and not is_selecting() and not is_typing_in_large()
end

local function clear_all()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
end

local function marks_in(spans, found, byte_of)
  local marks = {}
  for _, item in ipairs(found) do
    local line = item.range.start.line
    if line >= spans[1][1] and line <= spans[#spans][3] then
      local from, to = byte_of(line, item.range.start.character), byte_of(line, item.range["end"].character)
      if viewport.overlaps(spans, line, from, to) then
        table.insert(marks, { line = line, from = from, to = to, look = LOOK })
      end
    end
  end
  return marks
end

local function show()
  local buffer, client = vim.api.nvim_get_current_buf(), server.client()
  if not client or not is_wanted() or not client.server_capabilities.documentHighlightProvider then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    return
  end
  local spans = viewport.spans({ vim.api.nvim_get_current_win() }, paint.is_large(buffer) and NARROW_MARGIN or MARGIN)
  local tick, first, last = vim.b.changedtick, spans[1], spans[#spans]
  local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
  -- Not in the protocol: it lets the server leave out the thousands that are off screen.
  params.range = columns.range_of(buffer, { first[1], first[2], last[3], last[4] }, client.offset_encoding)
  server.send(client, "textDocument/documentHighlight", params, function(_, found)
    if vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].changedtick == tick and is_wanted() then
      extmarks.replace(buffer, namespace, marks_in(spans, found or {}, columns.reader(buffer, client.offset_encoding)))
    end
  end, buffer)
end

local function soon()
  if is_typing_in_large() then
    vim.api.nvim_buf_clear_namespace(0, namespace, 0, -1)
  else
    timer:start(PAUSE_MS, 0, vim.schedule_wrap(show))
  end
end

--- `where` is "buffer", or empty for everywhere.
function M.toggle(where)
  if where == "buffer" then
    vim.b.nestlight_occurrences = not is_on()
  elseif where == "" then
    vim.g.nestlight_occurrences = not is_set(vim.g.nestlight_occurrences)
  else
    return vim.notify('nestlight: the only argument is "buffer"', vim.log.levels.WARN)
  end
  clear_all()
  show()
end

function M.activate(group)
  vim.api.nvim_create_autocmd({ "CursorMoved", "CursorMovedI", "WinScrolled", "LspAttach" }, { group = group, callback = soon })
  vim.api.nvim_create_autocmd("ModeChanged", { group = group, pattern = { "*:[iR]", "[iR]*:n*" }, callback = soon })
  vim.api.nvim_create_autocmd("ModeChanged", {
    group = group,
    pattern = { "*:[vVsS\22\19]*", "[vVsS\22\19]*:*" },
    callback = function()
      vim.api.nvim_buf_clear_namespace(0, namespace, 0, -1)
      soon()
    end,
  })
end

return M
