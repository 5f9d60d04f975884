-- Attaches the server to the buffers that Neovim and lspconfig miss, and follows a buffer's name.
local buffers = require("nestlight.buffers")
local config = require("nestlight.config")
local project = require("nestlight.project")
local rule_files = require("nestlight.rule_files")

local M = {}

local function clients_of(buffer)
  return vim.lsp.get_clients({ name = "nestlight", bufnr = buffer, _uninitialized = true })
end

local function detach(buffer)
  for _, client in ipairs(clients_of(buffer)) do
    vim.lsp.buf_detach_client(buffer, client.id)
    vim.diagnostic.reset(vim.lsp.diagnostic.get_namespace(client.id), buffer)
    vim.b[buffer].nestlight_detached = true
  end
end

--- Unnamed buffers share a URI, so the server would mix their texts. They take turns.
local function make_way_for(buffer)
  for _, other in ipairs(vim.api.nvim_list_bufs()) do
    if other ~= buffer and buffers.is_unnamed(other) and #clients_of(other) > 0 then
      detach(other)
      -- If Neovim had attached this one already, the server has just been told to close it too.
      detach(buffer)
    end
  end
end

local function start(buffer, settings)
  local missing = config.missing(settings.cmd)
  local manager = not config.enabled() and config.lspconfig()
  if missing then
    local message = ("nestlight: cannot find %s; %s"):format(missing, require("nestlight.installation").advice(missing))
    vim.notify_once(message, vim.log.levels.WARN)
  elseif manager then
    if settings.autostart or vim.b[buffer].nestlight_detached then
      manager:try_add_wrapper(buffer)
    end
  elseif config.own or vim.bo[buffer].filetype == "" then
    local own = { name = "nestlight", root_dir = project.root(buffer) }
    vim.lsp.start(vim.tbl_extend("force", vim.deepcopy(settings), own), { bufnr = buffer })
  elseif vim.b[buffer].nestlight_detached then
    -- `vim.lsp.enable` sees to every buffer that has a file type, but only when that is set.
    pcall(vim.api.nvim_exec_autocmds, "FileType", { group = "nvim.lsp.enable", buffer = buffer, modeline = false })
  end
end

function M.attach(buffer)
  local settings = config.current()
  if not settings or not buffers.is_ordinary(buffer) then
    return
  elseif buffers.is_unnamed(buffer) then
    if vim.bo[buffer].filetype == "" then
      return
    end
    make_way_for(buffer)
  end
  if #clients_of(buffer) == 0 then
    start(buffer, settings)
    vim.b[buffer].nestlight_detached = nil
  end
  rule_files.forestall()
  -- lspconfig starts its client a turn later.
  vim.schedule(rule_files.forestall)
end

--- Neovim would put the diagnostics of an unnamed buffer into a new one each time.
function M.adopt(client)
  local method = "textDocument/publishDiagnostics"
  local inner = client.handlers[method]
  client.handlers[method] = function(err, params, ...)
    if params.uri ~= buffers.UNNAMED then
      return (inner or vim.lsp.handlers[method])(err, params, ...)
    end
    local buffer = buffers.unnamed_of(client)
    if not buffer then
      return
    end
    local function byte_of(position)
      return buffers.byte_of(buffers.line(buffer, position.line), position.character, client.offset_encoding)
    end
    vim.diagnostic.set(vim.lsp.diagnostic.get_namespace(client.id), buffer, vim.tbl_map(function(found)
      local from, to = found.range.start, found.range["end"]
      local place = { lnum = from.line, col = byte_of(from), end_lnum = to.line, end_col = byte_of(to) }
      local said = { severity = found.severity, message = found.message, source = found.source, code = found.code }
      return vim.tbl_extend("error", place, said, { user_data = { lsp = found } })
    end, params.diagnostics))
  end
end

function M.activate(group)
  local function attach_soon(event)
    -- Later, when the file type is known.
    vim.schedule(function()
      M.attach(event.buf)
    end)
  end
  local events = { "BufReadPost", "BufNewFile", "BufWritePost", "BufFilePost", "FileType" }
  vim.api.nvim_create_autocmd(events, { group = group, callback = attach_soon })
  vim.api.nvim_create_autocmd("BufEnter", {
    group = group,
    callback = function(event)
      if vim.b[event.buf].nestlight_detached then
        attach_soon(event)
      end
    end,
  })
  -- The server must close the document under its old name, and the new name may be in another project.
  -- When `:write` gives a buffer its first name, the only event before is `BufWipeout`.
  vim.api.nvim_create_autocmd({ "BufFilePre", "BufWipeout" }, {
    group = group,
    callback = function(event)
      if config.current() and vim.api.nvim_buf_is_loaded(event.buf) then
        detach(event.buf)
      end
    end,
  })
end

return M
