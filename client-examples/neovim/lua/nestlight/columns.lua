-- Between bytes and the server's columns, at a cost that suits thousands of places in a very long line.
local buffers = require("nestlight.buffers")

local M = {}

local takes_encoding = vim.fn.has("nvim-0.11") == 1
local MOST_BYTES_PER_UNIT = 4

local function units_in(text, encoding)
  if takes_encoding then
    return vim.str_utfindex(text, encoding)
  end
  return (select(encoding == "utf-16" and 2 or 1, vim.str_utfindex(text)))
end

local function bytes_in(text, units, encoding)
  if takes_encoding then
    return vim.str_byteindex(text, encoding, units, false)
  end
  local is_inside, bytes = pcall(vim.str_byteindex, text, units, encoding == "utf-16")
  return is_inside and bytes or #text
end

--- The protocol's range for a span of `nestlight.viewport`.
function M.range_of(buffer, span, encoding)
  local function position(line, byte)
    if byte == 0 or encoding == "utf-8" then
      return { line = line, character = byte }
    end
    return { line = line, character = units_in(buffers.line(buffer, line):sub(1, byte), encoding) }
  end
  return { start = position(span[1], span[2]), ["end"] = position(span[3], span[4]) }
end

--- A function from a line and a column to the byte there. It goes on from the last place, so call it in order.
function M.reader(buffer, encoding)
  local current, text, column, byte
  return function(line, character)
    if encoding == "utf-8" then
      return character
    elseif line ~= current or character < column then
      current, text, column, byte = line, buffers.line(buffer, line), 0, 0
    end
    local units = character - column
    column, byte = character, byte + bytes_in(text:sub(byte + 1, byte + units * MOST_BYTES_PER_UNIT), units, encoding)
    return byte
  end
end

return M
