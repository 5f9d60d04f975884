-- What a command is about: which folder, and which text that is not on disk.
local buffers = require("nestlight.buffers")
local config = require("nestlight.config")

local M = {}

local ROOT_MARKERS = { ".git", ".nestlight.yaml", ".nestlight.yml" }

local function real_path(path)
  return vim.uv.fs_realpath(path) or path
end

--- Resolves links in the folder only, as the file may not exist yet.
local function located(path)
  return vim.fs.joinpath(real_path(vim.fs.dirname(path)), vim.fs.basename(path))
end

local function is_under(path, folder)
  return vim.startswith(vim.fs.normalize(path, { expand_env = false }), folder:gsub("\\", "/"):gsub("/$", "") .. "/")
end

--- The folder with a root marker, or else the working directory if the buffer is below it. Home is no project.
function M.root(buffer)
  local cwd = real_path(vim.fn.getcwd())
  local path = buffers.is_unnamed(buffer) and vim.fs.joinpath(cwd, "unnamed") or located(vim.api.nvim_buf_get_name(buffer))
  local is_below_cwd = cwd ~= real_path(vim.uv.os_homedir() or "") and is_under(path, cwd)
  return vim.fs.root(path, ROOT_MARKERS) or (is_below_cwd and cwd) or nil
end

--- The root that the user's own `root_dir` or `root_markers` gives, where the server was set up with one.
local function configured_root(buffer, client)
  local manager = config.lspconfig()
  if buffers.is_unnamed(buffer) then
    return nil
  elseif not manager then
    return config.enabled() and client.config.root_dir or nil
  elseif type(manager.config.root_dir) ~= "function" then
    return manager.config.root_dir
  end
  -- lspconfig shares one client among all roots, so the client's own root says nothing of this buffer.
  local ok, root = pcall(manager.config.root_dir, vim.api.nvim_buf_get_name(buffer), buffer)
  return ok and root or nil
end

local function loaded_under(root)
  root = real_path(root)
  return vim.tbl_filter(function(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    return buffers.is_ordinary(buffer) and name ~= "" and (is_under(located(name), root) or is_under(real_path(name), root))
  end, vim.api.nvim_list_bufs())
end

--- Adds the place to the argument of a rewrite or a search. Returns nil and a message if there is none.
function M.scoped(argument, buffer, client)
  local root = configured_root(buffer, client) or M.root(buffer)
  if argument.workspace and not root then
    return nil, "this file is in no project; :cd to its folder, or put a .nestlight.yaml there"
  end
  -- Even an unmodified buffer may differ from its file, and may belong to another client or to none.
  local texts = vim.tbl_map(function(each)
    return { uri = vim.uri_from_bufnr(each), text = buffers.text(each), languageId = vim.bo[each].filetype }
  end, argument.workspace and loaded_under(root) or { buffer })
  return vim.tbl_extend("force", argument, {
    root = root and vim.uri_from_fname(root),
    uri = not argument.workspace and vim.uri_from_bufnr(buffer) or nil,
    buffers = texts,
  })
end

return M
