local M = {}

local ROOT_MARKERS = { ".git", ".nestlight.yaml", ".nestlight.yml" }

--- Set by `setup`.
---@type vim.lsp.ClientConfig?
M.config = nil

function M.client(buffer)
  return vim.lsp.get_clients({ name = "nestlight", bufnr = buffer or 0 })[1]
end

--- Calls a client's method. Before Neovim 0.11 these took no `self`.
function M.call(client, method, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client[method](client, ...)
  end
  return client[method](...)
end

--- The configuration in force: that of `setup`, or that of `vim.lsp.enable`.
function M.current_config()
  local enabled = vim.lsp.is_enabled and vim.lsp.is_enabled("nestlight")
  return M.config or (enabled and vim.lsp.config.nestlight) or nil
end

--- The part of a command that is not there, if any.
function M.missing(cmd)
  if type(cmd) ~= "table" then
    return nil
  elseif vim.fn.executable(cmd[1]) == 0 then
    return cmd[1]
  end
  return cmd[2] and cmd[2]:match("%.js$") and vim.fn.filereadable(cmd[2]) == 0 and cmd[2] or nil
end

local function root_of(buffer)
  local cwd = vim.uv.cwd()
  local below_cwd = cwd ~= vim.uv.os_homedir() and vim.startswith(vim.api.nvim_buf_get_name(buffer), cwd .. "/")
  return vim.fs.root(buffer, ROOT_MARKERS) or (below_cwd and cwd) or nil
end

function M.attach(buffer)
  local config = M.current_config()
  if not config or not vim.api.nvim_buf_is_loaded(buffer) or M.client(buffer) then
    return
  end
  -- `vim.lsp.enable` sees to every buffer that has a file type.
  local is_left_to_neovim = not M.config and vim.bo[buffer].filetype ~= ""
  if is_left_to_neovim or vim.bo[buffer].buftype ~= "" or vim.api.nvim_buf_get_name(buffer) == "" then
    return
  end
  local missing = M.missing(config.cmd)
  if missing then
    local message = ("nestlight: cannot find %s; `nestlight setup neovim` prints the right paths"):format(missing)
    vim.notify_once(message, vim.log.levels.WARN)
    return
  end
  local own = { name = "nestlight", root_dir = root_of(buffer) }
  vim.lsp.start(vim.tbl_extend("force", vim.deepcopy(config), own), { bufnr = buffer })
end

--- Sends a request for the current buffer, and hands a result to `on_result`. Errors are shown.
function M.request(method, params, on_result)
  local client = M.client()
  if not client then
    vim.notify("nestlight is not attached to this buffer; see :checkhealth nestlight", vim.log.levels.WARN)
    return
  end
  M.call(client, "request", method, params, function(err, result)
    if err then
      vim.notify("nestlight: " .. err.message, vim.log.levels.ERROR)
    else
      on_result(result, client)
    end
  end, 0)
end

return M
