-- The commands that move or act at the cursor, and their <Plug> maps. No key is taken.
local arguments = require("nestlight.arguments")
local selection = require("nestlight.selection")
local server = require("nestlight.server")

local M = {}

local MAPPED_ACTIONS = { "split-list", "join-list", "swap-items", "remove-item", "keep-item", "unwrap-block", "remove-parentheses" }
local OTHER_ACTIONS = { "unwrap-call", "at-to-index", "index-to-at", "remove-comments", "repeat-edit.file", "repeat-edit.workspace" }

local command = vim.api.nvim_create_user_command

local function plug(modes, name, desc, action)
  vim.keymap.set(modes, ("<Plug>(nestlight-%s)"):format(name), action, { desc = desc })
end

local function add_move(name, map, modes, to, sign)
  local desc = "Go to the " .. map:gsub("-", " ")
  command("Nestlight" .. name, function(options)
    require("nestlight.move").go(to, sign * math.max(1, options.count))
  end, { count = 1, bar = true, desc = desc })
  plug(modes, map, desc, function()
    require("nestlight.move").go(to, sign * vim.v.count1)
  end)
end

local function add_growth(name, sign)
  local desc = name .. " the selection"
  command("Nestlight" .. name, function(options)
    require("nestlight.move").grow(sign * math.max(1, vim.fn.str2nr(options.args)), selection.given(options))
  end, { range = true, nargs = "?", bar = true, desc = desc })
  plug({ "n", "x" }, name:lower(), desc, function()
    require("nestlight.move").grow(sign * vim.v.count1)
  end)
end

local function add_actions()
  command("NestlightAction", function(options)
    require("nestlight.actions").run(vim.trim(options.args), selection.given(options))
  end, {
    range = true,
    nargs = "?",
    complete = arguments.completer(vim.fn.sort(vim.list_extend({ unpack(MAPPED_ACTIONS) }, OTHER_ACTIONS))),
    desc = "Run the action with this id or kind, or choose one",
  })
  for _, id in ipairs(MAPPED_ACTIONS) do
    plug({ "n", "x" }, id, "Run the action " .. id, function()
      server.wait_for(function()
        require("nestlight.actions").run(id)
      end)
    end)
  end
  command("NestlightRepeat", function(options)
    require("nestlight.actions").review_repeat(options.bang)
  end, { bang = true, bar = true, desc = "Review this line's edit at the other places; with ! in the project" })
  plug("n", "repeat", "Repeat this edit in the file", "<Cmd>NestlightRepeat<CR>")
  plug("n", "repeat-project", "Repeat this edit in the project", "<Cmd>NestlightRepeat!<CR>")
end

function M.activate()
  for _, name in ipairs({ "Tag", "Occurrence", "Mark" }) do
    add_move("Next" .. name, "next-" .. name:lower(), { "n", "x", "o" }, name:lower(), 1)
    add_move("Previous" .. name, "previous-" .. name:lower(), { "n", "x", "o" }, name:lower(), -1)
  end
  add_move("Partner", "partner", { "n", "x" }, "partner", 1)
  add_growth("Grow", 1)
  add_growth("Shrink", -1)
  add_actions()
end

return M
