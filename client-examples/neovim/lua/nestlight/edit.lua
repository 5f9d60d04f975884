-- Applies a WorkspaceEdit to all of its buffers or to none, and only to the text that it was computed from.
local buffers = require("nestlight.buffers")
local splice = require("nestlight.splice")

local M = {}

local function refuse(target, reason)
  error(("%s %s"):format(target.label, reason), 0)
end

--- What the server puts in `expects`.
local function digest(text)
  text = text:gsub("^\239\187\191", ""):gsub("\r\n", "\n")
  local last = #text
  while text:byte(last) == 10 do
    last = last - 1
  end
  return vim.fn.sha256(text:sub(1, last))
end

local function targets_of(edit)
  local changes = vim.deepcopy(edit.changes or {})
  for _, change in ipairs(edit.documentChanges or {}) do
    changes[change.textDocument.uri] = change.edits
  end
  local targets = {}
  for uri, edits in vim.spairs(changes) do
    local path = uri ~= buffers.UNNAMED and vim.uri_to_fname(uri) or nil
    local label = path and vim.fn.fnamemodify(path, ":~:.") or "the unnamed buffer"
    table.insert(targets, { path = path, label = label, edits = edits, expects = (edit.expects or {})[uri] })
  end
  return targets
end

--- Whether another session has this buffer's file open, or crashed with it open.
local function has_other_swap_file(buffer)
  local own = vim.fn.swapname(buffer)
  local file = vim.fn.resolve(vim.api.nvim_buf_get_name(buffer))
  for letter in (own == "" and "" or "ponmlkjihgfedcba"):gmatch(".") do
    local other = own:sub(1, -2) .. letter
    if other ~= own and vim.uv.fs_stat(other) then
      local owner = vim.fn.swapinfo(other).fname
      if not owner or vim.fn.resolve(vim.fn.fnamemodify(owner, ":p")) == file then
        return true
      end
    end
  end
  return false
end

local function load(target, client)
  if not target.path then
    target.buffer = buffers.unnamed_of(client) or refuse(target, "is gone")
    return
  end
  local last = vim.fn.bufnr("$")
  target.buffer = vim.fn.bufadd(target.path)
  target.is_new = target.buffer > last
  if vim.api.nvim_buf_is_loaded(target.buffer) then
    return
  elseif vim.fn.filereadable(target.path) == 0 then
    refuse(target, "cannot be read; restore it or run the command again")
  end
  target.is_loaded_by_us = true
  -- `bufload` cannot ask what to do about a swap file, so the warning is left to the check below.
  local shortmess = vim.o.shortmess
  vim.opt.shortmess:append("A")
  local ok, failure = pcall(vim.fn.bufload, target.buffer)
  vim.o.shortmess = shortmess
  if not ok then
    refuse(target, ("cannot be loaded (%s); open it, then run the command again"):format(failure))
  elseif has_other_swap_file(target.buffer) then
    refuse(target, "has a swap file; open it and settle that, then run the command again")
  end
end

local function check(target, if_changed)
  if not buffers.is_ordinary(target.buffer) or not vim.bo[target.buffer].modifiable then
    refuse(target, "is not modifiable; set 'modifiable' there or close it, then run the command again")
  end
  local ok, found = pcall(digest, buffers.text(target.buffer))
  if not ok or found ~= target.expects then
    -- It stays loaded, so that the next run takes its text as Neovim decodes it.
    target.is_new, target.is_loaded_by_us = false, false
    refuse(target, if_changed or "has changed since the edit was computed; run the command again")
  end
end

--- Two names of one file share a buffer, which must be edited once.
local function distinct(targets)
  local seen = {}
  return vim.tbl_filter(function(target)
    local twin = seen[target.buffer]
    if twin and not vim.deep_equal(twin.edits, target.edits) then
      refuse(target, ("is the same file as %s, with other edits; rewrite it by itself"):format(twin.label))
    end
    seen[target.buffer] = target
    return not twin
  end, targets)
end

local function apply_all(targets, client, if_changed)
  for _, target in ipairs(targets) do
    load(target, client)
  end
  -- Only now, as loading one buffer runs autocommands that may change another.
  for _, target in ipairs(targets) do
    check(target, if_changed)
    -- `:wall` would write the others and leave this one.
    if #targets > 1 and vim.bo[target.buffer].readonly then
      refuse(target, "is read-only; make it writable or unset 'readonly' there, then run the command again")
    end
  end
  for _, target in ipairs(distinct(targets)) do
    target.journal = splice.journal(target.buffer)
    local ok, failure = pcall(function()
      if digest(buffers.text(target.buffer)) ~= target.expects then
        error("it changed meanwhile", 0)
      end
      splice.apply(target.journal, target.edits, client.offset_encoding)
    end)
    if not ok then
      refuse(target, ("could not be edited (%s); run the command again"):format(failure))
    end
  end
  for _, target in ipairs(targets) do
    vim.bo[target.buffer].buflisted = true
  end
end

local function roll_back(target)
  if target.journal then
    splice.revert(target.journal)
  end
  if target.is_new or target.is_loaded_by_us then
    vim.cmd((target.is_new and "bwipeout! " or "bunload! ") .. target.buffer)
  end
end

--- Returns whether the edit was applied and to which buffers, and tells the user if not. `if_changed` is what to say of
--- a file that has another text.
function M.apply(edit, client, if_changed)
  local targets = targets_of(edit)
  local ok, failure = pcall(apply_all, targets, client, if_changed)
  if ok then
    return true, vim.tbl_map(function(target)
      return target.buffer
    end, targets)
  end
  local stuck = {}
  for index = #targets, 1, -1 do
    if not pcall(roll_back, targets[index]) then
      table.insert(stuck, targets[index].label)
    end
  end
  local outcome = #stuck == 0 and "nothing was changed" or ("undo the change in " .. table.concat(stuck, ", "))
  vim.notify(("nestlight: %s: %s"):format(outcome, failure), vim.log.levels.WARN)
  return false
end

return M
