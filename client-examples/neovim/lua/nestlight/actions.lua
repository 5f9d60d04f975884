-- Asks for actions by name, which finds the innermost one around the cursor.
local edit = require("nestlight.edit")
local selection = require("nestlight.selection")
local server = require("nestlight.server")

local M = {}

local function ask(only, range, on_actions)
  local buffer = vim.api.nvim_get_current_buf()
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, range = range or selection.active() or selection.cursor() }
  params.context = { diagnostics = {}, only = only, triggerKind = vim.lsp.protocol.CodeActionTriggerKind.Invoked }
  selection.leave()
  server.request("textDocument/codeAction", params, function(actions, client)
    on_actions(actions or {}, client, buffer)
  end, buffer)
end

local function perform(action, client, buffer)
  if action.edit then
    edit.apply(action.edit, client)
  elseif action.command then
    client.commands[action.command.command](action.command, { bufnr = buffer })
  elseif action.data then
    server.request("codeAction/resolve", action, function(resolved)
      resolved.data = nil
      perform(resolved, client, buffer)
    end, buffer)
  end
end

--- Runs the action with this id or kind. With none, or with a family such as `quickfix`, there is a menu.
function M.run(name, range)
  local only = name ~= "" and { name, "refactor.rewrite." .. name, "quickfix." .. name } or nil
  ask(only, range, function(actions, client, buffer)
    local named = vim.iter(actions):find(function(action)
      return vim.list_contains(only or {}, action.kind)
    end)
    if named then
      return perform(named, client, buffer)
    elseif #actions == 0 then
      return vim.notify("nestlight: no action here")
    end
    local function title_of(action)
      return action.title
    end
    vim.ui.select(actions, { prompt = "nestlight:", format_item = title_of }, function(action)
      return action and perform(action, client, buffer)
    end)
  end)
end

function M.review_repeat(in_project)
  ask({ "refactor.rewrite.repeat-edit." .. (in_project and "workspace" or "file") }, nil, function(actions, _, buffer)
    if #actions == 0 then
      return vim.notify("nestlight: nothing to repeat: this line has no unsaved edit that fits another place")
    end
    require("nestlight.review").open(actions[1].title, actions[1].command.arguments[1], buffer)
  end)
end

return M
