-- Finds the server, when the user has named none.
local M = {}

local FILE = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p"))
local CHECKOUT = vim.fn.fnamemodify(FILE, ":h:h:h:h:h")
local BUILT = CHECKOUT .. "/dist/nestlight.js"

--- The one built beside this plugin comes first, as it is of the same version.
function M.command()
  local is_built = vim.fn.filereadable(BUILT) == 1 and (vim.fn.executable("node") == 1 or vim.fn.executable("nestlight") == 0)
  return is_built and { "node", BUILT, "--stdio" } or { "nestlight", "--stdio" }
end

--- What to do about the part of a command that is missing.
function M.advice(missing)
  if missing == "node" then
    return "install Node.js 20 or later"
  elseif missing == "nestlight" and vim.fn.filereadable(CHECKOUT .. "/package-lock.json") == 1 then
    return ("run `npm ci` in %s, then restart"):format(vim.fn.fnamemodify(CHECKOUT, ":~"))
  end
  return "`nestlight setup neovim` prints the right paths"
end

return M
