-- Moves the cursor and the selection. Each waits for its answer, so that it works in a macro and after an operator.
local selection = require("nestlight.selection")
local server = require("nestlight.server")

local M = {}

--- The selection that growing or shrinking left, and where the cursor was before the first step.
local grown = {}

--- Whether the server answered, and with what.
local function answer(command, argument)
  local found
  local is_answered = server.wait_for(function()
    server.execute(command, vim.tbl_extend("error", argument, { uri = vim.uri_from_bufnr(0) }), function(result)
      found = result
    end)
  end)
  return is_answered, found
end

local function say(text)
  vim.api.nvim_echo({ { "nestlight: " .. text } }, false, {})
end

--- Goes to a "tag", "occurrence", "mark" or "partner". A negative count goes back.
function M.go(to, count)
  local argument = { position = selection.cursor().start, to = to, count = count }
  if to == "mark" then
    argument.to, argument.rule = "rule", require("nestlight.settings").mark_rules()
    if #argument.rule == 0 then
      return say("no word is marked")
    end
  end
  local is_answered, found = answer("move", argument)
  if not found then
    return is_answered and say(("no %s to go to"):format(to))
  elseif found.wrapped and to ~= "partner" and not vim.o.wrapscan then
    return say(("no further %s, and 'wrapscan' is off"):format(to))
  end
  vim.cmd("normal! m'")
  selection.go(found.range.start)
  vim.cmd("normal! zv")
  if to ~= "partner" then
    say(("%s %d of %d%s"):format(to, found.index, found.total, found.wrapped and ", wrapped" or ""))
  end
end

--- Grows the selection, or `given` in its place. A negative count shrinks it.
function M.grow(count, given)
  local range, buffer = given or selection.active() or selection.cursor(), vim.api.nvim_get_current_buf()
  local goes_on = vim.deep_equal(grown.left, { buffer, vim.b.changedtick, range })
  local origin = goes_on and grown.origin or range.start
  local _, found = answer("select", { range = range, position = origin, count = count })
  found = found or given
  if found and vim.deep_equal(found.start, found["end"]) then
    selection.leave()
    selection.go(found.start)
  elseif found then
    selection.select(found)
    grown = { origin = origin, left = { buffer, vim.b.changedtick, selection.active() } }
  end
end

return M
