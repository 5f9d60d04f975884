local arguments = require("nestlight.arguments")
local buffers = require("nestlight.buffers")
local selection = require("nestlight.selection")
local server = require("nestlight.server")
local settings = require("nestlight.settings")

local M = {}

local command = vim.api.nvim_create_user_command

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

--- The part of an argument that says where. Nil, after a message, if the command line says two things.
local function scope_of(options)
  local range = selection.given(options)
  if range and options.bang then
    vim.notify("nestlight: a range is for this buffer, and ! for the project; give one of them", vim.log.levels.WARN)
    return nil
  end
  return { range = range, workspace = options.bang or nil }
end

local function rewrite(text, scope, reviews)
  local buffer = vim.api.nvim_get_current_buf()
  local given, given_template = arguments.rewrite(text)
  ask("Pattern: ", given, function(pattern)
    local function run(template)
      local argument = vim.tbl_extend("error", scope, { pattern = pattern, template = template })
      -- No preview has shown what was typed at a prompt.
      if reviews or (scope.workspace and not given_template) then
        require("nestlight.review").open(pattern .. " ==> " .. template, argument, buffer)
      else
        require("nestlight.rewrite").run(argument, buffer)
      end
    end
    if given_template then
      run(given_template)
    else
      ask("Template: ", nil, run)
    end
  end)
end

--- The commands that work on a range, a buffer or a project. Each takes its arguments and a scope.
local SCOPED = { NestlightRewrite = rewrite }

function SCOPED.NestlightReview(text, scope)
  rewrite(text, scope, true)
end

function SCOPED.NestlightSearch(text, scope)
  local buffer = vim.api.nvim_get_current_buf()
  ask("Pattern: ", text, function(pattern)
    list(pattern, vim.tbl_extend("error", scope, { pattern = pattern }), buffer)
  end)
end

function SCOPED.NestlightTodos(_, scope)
  list("Tags", vim.tbl_extend("error", scope, { tags = true }), vim.api.nvim_get_current_buf())
end

local function in_globs(options)
  local globs, name, text = arguments.globs(options.args)
  if not globs or #globs == 0 then
    return vim.notify("nestlight: give globs, and then one of " .. table.concat(arguments.TAKE_GLOBS, ", "), vim.log.levels.WARN)
  end
  SCOPED[name](text, { workspace = true, globs = globs })
end

local function wrap(options)
  local buffer, line = vim.api.nvim_get_current_buf(), vim.fn.line(".")
  local range = selection.given(options) or selection.active() or selection.lines(line, line)
  selection.leave()
  ask("Template: ", options.args, function(template)
    if template ~= "" then
      require("nestlight.rewrite").run({ wrap = template, range = range }, buffer)
    end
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

local function preview_of(name)
  return function(options, namespace)
    return require("nestlight.preview").show(name, options, namespace)
  end
end

local function add_scoped(name, nargs, desc)
  command(name, function(options)
    local scope = scope_of(options)
    if scope then
      SCOPED[name](options.args, scope)
    end
  end, { nargs = nargs, bang = true, range = true, preview = nargs ~= 0 and preview_of(name) or nil, desc = desc .. "; with ! in the project" })
end

function M.activate(group)
  vim.api.nvim_create_autocmd("CmdlineLeave", { group = group, pattern = ":", callback = selection.note_command_line })
  add_scoped("NestlightRewrite", "?", "PATTERN ==> TEMPLATE")
  add_scoped("NestlightReview", "?", "Review PATTERN ==> TEMPLATE")
  add_scoped("NestlightSearch", "?", "List a pattern's matches")
  add_scoped("NestlightTodos", 0, "List the tags")
  command("NestlightIn", in_globs, {
    nargs = 1,
    complete = arguments.completer(arguments.TAKE_GLOBS),
    preview = preview_of("NestlightIn"),
    desc = "GLOB... COMMAND: run it on those files of the project",
  })
  command("NestlightWrap", wrap, { nargs = "?", range = true, preview = preview_of("NestlightWrap"), desc = "Put the selection at :[0] of TEMPLATE" })
  command("NestlightUndo", function(options)
    require("nestlight.undo").undo(options.bang)
  end, { bang = true, bar = true, desc = "Undo the last rewrite in all of its files; with ! only forget it" })
  command("NestlightMark", function(options)
    settings.toggle_mark(options.args ~= "" and options.args or vim.fn.expand("<cword>"))
  end, { nargs = "?", desc = "Mark or unmark the word under the cursor" })
  command("NestlightUnmarkAll", settings.clear_marks, { desc = "Unmark every word" })
  command("NestlightExplain", explain, { desc = "Say why the character under the cursor has its colour" })
  command("NestlightFolds", folds, { desc = "Make this window's folds from nestlight's" })
  command("NestlightOccurrences", function(options)
    require("nestlight.occurrences").toggle(options.args)
  end, { nargs = "?", complete = arguments.completer({ "buffer" }), desc = "Turn the word's occurrences on or off" })
end

return M
