-- Shows a rewrite's changes, and applies those that the user keeps. The server builds that edit anew, as neighbouring
-- changes may share a comma, and refuses if a file is no longer what was shown.
local buffers = require("nestlight.buffers")
local page = require("nestlight.review_page")
local selection = require("nestlight.selection")
local server = require("nestlight.server")

local M = {}

local NAME = "nestlight://review"
local current = {}

local function is_open(review)
  return review.buffer and vim.api.nvim_buf_is_valid(review.buffer)
end

local function close(review)
  if is_open(review) then
    local is_in_it = vim.api.nvim_get_current_buf() == review.buffer
    vim.api.nvim_buf_delete(review.buffer, { force = true })
    if is_in_it then
      vim.fn.win_gotoid(review.window)
    end
  end
end

--- What a change is known by after a refresh, when its place and id may be others.
local function look_of(change)
  return table.concat({ change.uri, change.lead, change.before, change.after, change.trail }, "\0")
end

local function take(review, result)
  local dropped = {}
  for _, change in ipairs(review.changes or {}) do
    dropped[look_of(change)] = dropped[look_of(change)] or change.is_dropped
  end
  review.changes, review.skipped, review.files = result.changes, result.skipped, {}
  for _, change in ipairs(review.changes) do
    if (review.files[#review.files] or {}).uri ~= change.uri then
      table.insert(review.files, { uri = change.uri, range = change.range, changes = {} })
    end
    change.file, change.is_dropped = review.files[#review.files], dropped[look_of(change)]
    table.insert(change.file.changes, change)
  end
  page.write(review)
end

local function ask(review, on_result)
  server.execute_in_scope("rewrite", vim.tbl_extend("force", review.argument, { preview = true }), review.source, on_result)
end

--- Drops the changes under the cursor or the selection, or restores them if all are dropped.
local function toggle(review, takes_file)
  local first, last, changes = vim.fn.line("v"), vim.fn.line("."), {}
  selection.leave()
  local seen = {}
  for line = math.min(first, last), math.max(first, last) do
    local item = review.rows[line].item or {}
    item = takes_file and item.file or item
    -- A selection that runs over a file's name means only the changes in it.
    if not seen[item] and (item.file or takes_file or first == last) then
      seen[item] = true
      vim.list_extend(changes, item.changes or { item.file and item })
    end
  end
  local drops, view = #page.kept(changes) > 0, vim.fn.winsaveview()
  for _, change in ipairs(changes) do
    change.is_dropped = drops
  end
  page.update(review, changes)
  vim.fn.winrestview(view)
end

local function jump(review)
  local item = review.rows[vim.fn.line(".")].item
  if not item then
    return
  end
  local buffer = item.uri == buffers.UNNAMED and buffers.unnamed_of(review.client) or vim.uri_to_bufnr(item.uri)
  if review.window == vim.api.nvim_get_current_win() or vim.fn.win_gotoid(review.window) == 0 then
    vim.cmd("aboveleft split")
    review.window = vim.api.nvim_get_current_win()
  end
  vim.cmd("normal! m'")
  vim.cmd("hide buffer " .. buffer)
  vim.bo.buflisted = true
  selection.go(item.range.start, review.client.offset_encoding)
  vim.cmd("normal! zv")
end

local function step(flags, count)
  for _ = 1, count do
    vim.fn.search([[^  \[\zs[ x]\] ]], flags)
  end
end

local function apply(review)
  local chosen = vim.tbl_map(function(change)
    return { uri = change.uri, id = change.id }
  end, page.kept(review.changes))
  if #chosen == 0 then
    return vim.notify("nestlight: no change is left to apply")
  end
  require("nestlight.rewrite").run(vim.tbl_extend("force", review.argument, { chosen = chosen }), review.source, function()
    close(review)
  end)
end

local function refresh(review)
  ask(review, function(result)
    if is_open(review) then
      take(review, result)
    end
  end)
end

local function make_window(review)
  review.window, review.buffer = vim.api.nvim_get_current_win(), vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_name(review.buffer, NAME)
  vim.cmd("botright sbuffer " .. review.buffer)
  vim.cmd("setlocal bufhidden=wipe undolevels=-1 nomodeline nowrap nonumber norelativenumber nospell nolist nofoldenable")
  local function map(modes, key, desc, action, argument)
    vim.keymap.set(modes, key, function()
      action(review, argument)
    end, { buffer = true, nowait = true, desc = desc })
  end
  map({ "n", "x" }, "x", "Drop or restore the change", toggle, false)
  map({ "n", "x" }, "X", "Drop or restore the file", toggle, true)
  map("n", "<CR>", "Jump to the change", jump)
  map("n", "r", "Look again", refresh)
  map("n", "a", "Apply the kept changes", apply)
  map("n", "q", "Quit the review", close)
  for key, flags in pairs({ ["]]"] = "W", ["[["] = "bW" }) do
    map("n", key, "Go to another change", function()
      step(flags, vim.v.count1)
    end)
  end
  vim.bo.filetype = "nestlight-review"
end

--- Reviews what `nestlight.rewrite` would do with this argument, for a buffer or its project.
function M.open(title, argument, buffer)
  local review = { title = title, argument = argument, source = buffer }
  ask(review, function(result, client)
    if #result.changes + #result.skipped == 0 then
      return vim.notify("nestlight: nothing matched")
    end
    close(current)
    current, review.client = review, client
    local has_moved_on = vim.fn.mode() ~= "n"
    make_window(review)
    take(review, result)
    step("W", 1)
    -- Keys that are meant for the text must not drop or apply anything.
    if has_moved_on then
      vim.fn.win_gotoid(review.window)
    end
  end)
end

return M
