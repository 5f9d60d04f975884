-- How a token looks: the extmarks that Neovim's own highlighter gives it, and those that this plugin adds.
local columns = require("nestlight.columns")
local highlights = require("nestlight.highlights")
local styles = require("nestlight.styles")

local M = {}

local function priority(above)
  return (vim.hl or vim.highlight).priorities.semantic_tokens + above
end

local function neovims_looks(token, filetype)
  local looks = { { hl_group = ("@lsp.type.%s.%s"):format(token.type, filetype), priority = priority(0) } }
  for word in pairs(token.modifiers) do
    table.insert(looks, { hl_group = ("@lsp.mod.%s.%s"):format(word, filetype), priority = priority(1) })
    table.insert(looks, { hl_group = ("@lsp.typemod.%s.%s.%s"):format(token.type, word, filetype), priority = priority(2) })
  end
  return looks
end

local function own_looks(token)
  local looks = {}
  if token.type ~= "plain" then
    -- Above the main server's tokens: a rule that the user wrote is the more specific wish.
    table.insert(looks, { hl_group = highlights.group_of(token.type), priority = priority(3) })
    -- And a background that a rule asks for goes above the one that keeps a tag legible.
    for _, word in ipairs(styles.backgrounds) do
      if token.modifiers[word] then
        table.insert(looks, { hl_group = "@lsp.mod." .. word, priority = priority(4) })
      end
    end
  end
  if token.modifiers.conceal then
    table.insert(looks, { conceal = "" })
  end
  if token.modifiers.nospell then
    table.insert(looks, { spell = false })
  end
  return looks
end

local function raise_conceallevel(buffer)
  if vim.b[buffer].nestlight_conceals then
    return
  end
  vim.b[buffer].nestlight_conceals = true
  vim.schedule(function()
    for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
      vim.wo[window][0].conceallevel = math.max(2, vim.wo[window].conceallevel)
    end
  end)
end

local function decode(legend, type, bits)
  local token = { type = legend.tokenTypes[type + 1], modifiers = {} }
  for index, word in ipairs(legend.tokenModifiers) do
    token.modifiers[word] = math.floor(bits / 2 ^ (index - 1)) % 2 == 1 or nil
  end
  return token
end

--- The marks for `nestlight.extmarks` that paint these answers, which are for ranges in order.
function M.marks(buffer, client, answers)
  local legend = client.server_capabilities.semanticTokensProvider.legend
  local byte_of, marks, looks_by_style = columns.reader(buffer, client.offset_encoding), {}, {}
  local last_line, last_start
  for _, answer in ipairs(answers) do
    local data, line, start = answer.data, 0, 0
    for at = 1, #data, 5 do
      line, start = line + data[at], (data[at] == 0 and start or 0) + data[at + 1]
      local style = data[at + 4] * #legend.tokenTypes + data[at + 3]
      if not looks_by_style[style] then
        local token = decode(legend, data[at + 3], data[at + 4])
        looks_by_style[style] = vim.list_extend(neovims_looks(token, vim.bo[buffer].filetype), own_looks(token))
        if token.modifiers.conceal then
          raise_conceallevel(buffer)
        end
      end
      -- A long token is in the answer for each range that it reaches.
      if line ~= last_line or start ~= last_start then
        local from, to = byte_of(line, start), byte_of(line, start + data[at + 2])
        for _, look in ipairs(looks_by_style[style]) do
          marks[#marks + 1] = { line = line, from = from, to = to, look = look }
        end
      end
      last_line, last_start = line, start
    end
  end
  return marks
end

--- Neovim clears a client's own namespace with each new set of tokens, so marks put there never go stale.
function M.neovims_namespace(client_id)
  for name, id in pairs(vim.api.nvim_get_namespaces()) do
    if name:match("semantic_tokens:" .. client_id .. "$") then
      return id
    end
  end
end

function M.activate(group)
  local namespaces = {}
  vim.api.nvim_create_autocmd("LspTokenUpdate", {
    group = group,
    callback = function(event)
      local token, client = event.data.token, vim.lsp.get_client_by_id(event.data.client_id)
      if not client or client.name ~= "nestlight" then
        return
      end
      namespaces[client.id] = namespaces[client.id] or M.neovims_namespace(client.id)
      for _, look in ipairs(namespaces[client.id] and own_looks(token) or {}) do
        look.end_col, look.strict = token.end_col, false
        vim.api.nvim_buf_set_extmark(event.buf, namespaces[client.id], token.line, token.start_col, look)
      end
      if token.modifiers.conceal then
        raise_conceallevel(event.buf)
      end
    end,
  })
end

return M
