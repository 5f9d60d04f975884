local buffers = require("nestlight.buffers")
local server = require("nestlight.server")
local settings = require("nestlight.settings")

local M = {}

local function ask(prompt, given, on_answer)
  if given and given ~= "" then
    return on_answer(given)
  end
  vim.ui.input({ prompt = prompt }, function(answer)
    if answer then
      on_answer(answer)
    end
  end)
end

local function quickfix_items(locations, client)
  local unnamed = buffers.unnamed_of(client)
  local named = vim.tbl_filter(function(location)
    return location.uri ~= buffers.UNNAMED
  end, locations)
  local items = vim.lsp.util.locations_to_items(named, client.offset_encoding)
  -- For these, Neovim would look for a file with no name.
  for _, location in ipairs(unnamed and locations or {}) do
    if location.uri == buffers.UNNAMED then
      local from = location.range.start
      local text = buffers.line(unnamed, from.line)
      local column = buffers.byte_of(text, from.character, client.offset_encoding) + 1
      table.insert(items, { bufnr = unnamed, lnum = from.line + 1, col = column, text = text })
    end
  end
  return items
end

local function list(title, argument, buffer)
  server.execute_in_scope("search", argument, buffer, function(locations, client)
    vim.fn.setqflist({}, " ", { title = title, items = quickfix_items(locations, client) })
    if #locations == 0 then
      vim.notify("nestlight: nothing matched")
    end
    vim.cmd.cwindow()
  end)
end

local function rewrite(options)
  local buffer = vim.api.nvim_get_current_buf()
  local given, template = options.args:match("^(.-) ==> ?(.*)$")
  ask("Pattern: ", given or options.args, function(pattern)
    local function run(text)
      require("nestlight.rewrite").run({ pattern = pattern, template = text, workspace = options.bang or nil }, buffer)
    end
    if template then
      run(template)
    else
      ask("Template: ", nil, run)
    end
  end)
end

local function search(options)
  local buffer = vim.api.nvim_get_current_buf()
  ask("Pattern: ", options.args, function(pattern)
    list(pattern, { pattern = pattern, workspace = options.bang or nil }, buffer)
  end)
end

local function explain()
  local client = server.client()
  local params = vim.lsp.util.make_position_params(0, client and client.offset_encoding or "utf-16")
  server.execute("explain", { uri = params.textDocument.uri, position = params.position }, function(lines)
    vim.notify(table.concat(lines, "\n"))
  end)
end

local function folds()
  local window = vim.api.nvim_get_current_win()
  server.request("textDocument/foldingRange", { textDocument = { uri = vim.uri_from_bufnr(0) } }, function(ranges)
    vim.api.nvim_win_call(window, function()
      vim.wo.foldmethod = "manual"
      vim.cmd("normal! zE")
      for index = #(ranges or {}), 1, -1 do
        vim.cmd(("%d,%dfold"):format(ranges[index].startLine + 1, ranges[index].endLine + 1))
      end
      vim.cmd("normal! zR")
    end)
  end)
end

function M.activate()
  local command = vim.api.nvim_create_user_command
  command("NestlightRewrite", rewrite, { nargs = "?", bang = true, desc = "PATTERN ==> TEMPLATE; with ! in the project" })
  command("NestlightSearch", search, { nargs = "?", bang = true, desc = "List a pattern's matches; with ! in the project" })
  command("NestlightTodos", function(options)
    list("Tags", { rule = { "todo", "fixme" }, workspace = options.bang or nil }, vim.api.nvim_get_current_buf())
  end, { bang = true, desc = "List the TODO and FIXME tags; with ! in the project" })
  command("NestlightMark", function(options)
    settings.toggle_mark(options.args ~= "" and options.args or vim.fn.expand("<cword>"))
  end, { nargs = "?", desc = "Mark or unmark the word under the cursor" })
  command("NestlightUnmarkAll", settings.clear_marks, { desc = "Unmark every word" })
  command("NestlightExplain", explain, { desc = "Say why the character under the cursor has its colour" })
  command("NestlightFolds", folds, { desc = "Make this window's folds from nestlight's" })
  command("NestlightOccurrences", require("nestlight.occurrences").toggle, { desc = "Turn the word's occurrences on or off" })
end

return M
