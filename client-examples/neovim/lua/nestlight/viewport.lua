-- Which parts of a buffer are on screen.
-- A span is `{ line, byte, end line, end byte }`, counted from 0. A list of spans is sorted, and none touches the next.
local M = {}

--- Of a line with more bytes than this, only the columns on screen count.
M.LONG_LINE = 1000
--- In a window without 'wrap', concealed text lets in more characters than there are cells.
local CONCEAL_FACTOR = 4

local function is_before(line, byte, other_line, other_byte)
  return line < other_line or (line == other_line and byte < other_byte)
end

local function merged(spans)
  table.sort(spans, function(a, b)
    return is_before(a[1], a[2], b[1], b[2])
  end)
  local result = {}
  for _, span in ipairs(spans) do
    local last = result[#result]
    if not last or is_before(last[3], last[4], span[1], span[2]) then
      table.insert(result, span)
    elseif is_before(last[3], last[4], span[3], span[4]) then
      last[3], last[4] = span[3], span[4]
    end
  end
  return result
end

local function columns_of(number, view, margin)
  local first, cells = view.leftcol, vim.fn.winwidth(0)
  if vim.wo.wrap then
    first, cells = number == view.topline and view.skipcol or 0, cells * vim.fn.winheight(0)
  elseif vim.wo.conceallevel > 0 then
    cells = cells * CONCEAL_FACTOR
  end
  local from = vim.fn.virtcol2col(0, number, math.max(0, first - margin) + 1) - 1
  return { number - 1, from, number - 1, vim.fn.virtcol2col(0, number, first + cells + margin) }
end

local function add_current_window(spans, margin)
  -- The line after `w$` may be shown in part.
  local top, bottom, view = vim.fn.line("w0"), vim.fn.line("w$") + 1, vim.fn.winsaveview()
  local number, last = math.max(1, top - margin.lines), math.min(vim.fn.line("$"), bottom + margin.lines)
  while number <= last do
    if vim.fn.col({ number, "$" }) <= M.LONG_LINE then
      table.insert(spans, { number - 1, 0, number, 0 })
    elseif number >= top and number <= bottom then
      table.insert(spans, columns_of(number, view, margin.cells))
    end
    -- A closed fold may show its first line.
    number = math.max(number, vim.fn.foldclosedend(number)) + 1
  end
end

--- What these windows on one buffer show.
---@param margin? { lines: integer, cells: integer }
function M.spans(windows, margin)
  local spans = {}
  for _, window in ipairs(windows) do
    vim.api.nvim_win_call(window, function()
      add_current_window(spans, margin or { lines = 0, cells = 0 })
    end)
  end
  return merged(spans)
end

--- The windows of the current tab page that show a buffer.
function M.windows(buffer)
  return vim.tbl_filter(function(window)
    return vim.api.nvim_win_get_buf(window) == buffer
  end, vim.api.nvim_tabpage_list_wins(0))
end

function M.covers(outer, inner)
  return vim.iter(inner):all(function(span)
    return vim.iter(outer):any(function(around)
      return not is_before(span[1], span[2], around[1], around[2]) and not is_before(around[3], around[4], span[3], span[4])
    end)
  end)
end

--- Whether any span overlaps the bytes from `from` to `to` of a line.
function M.overlaps(spans, line, from, to)
  for _, span in ipairs(spans) do
    if is_before(span[1], span[2], line, math.max(to, from + 1)) and is_before(line, from, span[3], span[4]) then
      return true
    end
  end
  return false
end

return M
