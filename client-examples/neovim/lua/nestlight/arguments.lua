-- Reads what follows a command's name.
local M = {}

M.TAKE_GLOBS = { "NestlightRewrite", "NestlightReview", "NestlightSearch", "NestlightTodos" }

--- The pattern, and the template if there is one.
function M.rewrite(text)
  local pattern, template = text:match("^(.-) ==> ?(.*)$")
  return pattern or text, template
end

--- The globs, the command and its arguments in `GLOB... COMMAND ARGUMENTS`.
function M.globs(text)
  local globs = {}
  for word, after in text:gmatch("(%S+)%s*()") do
    local name = word:gsub("!$", "")
    if vim.list_contains(M.TAKE_GLOBS, name) then
      return globs, name, text:sub(after)
    end
    table.insert(globs, word)
  end
end

function M.completer(words)
  return function(start)
    return vim.tbl_filter(function(word)
      return vim.startswith(word, start)
    end, words)
  end
end

return M
