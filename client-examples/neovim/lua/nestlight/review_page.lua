-- The text of a review. A row is `{ text, group, part?, item? }`: `part` is `{ from, to, group }` in bytes, and `item`
-- is the file, change or skip that the row stands for. A file and a change know the `line` of their first row.
local buffers = require("nestlight.buffers")

local M = {}

local KEYS = "x drop/restore  X whole file  <CR> jump  ]] [[ move  r refresh  a apply  q quit"
local namespace = vim.api.nvim_create_namespace("nestlight.review")

local function label(uri)
  return uri == buffers.UNNAMED and "[No Name]" or vim.fn.strtrans(vim.fn.fnamemodify(vim.uri_to_fname(uri), ":~:."))
end

function M.kept(changes)
  return vim.tbl_filter(function(change)
    return not change.is_dropped
  end, changes)
end

local function summary_row(review)
  local text = "%d of %d change(s) in %d file(s), %d skipped"
  return { text = text:format(#M.kept(review.changes), #review.changes, #review.files, #review.skipped), group = "Title" }
end

local function file_row(file)
  return { text = ("%s (%d of %d)"):format(label(file.uri), #M.kept(file.changes), #file.changes), group = "Directory", item = file }
end

local function change_rows(change)
  local rows = {}
  for _, side in ipairs({ { "-", change.before, "Before" }, { "+", change.after, "After" } }) do
    local lines = vim.split(change.lead .. side[2] .. change.trail, "\n", { plain = true })
    local count = #lines
    -- What follows the last line ending of whole lines is no line.
    for index = 1, lines[count] == "" and count - 1 or count do
      local margin = #rows > 0 and (" "):rep(11) or ("  [%s] %5d"):format(change.is_dropped and " " or "x", change.range.start.line + 1)
      local text = ("%s %s "):format(margin, side[1]) .. lines[index]
      local from = #text - #lines[index] + (index == 1 and #change.lead or 0)
      local part = { from, #text - (index == count and #change.trail or 0), "NestlightReview" .. side[3] }
      table.insert(rows, { text = text, item = change, group = change.is_dropped and "NestlightReviewDropped", part = not change.is_dropped and part })
    end
  end
  return rows
end

--- Puts rows in the place of the lines from `first` to `last`.
local function put(review, rows, first, last)
  local buffer = review.buffer
  vim.api.nvim_buf_clear_namespace(buffer, namespace, first - 1, last)
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, first - 1, last, false, vim.tbl_map(function(row)
    return row.text
  end, rows))
  vim.bo[buffer].modifiable, vim.bo[buffer].modified = false, false
  for index, row in ipairs(rows) do
    local part = row.part or (row.group and { 0, #row.text, row.group })
    if part then
      vim.api.nvim_buf_set_extmark(buffer, namespace, first + index - 2, part[1], { end_col = part[2], hl_group = part[3] })
    end
  end
end

--- Writes all of it, and notes in `review.rows` what each line stands for.
function M.write(review)
  local rows = { { text = vim.fn.strtrans(review.title), group = "Title" }, summary_row(review), { text = KEYS, group = "Comment" } }
  for _, file in ipairs(review.files) do
    vim.list_extend(rows, { { text = "" }, file_row(file) })
    file.line = #rows
    for _, change in ipairs(file.changes) do
      change.line = #rows + 1
      vim.list_extend(rows, change_rows(change))
    end
  end
  if #review.skipped > 0 then
    vim.list_extend(rows, { { text = "" }, { text = "Skipped", group = "WarningMsg" } })
  end
  for _, skip in ipairs(review.skipped) do
    local item = { uri = skip.uri, range = { start = { line = skip.line, character = 0 } } }
    table.insert(rows, { text = ("  %s:%d: %s"):format(label(skip.uri), skip.line + 1, (skip.reason:gsub("\n", " "))), item = item })
  end
  review.rows = rows
  put(review, rows, 1, -1)
end

--- Writes again only what dropping or restoring these changes has changed, as a review may have thousands.
function M.update(review, changes)
  local files = {}
  for _, change in ipairs(changes) do
    local rows = change_rows(change)
    put(review, rows, change.line, change.line + #rows - 1)
    files[change.file] = true
  end
  for file in pairs(files) do
    put(review, { file_row(file) }, file.line, file.line)
  end
  put(review, { summary_row(review) }, 2, 2)
end

return M
