-- Makes text edits in one buffer as one undo step, and keeps a journal by which they can be taken back.
local buffers = require("nestlight.buffers")

local M = {}

function M.journal(buffer)
  return { buffer = buffer, was_modified = vim.bo[buffer].modified, steps = {} }
end

--- Setting the option is the documented way to close an undo step.
local function break_undo(buffer)
  vim.api.nvim_buf_call(buffer, function()
    vim.cmd("noautocmd let &l:undolevels = &l:undolevels")
  end)
end

local function replace(journal, row, column, end_row, end_column, lines)
  local old = vim.api.nvim_buf_get_text(journal.buffer, row, column, end_row, end_column, {})
  vim.api.nvim_buf_set_text(journal.buffer, row, column, end_row, end_column, lines)
  table.insert(journal.steps, { row, column, row + #lines - 1, (#lines == 1 and column or 0) + #lines[#lines], old })
end

--- `edits` are in the order of the text, as the server sends them.
function M.apply(journal, edits, encoding)
  local buffer = journal.buffer
  local function place(position)
    return position.line, buffers.byte_of(buffers.line(buffer, position.line), position.character, encoding)
  end
  break_undo(buffer)
  -- To the server, an empty line follows the last line ending. It is lent to the buffer for an edit that reaches it.
  local last = vim.api.nvim_buf_line_count(buffer) - 1
  local reaches_end = #edits > 0 and edits[#edits].range["end"].line > last
  if reaches_end then
    local length = #buffers.line(buffer, last)
    replace(journal, last, length, last, length, { "", "" })
  end
  -- A buffer cannot have no line, so one that an edit emptied still has the lent line when that edit is undone.
  reaches_end = reaches_end or (vim.b[buffer].nestlight_emptied and last == 0 and buffers.line(buffer, 0) == "")
  for index = #edits, 1, -1 do
    local row, column = place(edits[index].range.start)
    local end_row, end_column = place(edits[index].range["end"])
    replace(journal, row, column, end_row, end_column, vim.split(edits[index].newText, "\n", { plain = true }))
  end
  last = vim.api.nvim_buf_line_count(buffer) - 1
  vim.b[buffer].nestlight_emptied = reaches_end and last == 0 or nil
  if reaches_end and last > 0 and buffers.line(buffer, last) == "" then
    replace(journal, last - 1, #buffers.line(buffer, last - 1), last, 0, { "" })
  end
  break_undo(buffer)
end

function M.revert(journal)
  if #journal.steps == 0 then
    return
  end
  local options = vim.bo[journal.buffer]
  local was_modifiable = options.modifiable
  options.modifiable = true
  for index = #journal.steps, 1, -1 do
    vim.api.nvim_buf_set_text(journal.buffer, unpack(journal.steps[index]))
  end
  options.modifiable, options.modified = was_modifiable, journal.was_modified
end

return M
