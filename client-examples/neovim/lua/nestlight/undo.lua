-- Takes back whole rewrites, the last first. Each comes with an edit that does so, and is checked like any other.
local edit = require("nestlight.edit")

local M = {}

local MOST_KEPT = 20
local CHANGED = "has changed since the rewrite; undo that change first, or forget the rewrite with :NestlightUndo!"
local stack = {}

function M.remember(result, client)
  table.insert(stack, { edit = result.undo, files = result.files, client = client })
  if #stack > MOST_KEPT then
    table.remove(stack, 1)
  end
end

--- A buffer that is again what its file holds has nothing to save.
local function settle(buffer)
  local ok, saved = pcall(vim.fn.readfile, vim.api.nvim_buf_get_name(buffer))
  if ok and vim.deep_equal(saved, vim.fn.getbufline(buffer, 1, "$")) then
    vim.bo[buffer].modified = false
  end
end

function M.undo(only_forgets)
  local last = stack[#stack]
  if not last then
    return vim.notify("nestlight: no rewrite to undo")
  elseif only_forgets then
    table.remove(stack)
    return vim.notify("nestlight: the last rewrite stays, and is forgotten")
  end
  local applied, changed = edit.apply(last.edit, last.client, CHANGED)
  if applied then
    table.remove(stack)
    vim.tbl_map(settle, changed)
    vim.notify(("nestlight: undone in %d file(s)"):format(last.files))
  end
end

return M
