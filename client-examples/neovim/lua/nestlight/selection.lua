-- Between Neovim's cursor, ranges and selections, and the server's positions.
local buffers = require("nestlight.buffers")
local columns = require("nestlight.columns")
local server = require("nestlight.server")

local M = {}

--- The command line that was entered last. A command is told only its lines, and not how they were given.
local entered = ""

local function encoding()
  return (server.client() or {}).offset_encoding or "utf-16"
end

local function range_of(line, byte, end_line, end_byte)
  return columns.range_of(0, { line - 1, byte, end_line - 1, end_byte }, encoding())
end

--- From one place of `getpos` to another, as Visual mode takes them.
local function between(from, to)
  if from[2] > to[2] or (from[2] == to[2] and from[3] > to[3]) then
    from, to = to, from
  end
  local text = buffers.line(0, to[2] - 1)
  local byte = math.min(to[3] - 1, #text)
  local last = vim.o.selection == "exclusive" and "" or vim.fn.strcharpart(text:sub(byte + 1):gsub("%z", " "), 0, 1, true)
  return range_of(from[2], math.min(from[3] - 1, #buffers.line(0, from[2] - 1)), to[2], byte + #last)
end

function M.lines(first, last)
  return range_of(first, 0, last, #buffers.line(0, last - 1))
end

--- The empty range at the cursor.
function M.cursor()
  local line, byte = unpack(vim.api.nvim_win_get_cursor(0))
  return range_of(line, byte, line, byte)
end

--- What is selected now, if anything.
function M.active()
  local mode, from, to = vim.fn.mode(), vim.fn.getpos("v"), vim.fn.getpos(".")
  if mode == "v" then
    return between(from, to)
  end
  return (mode == "V" or mode == "\22") and M.lines(math.min(from[2], to[2]), math.max(from[2], to[2])) or nil
end

--- The range that a command was given, if any. `'<,'>` means the very characters of a characterwise selection.
function M.given(options)
  local typed = vim.fn.getcmdtype() == ":" and vim.fn.getcmdline() or entered
  entered = ""
  if options.range == 0 then
    return nil
  end
  local from, to, prefix = vim.fn.getpos("'<"), vim.fn.getpos("'>"), typed:match("^(.-)Nestlight")
  local names_marks = not prefix or prefix:find("'<,'>", 1, true) or prefix:match("%*%s*$")
  if names_marks and vim.fn.visualmode() == "v" and from[2] == options.line1 and to[2] == options.line2 then
    return between(from, to)
  end
  return M.lines(options.line1, options.line2)
end

function M.leave()
  if vim.fn.mode():match("^[vV\22]") then
    vim.cmd("normal! \27")
  end
end

function M.go(position, its_encoding)
  local line = math.min(position.line + 1, vim.fn.line("$"))
  vim.fn.cursor(line, buffers.byte_of(buffers.line(0, line - 1), position.character, its_encoding or encoding()) + 1)
end

function M.select(range)
  M.leave()
  M.go(range.start)
  vim.cmd("normal! v")
  local to = range["end"]
  if vim.o.selection == "exclusive" then
    M.go(to)
  elseif to.character == 0 then
    M.go({ line = math.max(0, to.line - 1), character = vim.v.maxcol })
  else
    local text = buffers.line(0, to.line)
    local byte = buffers.byte_of(text, to.character, encoding())
    vim.fn.cursor(to.line + 1, byte + vim.str_utf_start(text, byte))
  end
end

function M.note_command_line()
  entered = vim.v.event.abort and "" or vim.fn.getcmdline()
end

return M
