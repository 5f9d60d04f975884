-- Shows matches and results while a command is typed. Neovim takes back what a preview does to the buffer, and tells
-- no server of it. A key never waits: it shows the last answer, and the preview runs again when the next has come.
local arguments = require("nestlight.arguments")
local buffers = require("nestlight.buffers")
local selection = require("nestlight.selection")
local server = require("nestlight.server")

local M = {}

--- A match that is partly on screen lies within so many lines of it.
local MARGIN_LINES = 50
local MOST_SHOWN = 500
--- Inserts the black hole register. The command line stays as it is, but counts as changed.
local NUDGE = vim.keycode("<C-R><C-R>_")

--- Of this command line: the `question` that is to be answered, whether a request `is_out`, and the places `found`.
local state = { found = {} }

local function near_screen(range)
  local near = selection.lines(math.max(1, vim.fn.line("w0") - MARGIN_LINES), math.min(vim.fn.line("$"), vim.fn.line("w$") + MARGIN_LINES))
  range = range or near
  local from = range.start.line >= near.start.line and range.start or near.start
  local to = range["end"].line <= near["end"].line and range["end"] or near["end"]
  return from.line <= to.line and { start = from, ["end"] = to } or nil
end

local function question_of(name, text, range)
  if name == "NestlightWrap" then
    return text ~= "" and { wrap = text, range = range or selection.lines(vim.fn.line("."), vim.fn.line(".")) } or nil
  end
  local pattern, template = text, nil
  if name ~= "NestlightSearch" then
    pattern, template = arguments.rewrite(text)
    -- The arrow is on its way.
    pattern = template and pattern or pattern:gsub(" ==?$", "")
  end
  range = near_screen(range)
  return pattern ~= "" and range and { pattern = pattern, template = template ~= "" and template or nil, range = range } or nil
end

--- The changes, or else the matches. An error means that the line is half typed.
local function find(question, client, buffer, on_found)
  local function send(command, more, on_result)
    local argument = vim.tbl_extend("force", question, { uri = vim.uri_from_bufnr(buffer) }, more)
    server.send(client, "workspace/executeCommand", { command = command, arguments = { argument } }, function(_, result)
      on_result(result or {})
    end, buffer)
  end
  if not question.template and not question.wrap then
    return send("nestlight.search", {}, on_found)
  end
  send("nestlight.rewrite", { preview = true, apply = false }, function(result)
    if next(result.changes or {}) or question.wrap then
      on_found(result.changes or {})
    else
      send("nestlight.search", {}, on_found)
    end
  end)
end

--- One request at a time, so that fast typing queues no work.
local function ask(own, client, buffer)
  local question = own.question
  own.is_out = true
  find(question, client, buffer, function(found)
    own.is_out = false
    if own ~= state or not own.question then
      return
    elseif own.question ~= question then
      return ask(own, client, buffer)
    end
    found = vim.list_slice(found, 1, MOST_SHOWN)
    if not vim.deep_equal(found, own.found) then
      own.found = found
      if vim.fn.getcmdtype() == ":" and vim.fn.wildmenumode() == 0 then
        vim.api.nvim_feedkeys(NUDGE, "in", false)
      end
    end
  end)
end

local function draw(found, namespace, encoding)
  local function place(position)
    return position.line, buffers.byte_of(buffers.line(0, position.line), position.character, encoding)
  end
  for index = #found, 1, -1 do
    local after = vim.bo.modifiable and found[index].after
    local row, column = place(found[index].range.start)
    local end_row, end_column = place(found[index].range["end"])
    if end_row >= vim.fn.line("$") then
      end_row, end_column = vim.fn.line("$") - 1, vim.fn.col({ vim.fn.line("$"), "$" }) - 1
    end
    if after then
      local lines = vim.split(after, "\n", { plain = true })
      vim.api.nvim_buf_set_text(0, row, column, end_row, end_column, lines)
      end_row, end_column = row + #lines - 1, (#lines == 1 and column or 0) + #lines[#lines]
    end
    local group = after and "NestlightPreviewResult" or "NestlightPreviewMatch"
    vim.api.nvim_buf_set_extmark(0, namespace, row, column, { end_row = end_row, end_col = end_column, hl_group = group, strict = false })
  end
end

--- The `preview` of the command `name`.
function M.show(name, options, namespace)
  local client, text = server.client(), options.args
  if name == "NestlightIn" then
    name, text = select(2, arguments.globs(text))
  end
  local question = client and name and name ~= "NestlightTodos" and question_of(name, text, selection.given(options)) or nil
  if not question then
    state.question, state.found = nil, {}
  elseif not vim.deep_equal(question, state.question) then
    state.question = question
    if not state.is_out then
      ask(state, client, vim.api.nvim_get_current_buf())
    end
  end
  -- The places are of an older text if another plugin has changed the buffer meanwhile.
  return #state.found > 0 and pcall(draw, state.found, namespace, client.offset_encoding) and 1 or 0
end

vim.api.nvim_create_autocmd("CmdlineLeave", {
  group = vim.api.nvim_create_augroup("nestlight.preview", { clear = true }),
  pattern = ":",
  callback = function()
    state = { found = {} }
  end,
})

return M
