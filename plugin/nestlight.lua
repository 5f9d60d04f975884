-- Installing is all it takes: the server starts for every file, unless the user's configuration has seen to that.
local nestlight = require("nestlight")
nestlight.activate()

local start = vim.schedule_wrap(function()
  local wish = vim.g.nestlight_autostart
  if wish ~= false and wish ~= 0 and not require("nestlight.config").current() then
    nestlight.setup()
  end
end)

if vim.v.vim_did_enter == 1 then
  start()
else
  vim.api.nvim_create_autocmd("VimEnter", { once = true, callback = start })
end
