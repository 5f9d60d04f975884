-- Paints what semantic tokens cannot say, and the server sends with them: exact colours, swatches, and the cells of a
-- rectangle past a line's end.
local buffers = require("nestlight.buffers")
local columns = require("nestlight.columns")
local extmarks = require("nestlight.extmarks")
local highlights = require("nestlight.highlights")
local server = require("nestlight.server")
local swatches = require("nestlight.swatches")

local M = {}

local namespace = vim.api.nvim_create_namespace("nestlight.extras")
--- The buffers that may have marks. Any other costs nothing.
local marked = {}

local function add_text(marks, places, looks, byte_of, priority)
  for _, place in ipairs(places) do
    local line, group = place[1], highlights.exact(looks[place[4] + 1])
    if group then
      local look = { hl_group = group, priority = priority }
      marks[#marks + 1] = { line = line, from = byte_of(line, place[2]), to = byte_of(line, place[3]), look = look }
    end
  end
end

--- A line's cells are one virtual text, which starts where the line ends.
local function add_cells(marks, buffer, places, looks)
  -- The virtual text hides the mark that 'list' puts at a line's end, so it has its own.
  local eol = vim.wo.list and vim.opt.listchars:get().eol
  local mark, reached
  for _, place in ipairs(places) do
    local line, look = place[1], looks[place[4] + 1]
    if not mark or mark.line ~= line then
      local text = buffers.line(buffer, line)
      -- Below any other virtual text, such as a diagnostic's.
      local options = { virt_text = {}, virt_text_pos = "overlay", hl_mode = "combine", priority = 1 }
      mark, reached = { line = line, from = #text, to = #text, look = options }, vim.fn.strdisplaywidth((text:gsub("%z", "\n")))
    end
    local chunks, from = mark.look.virt_text, math.max(reached, place[2])
    if from < place[3] then
      if #chunks == 0 then
        marks[#marks + 1] = mark
        if eol and reached < from then
          chunks[1], reached = { eol, "NonText" }, reached + 1
        end
      end
      if reached < from then
        table.insert(chunks, { (" "):rep(from - reached) })
      end
      table.insert(chunks, { (" "):rep(place[3] - from), look.word and highlights.group_of(look.word) or highlights.exact(look) })
      reached = place[3]
    end
  end
end

--- What a request for tokens adds to its parameters.
function M.wanted(buffer, is_large)
  return { swatches = swatches.are_ours(buffer, is_large) }
end

--- `answers` are the results for ranges in order. With `within`, the marks outside those spans stay.
function M.paint(buffer, client, answers, within)
  local marks = {}
  for _, answer in ipairs(answers) do
    local extras = answer.extras
    if extras then
      local byte_of, above = columns.reader(buffer, client.offset_encoding), (vim.hl or vim.highlight).priorities.semantic_tokens
      add_text(marks, extras.colors, extras.looks, byte_of, above + 5)
      add_text(marks, extras.swatches, extras.looks, byte_of, above + 6)
      if #extras.cells > 0 then
        -- The width of a tab is the buffer's own.
        vim.api.nvim_buf_call(buffer, function()
          add_cells(marks, buffer, extras.cells, extras.looks)
        end)
      end
    end
  end
  if #marks > 0 or marked[buffer] then
    extmarks.replace(buffer, namespace, marks, within)
    marked[buffer] = (#marks > 0 or within ~= nil) or nil
  end
end

function M.has_marks(buffer)
  return marked[buffer] ~= nil
end

function M.clear(buffer)
  if marked[buffer] and vim.api.nvim_buf_is_valid(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
  marked[buffer] = nil
end

--- A small buffer's tokens are asked for by Neovim's own highlighter.
function M.adopt(client)
  server.wrap(client, "request", function(request, method, params, handler, buffer)
    if not (handler and buffer and buffer > 0 and vim.startswith(method, "textDocument/semanticTokens/full")) then
      return request(method, params, handler, buffer)
    end
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    return request(method, vim.tbl_extend("force", params, { extras = M.wanted(buffer, false) }), function(err, result, ...)
      if result and vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick then
        M.paint(buffer, client, { result })
      end
      return handler(err, result, ...)
    end, buffer)
  end)
end

return M
