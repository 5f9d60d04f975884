-- Between Neovim's buffers and the server's URIs, texts and positions.
local M = {}

--- Neovim gives this one URI to every buffer that has no name.
M.UNNAMED = "file://"

--- Whether a buffer holds a file's text, or text that may become a file.
function M.is_ordinary(buffer)
  return vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].buftype == ""
end

function M.is_unnamed(buffer)
  return vim.api.nvim_buf_get_name(buffer) == ""
end

--- The buffer that `client` knows as `M.UNNAMED`.
function M.unnamed_of(client)
  return vim.iter(vim.tbl_keys(client.attached_buffers)):filter(vim.api.nvim_buf_is_loaded):find(M.is_unnamed)
end

function M.text(buffer)
  local ending = vim.bo[buffer].fileformat == "dos" and "\r\n" or "\n"
  local has_last_ending = vim.bo[buffer].endofline or (vim.bo[buffer].fixendofline and not vim.bo[buffer].binary)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), ending) .. (has_last_ending and ending or "")
end

function M.line(buffer, index)
  return vim.api.nvim_buf_get_lines(buffer, index, index + 1, false)[1] or ""
end

--- The byte offset in `line` of one of the server's columns.
function M.byte_of(line, character, encoding)
  local index = encoding == "utf-8" and character or vim.fn.byteidxcomp(line, character, encoding == "utf-16")
  return index < 0 and #line or math.min(index, #line)
end

return M
