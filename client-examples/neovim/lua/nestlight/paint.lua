-- Paints large buffers, by asking for what is on screen. Neovim's own highlighter, which keeps the small ones, decodes
-- every token of a buffer after each change, and measures the whole line for each.
local columns = require("nestlight.columns")
local extmarks = require("nestlight.extmarks")
local extras = require("nestlight.extras")
local server = require("nestlight.server")
local swatches = require("nestlight.swatches")
local tokens = require("nestlight.tokens")
local viewport = require("nestlight.viewport")

local M = {}

local LARGE_BYTES = 50000
local PAUSE_MS = 40
local MARGIN = { lines = 40, cells = 500 }
local namespace = vim.api.nvim_create_namespace("nestlight.tokens")
local timer = assert(vim.uv.new_timer())

---@class nestlight.Painting
---@field client vim.lsp.Client
---@field is_large boolean Once a buffer is large, it stays so.
---@field version integer Counts changes of the text.
---@field turn integer Counts requests.
---@field painted_turn integer
---@field kept table The spans that have marks, perhaps of an older text.
---@field fresh table? The spans that were asked for since the last change or refresh.

---@type table<integer, nestlight.Painting>
local paintings = {}

local function is_large(buffer, first, last)
  return vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) > LARGE_BYTES
    or vim.iter(vim.api.nvim_buf_get_lines(buffer, first, last, false)):any(function(line)
      return #line > viewport.LONG_LINE
    end)
end

--- The user's ways to turn off Neovim's highlighter hold for ours.
local function is_enabled(buffer, client)
  local asks = vim.lsp.semantic_tokens.is_enabled
  return client.server_capabilities.semanticTokensProvider and (not asks or asks({ bufnr = buffer, client_id = client.id }))
end

--- Paints `spans` when all of their tokens have come. With `is_all`, the marks outside them go.
local function request(buffer, painting, spans, is_all)
  painting.turn = painting.turn + 1
  local client, version, turn = painting.client, painting.version, painting.turn
  local answers, awaited, wanted = {}, #spans, extras.wanted(buffer, true)
  local function paint()
    local neovims = painting.painted_turn == 0 and tokens.neovims_namespace(client.id)
    if neovims then
      vim.api.nvim_buf_clear_namespace(buffer, neovims, 0, -1)
    end
    extmarks.replace(buffer, namespace, tokens.marks(buffer, client, answers), not is_all and spans or nil)
    extras.paint(buffer, client, answers, not is_all and spans or nil)
    painting.painted_turn, painting.kept = turn, is_all and spans or painting.kept
  end
  for index, span in ipairs(spans) do
    local range = columns.range_of(buffer, span, client.offset_encoding)
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, range = range, extras = wanted }
    server.send(client, "textDocument/semanticTokens/range", params, function(_, result)
      if result and paintings[buffer] == painting and painting.version == version and turn > painting.painted_turn then
        answers[index], awaited = result, awaited - 1
        if awaited == 0 and is_enabled(buffer, client) then
          paint()
        end
      end
    end, buffer)
  end
end

--- A key costs only what is on screen. The margin is asked for when a window moves.
local function update(buffer, painting)
  local windows = viewport.windows(buffer)
  if not is_enabled(buffer, painting.client) then
    painting.kept, painting.fresh = {}, nil
    return vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
  local shown = viewport.spans(windows)
  if viewport.covers(painting.fresh or {}, shown) then
    return
  end
  local has_moved = painting.fresh ~= nil or not viewport.covers(painting.kept, shown)
  painting.fresh = has_moved and viewport.spans(windows, MARGIN) or shown
  request(buffer, painting, painting.fresh, has_moved)
end

local function update_all()
  for buffer, painting in pairs(paintings) do
    if painting.is_large then
      update(buffer, painting)
    end
  end
end

--- A running timer is left to run, so that a held key does not put off painting.
local function soon()
  if not timer:is_active() then
    timer:start(PAUSE_MS, 0, vim.schedule_wrap(update_all))
  end
end

local function watch(buffer, client)
  local painting = { client = client, is_large = is_large(buffer, 0, -1), version = 0, turn = 0, painted_turn = 0, kept = {} }
  paintings[buffer] = painting
  local function on_change(first, last)
    if paintings[buffer] ~= painting then
      return true
    end
    painting.version, painting.fresh = painting.version + 1, nil
    painting.is_large = painting.is_large or is_large(buffer, first, last)
    if painting.is_large then
      soon()
    end
  end
  vim.api.nvim_buf_attach(buffer, false, {
    on_lines = function(_, _, _, first, _, last)
      return on_change(first, last)
    end,
    on_reload = function()
      on_change(0, -1)
    end,
    on_detach = function()
      paintings[buffer] = paintings[buffer] ~= painting and paintings[buffer] or nil
    end,
  })
  soon()
end

function M.is_large(buffer)
  return paintings[buffer] ~= nil and paintings[buffer].is_large
end

--- `on_refresh` is called when the server's rules have changed.
function M.adopt(client, on_refresh)
  extras.adopt(client)
  swatches.adopt(client, M.is_large)
  -- Neovim cannot turn its highlighter off for one server in one buffer, so its requests are refused there.
  server.refuse(client, function(method, buffer)
    return vim.startswith(method, "textDocument/semanticTokens/") and M.is_large(buffer)
  end)
  local method = "workspace/semanticTokens/refresh"
  local inner = client.handlers[method]
  client.handlers[method] = function(...)
    for _, painting in pairs(paintings) do
      painting.fresh = painting.client ~= client and painting.fresh or nil
    end
    soon()
    swatches.refresh()
    on_refresh()
    return (inner or vim.lsp.handlers[method])(...)
  end
end

function M.attach(buffer, client)
  if not paintings[buffer] or paintings[buffer].client ~= client then
    watch(buffer, client)
  end
end

function M.activate(group)
  vim.api.nvim_create_autocmd("LspAttach", { group = group, callback = swatches.refresh })
  vim.api.nvim_create_autocmd("LspDetach", {
    group = group,
    callback = function(event)
      if paintings[event.buf] and paintings[event.buf].client.id == event.data.client_id then
        paintings[event.buf] = nil
        extras.clear(event.buf)
        vim.api.nvim_buf_clear_namespace(event.buf, namespace, 0, -1)
      end
    end,
  })
  -- No event tells of every way in which a window comes to show other text, such as a fold that opens.
  vim.api.nvim_set_decoration_provider(namespace, {
    on_win = function(_, _, buffer)
      if M.is_large(buffer) then
        soon()
      end
      if extras.has_marks(buffer) and paintings[buffer] and not is_enabled(buffer, paintings[buffer].client) then
        vim.schedule_wrap(extras.clear)(buffer)
      end
      return false
    end,
  })
end

return M
