local server = require("nestlight.server")
local settings = require("nestlight.settings")

local M = {}

local function execute(command, argument, on_result)
  server.request("workspace/executeCommand", { command = "nestlight." .. command, arguments = { argument } }, on_result)
end

--- With a bang a command is about the project, and otherwise about this buffer.
local function scoped(argument, bang)
  return vim.tbl_extend("force", argument, bang and { workspace = true } or { uri = vim.uri_from_bufnr(0) })
end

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

local function list(title, argument)
  execute("search", argument, function(locations, client)
    vim.fn.setqflist({}, " ", { title = title, items = vim.lsp.util.locations_to_items(locations, client.offset_encoding) })
    if #locations == 0 then
      vim.notify("nestlight: nothing matched")
    end
    vim.cmd.cwindow()
  end)
end

local function rewrite(options)
  local given, template = options.args:match("^(.-) ==> ?(.*)$")
  ask("Pattern: ", given or options.args, function(pattern)
    local function run(text)
      execute("rewrite", scoped({ pattern = pattern, template = text }, options.bang), function(result)
        vim.notify(("nestlight: %d rewritten in %d file(s), %d skipped"):format(result.rewritten, result.files, #result.skipped))
      end)
    end
    if template then
      run(template)
    else
      ask("Template: ", nil, run)
    end
  end)
end

local function search(options)
  ask("Pattern: ", options.args, function(pattern)
    list(pattern, scoped({ pattern = pattern }, options.bang))
  end)
end

local function explain()
  local client = server.client()
  local params = vim.lsp.util.make_position_params(0, client and client.offset_encoding or "utf-16")
  execute("explain", { uri = params.textDocument.uri, position = params.position }, function(lines)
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
    list("Tags", scoped({ rule = { "todo", "fixme" } }, options.bang))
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
