-- The counts of tags, for a status line. Nothing is asked of the server until a status line asks for them.
local server = require("nestlight.server")

local M = {}

local PAUSE_MS = 300
--- By buffer: the `text` to show, and the `tick` that it was last wanted for.
local known = {}
local due = {}
local timer = assert(vim.uv.new_timer())

local function count(buffer, client)
  local params = { command = "nestlight.tags", arguments = { { uri = vim.uri_from_bufnr(buffer) } } }
  server.send(client, "workspace/executeCommand", params, function(_, tags)
    local text = table.concat(vim.tbl_map(function(tag)
      return ("%s %d"):format(tag.label, tag.count)
    end, tags or {}), " ")
    if tags and known[buffer].text ~= text then
      known[buffer].text = text
      vim.cmd("redrawstatus!")
    end
  end, buffer)
end

local function count_due()
  for buffer in pairs(due) do
    local client = vim.api.nvim_buf_is_loaded(buffer) and server.client(buffer)
    if client then
      count(buffer, client)
    end
  end
  due = {}
end

local function want(buffer)
  due[buffer] = true
  timer:start(PAUSE_MS, 0, vim.schedule_wrap(count_due))
end

--- Such as "TODO 3 FIXME 1". It never waits, so it follows a change by a moment.
function M.text(buffer)
  buffer = buffer and buffer ~= 0 and buffer or vim.api.nvim_get_current_buf()
  known[buffer] = known[buffer] or { text = "" }
  local tick = vim.api.nvim_buf_get_changedtick(buffer)
  if known[buffer].tick ~= tick then
    known[buffer].tick = tick
    want(buffer)
  end
  return known[buffer].text
end

--- For when the server has attached, or its rules have changed.
function M.recount()
  vim.tbl_map(want, vim.tbl_keys(known))
end

return M
