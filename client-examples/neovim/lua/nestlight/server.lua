-- Talks to the running server.
local project = require("nestlight.project")

local M = {}

--- The handlers of the plugin's own requests, which get their results unfiltered.
local own_handlers = setmetatable({}, { __mode = "k" })

local PATIENCE_MS = 3000
--- While `wait_for` runs: how many requests are `out`, and whether one `has_failed`.
local waiting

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

--- Puts `around(original, ...)` in the place of a method of this one client, whether it is called with `self` or not.
function M.wrap(client, method, around)
  local inner = client[method]
  local function original(...)
    if vim.fn.has("nvim-0.11") == 1 then
      return inner(client, ...)
    end
    return inner(...)
  end
  client[method] = function(...)
    return around(original, select(... == client and 2 or 1, ...))
  end
end

--- Passes the results that Neovim and other plugins get through `filters[method](result, context)`.
function M.filter_results(client, filters)
  M.wrap(client, "request", function(request, method, params, handler, ...)
    handler = handler or client.handlers[method] or vim.lsp.handlers[method]
    if not filters[method] or not handler or own_handlers[handler] then
      return request(method, params, handler, ...)
    end
    return request(method, params, function(err, result, context, ...)
      return handler(err, result and filters[method](result, context), context, ...)
    end, ...)
  end)
end

--- Fails the requests of Neovim and other plugins for which `test(method, buffer)` holds.
function M.refuse(client, test)
  M.wrap(client, "request", function(request, method, params, handler, buffer)
    if not own_handlers[handler] and test(method, buffer) then
      return false
    end
    return request(method, params, handler, buffer)
  end)
end

function M.send(client, method, params, handler, buffer)
  own_handlers[handler] = true
  M.call(client, "request", method, params, handler, buffer)
end

local function client_or_warn(buffer)
  local client = vim.api.nvim_buf_is_loaded(buffer or 0) and M.client(buffer)
  if not client then
    vim.notify("nestlight is not attached to this buffer; see :checkhealth nestlight", vim.log.levels.WARN)
  end
  return client
end

--- Sends a request for a buffer, by default the current one, and hands a result to `on_result`. Errors are shown.
function M.request(method, params, on_result, buffer)
  local client, waiter = client_or_warn(buffer), waiting or { out = 0 }
  if not client then
    waiter.has_failed = true
    return
  end
  waiter.out = waiter.out + 1
  M.send(client, method, params, function(err, result)
    waiter.out, waiter.has_failed = waiter.out - 1, waiter.has_failed or err ~= nil
    if err then
      vim.notify("nestlight: " .. err.message, vim.log.levels.ERROR)
    else
      on_result(result, client)
    end
  end, buffer or 0)
end

--- Calls `start`, and waits for its requests and those that follow from them. Returns whether all went well.
function M.wait_for(start)
  local waiter = { out = 0 }
  waiting = waiter
  start()
  local is_done = vim.wait(PATIENCE_MS, function()
    return waiter.out == 0
  end, 1)
  waiting = nil
  if not is_done then
    vim.notify("nestlight: the server has not answered yet", vim.log.levels.WARN)
  end
  return is_done and not waiter.has_failed
end

function M.execute(command, argument, on_result, buffer)
  M.request("workspace/executeCommand", { command = "nestlight." .. command, arguments = { argument } }, on_result, buffer)
end

--- Runs a command on a buffer or, with `workspace` in the argument, on its project.
function M.execute_in_scope(command, argument, buffer, on_result)
  local client = client_or_warn(buffer)
  if not client then
    return
  end
  local scoped, failure = project.scoped(argument, buffer, client)
  if not scoped then
    return vim.notify("nestlight: " .. failure, vim.log.levels.WARN)
  end
  M.execute(command, scoped, on_result, buffer)
end

return M
