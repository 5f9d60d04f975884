-- Brings a namespace's extmarks up to date. Those that are right stay, as each change makes Neovim draw its line again.
local viewport = require("nestlight.viewport")

local M = {}

local function is_same(details, row, wanted)
  local look = wanted.look
  return details.end_col == wanted.to
    and details.end_row == row
    and details.hl_group == look.hl_group
    and details.conceal == look.conceal
    and details.spell == look.spell
    and (not look.virt_text or vim.deep_equal(details.virt_text, look.virt_text))
    and (not look.priority or details.priority == look.priority)
end

local function key_of(line, byte)
  return line * 2 ^ 28 + byte
end

local function existing(buffer, namespace, within)
  if not within then
    return vim.api.nvim_buf_get_extmarks(buffer, namespace, 0, -1, { details = true })
  end
  local first, last = within[1], within[#within]
  local options = { details = true, overlap = true }
  return vim.api.nvim_buf_get_extmarks(buffer, namespace, { first[1], first[2] }, { last[3], last[4] }, options)
end

--- Makes `marks` the namespace's only ones, or the only ones that overlap the spans `within`.
---@param marks { line: integer, from: integer, to: integer, look: vim.api.keyset.set_extmark }[]
function M.replace(buffer, namespace, marks, within)
  local by_start, kept = {}, {}
  for _, mark in ipairs(marks) do
    local key = key_of(mark.line, mark.from)
    by_start[key] = by_start[key] or {}
    table.insert(by_start[key], mark)
  end
  for _, found in ipairs(existing(buffer, namespace, within)) do
    local id, row, byte, details = found[1], found[2], found[3], found[4]
    local twin
    for _, mark in ipairs(by_start[key_of(row, byte)] or {}) do
      twin = twin or (not kept[mark] and is_same(details, row, mark) and mark)
    end
    if twin then
      kept[twin] = true
    elseif not within or details.end_row ~= row or viewport.overlaps(within, row, byte, details.end_col) then
      vim.api.nvim_buf_del_extmark(buffer, namespace, id)
    end
  end
  for _, mark in ipairs(marks) do
    if not kept[mark] then
      local options = vim.tbl_extend("error", mark.look, { end_col = mark.to, strict = false })
      vim.api.nvim_buf_set_extmark(buffer, namespace, mark.line, mark.from, options)
    end
  end
end

return M
