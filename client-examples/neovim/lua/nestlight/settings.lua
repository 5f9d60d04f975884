-- What lasts lives in the editor, and reaches the stateless server as settings.
local server = require("nestlight.server")
local styles = require("nestlight.styles")

local M = {}

local MARK_RULE = "marked-word-"
local EMBEDDING = { markdown = true, html = true, rmd = true, quarto = true }

--- The marked words, each at the index of its background.
local marks = {}
--- Globs of the files whose embedded code Neovim's own tree-sitter highlighter paints.
local self_painted = {}
local users_settings = setmetatable({}, { __mode = "k" })

local function send(client)
  users_settings[client] = users_settings[client] or vim.deepcopy(client.settings.nestlight or {})
  local settings = vim.deepcopy(users_settings[client])
  settings.rules = settings.rules or {}
  for index, word in vim.spairs(marks) do
    local style = styles.backgrounds[(index - 1) % #styles.backgrounds + 1]
    table.insert(settings.rules, { id = MARK_RULE .. index, words = { word }, style = style, priority = 100 })
  end
  if next(self_painted) then
    table.insert(settings.rules, { id = "embedded-code", notFiles = vim.tbl_keys(self_painted) })
  end
  client.settings.nestlight = settings
  server.call(client, "notify", "workspace/didChangeConfiguration", { settings = client.settings })
end

local function send_to_all()
  vim.tbl_map(send, vim.lsp.get_clients({ name = "nestlight" }))
end

--- Gives a word a background of its own, or takes it away again.
function M.toggle_mark(word)
  local index = 1
  for at, marked in pairs(marks) do
    if marked == word then
      marks[at] = nil
      return send_to_all()
    end
  end
  while marks[index] do
    index = index + 1
  end
  marks[index] = word ~= "" and word or nil
  send_to_all()
end

function M.mark_rules()
  return vim.tbl_map(function(index)
    return MARK_RULE .. index
  end, vim.tbl_keys(marks))
end

function M.clear_marks()
  marks = {}
  send_to_all()
end

function M.activate(group)
  vim.api.nvim_create_autocmd("LspAttach", {
    group = group,
    callback = function(event)
      local client = vim.lsp.get_client_by_id(event.data.client_id)
      if not client or client.name ~= "nestlight" then
        return
      end
      local glob = "*" .. (vim.api.nvim_buf_get_name(event.buf):match("%.%w+$") or ".md")
      if vim.b[event.buf].ts_highlight and EMBEDDING[vim.bo[event.buf].filetype] and not self_painted[glob] then
        self_painted[glob] = true
        send_to_all()
      elseif not users_settings[client] and (next(marks) or next(self_painted)) then
        send(client)
      end
    end,
  })
end

return M
