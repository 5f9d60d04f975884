-- Every way in which nestlight changes text leads through the check in edit.lua.
local edit = require("nestlight.edit")
local server = require("nestlight.server")

local M = {}

--- Runs `nestlight.rewrite` for a buffer or, with `workspace` in the argument, for its project.
function M.run(argument, buffer, on_applied)
  server.execute_in_scope("rewrite", vim.tbl_extend("force", argument, { apply = false }), buffer, function(result, client)
    if not result.edit or edit.apply(result.edit, client) then
      if result.undo then
        require("nestlight.undo").remember(result, client)
      end
      if on_applied then
        on_applied()
      end
      vim.notify(("nestlight: %d rewritten in %d file(s), %d skipped"):format(result.rewritten, result.files, #result.skipped))
    end
  end)
end

--- Neovim would apply an action's edit to whatever the buffer holds when the user has chosen. A command comes to us.
local function as_command(action)
  if action.edit then
    action.command = { title = action.title, command = "nestlight.applyEdit", arguments = { { edit = action.edit } } }
    action.edit, action.data = nil, nil
  end
  return action
end

function M.adopt(client)
  client.commands["nestlight.rewrite"] = function(command, context)
    local argument, wish = command.arguments[1], vim.g.nestlight_review_actions
    if argument.review == true or (argument.workspace and wish and wish ~= 0) then
      require("nestlight.review").open(command.title, argument, context.bufnr)
    else
      M.run(argument, context.bufnr)
    end
  end
  client.commands["nestlight.applyEdit"] = function(command)
    edit.apply(command.arguments[1].edit, client)
  end
  client.handlers["workspace/applyEdit"] = function(_, params)
    return { applied = edit.apply(params.edit, client) }
  end
  server.filter_results(client, {
    ["codeAction/resolve"] = as_command,
    ["textDocument/codeAction"] = function(actions)
      return vim.tbl_map(as_command, actions)
    end,
  })
end

return M
