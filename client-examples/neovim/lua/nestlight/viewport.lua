-- Which parts of a buffer are on screen.
-- A span is `{ line, byte, end line, end byte }`, counted from 0. A list of spans is sorted, and none touches the next.
local M = {}

--- Of a line with more bytes than this, only the columns on screen count.
M.LONG_LINE = 1000
--- In a window without 'wrap', concealed text lets in more characters than there are cells.
local CONCEAL_FACTOR = 4
local MOST_BYTES_PER_CELL = 8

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

--- Counts characters from the cursor, which spares measuring the line from its start. Each takes at least one cell.
local function around_cursor(view, before, after)
  local text = vim.api.nvim_get_current_line()
  local head = text:sub(math.max(0, view.col - before * MOST_BYTES_PER_CELL) + 1, view.col):gsub("%z", " ")
  local tail = text:sub(view.col + 1, view.col + after * MOST_BYTES_PER_CELL):gsub("%z", " ")
  local back = #head - vim.fn.byteidx(head, math.max(0, vim.fn.strchars(head, true) - before))
  return { view.lnum - 1, view.col - back, view.lnum - 1, view.col + #vim.fn.strcharpart(tail, 0, after, true) }
end

local function columns_of(number, view, margin)
  local width = vim.fn.winwidth(0)
  local cells = width * (vim.wo.wrap and vim.fn.winheight(0) or vim.wo.conceallevel > 0 and CONCEAL_FACTOR or 1)
  if number == view.lnum and vim.wo.wrap then
    local before = (vim.fn.winline() - 1) * width + vim.fn.wincol()
    return around_cursor(view, before + margin, math.max(0, cells - before) + 1 + margin)
  elseif number == view.lnum then
    return around_cursor(view, cells + margin, cells + margin)
  end
  local first = not vim.wo.wrap and view.leftcol or number == view.topline and view.skipcol or 0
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
