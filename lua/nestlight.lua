-- Plugin managers put the repository's root on the runtime path. This leads from there to Neovim's plugin.
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h")
local plugin = root .. "/client-examples/neovim"
vim.opt.runtimepath:append((plugin:gsub(",", "\\,")))
return dofile(plugin .. "/lua/nestlight/init.lua")
