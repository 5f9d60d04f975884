local seen = {}

local function wait(what, test)
  local result
  vim.wait(60000, function()
    vim.cmd("redraw!")
    result = test()
    return result and true or false
  end, 30)
  return result or error("timed out waiting for " .. what .. "\n" .. vim.fn.execute("messages"))
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "cw") > 0, text)
end

--- The details of the extmarks on the first character of a text.
local function marks_on(text)
  local line, column = unpack(vim.fn.searchpos("\\V" .. text, "cnw"))
  local found = vim.api.nvim_buf_get_extmarks(0, -1, { line - 1, 0 }, { line - 1, -1 }, { details = true })
  return vim.iter(found):filter(function(mark)
    return mark[3] < column and (mark[4].end_col or 0) >= column
  end):map(function(mark)
    return mark[4]
  end):totable()
end

local function has_group(text, group)
  return vim.iter(marks_on(text)):any(function(mark)
    return vim.startswith(mark.hl_group or "", group)
  end)
end

local function colour(group, key)
  return vim.api.nvim_get_hl(0, { name = group, link = false })[key]
end

local function act(text, kind)
  local tick = vim.b.changedtick
  go_to(text)
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.kind == kind end })
  wait(kind, function() return vim.b.changedtick ~= tick end)
end

local function paints()
  vim.cmd.edit("main.cpp")
  wait("the tag", function() return has_group("TODO", "NestlightTodo") end)
  vim.cmd.edit("app.log")
  wait("the log", function() return has_group("FATAL", "@lsp.type.error") and has_group("FATAL", "@lsp.mod.onRed") end)
end

local function story()
  paints()
  seen.concealed = vim.iter(marks_on("<b>")):any(function(mark) return mark.conceal == "" end)
  seen.unspelled = vim.iter(marks_on("teh")):any(function(mark) return mark.spell == false end)
  vim.api.nvim_buf_set_text(0, 0, 9, 0, 10, { "i" })
  wait("the end of the conceal", function() return not vim.iter(marks_on("<i>")):any(function(mark) return mark.conceal end) end)
  vim.cmd("edit! bad.json")
  seen.diagnostic = wait("a diagnostic", function() return vim.diagnostic.get(0)[1] end).code

  vim.cmd.edit("main.cpp")
  vim.lsp.start({ name = "main", cmd = vim.json.decode(vim.env.MAIN_SERVER) })
  wait("both servers' tokens", function() return has_group("total", "@lsp.type.variable") and has_group("TODO", "NestlightTodo") end)
  vim.api.nvim_feedkeys(vim.keycode("2GA // NOTE<Esc>"), "tx", false)
  wait("the typed tag", function() return has_group("NOTE", "NestlightNote") end)
  act("scale", "refactor.rewrite.unwrap-call")
  act("at(1)", "refactor.rewrite.at-to-index")
  vim.cmd("silent write")

  -- A word that occurs once is not lit.
  vim.fn.append("$", "int more = total;")
  go_to("total")
  vim.cmd("doautocmd CursorMoved")
  wait("the occurrence", function() return has_group("total", "NestlightOccurrence") end)
  vim.cmd.NestlightOccurrences()
  seen.lit_when_off = has_group("total", "NestlightOccurrence")
  vim.cmd.NestlightMark()
  wait("the mark", function() return has_group("total", "@lsp.mod.onRed") end)
  vim.cmd.NestlightMark()
  wait("no mark", function() return has_group("TODO", "NestlightTodo") and not has_group("total", "@lsp.mod.onRed") end)
  vim.cmd.NestlightFolds()
  seen.folded = wait("a fold", function() return vim.fn.foldlevel(3) > 0 end)
  go_to("TODO")
  vim.cmd.NestlightExplain()
  wait("the explanation", function() return vim.fn.execute("messages"):find("colour from todo") end)
  vim.cmd("NestlightRewrite! scale(:[x]) ==> twice(:[x])")
  seen.other = wait("the rewrite", function() return vim.fn.getbufline("other.cpp", 1)[1] end)
  vim.cmd("NestlightTodos!")
  seen.todos = #wait("the list", function() return #vim.fn.getqflist() > 0 and vim.fn.getqflist() end)

  local dark = colour("@lsp.type.todo", "fg")
  vim.o.background = "light"
  vim.cmd.colorscheme("morning")
  seen.follows_scheme = dark ~= nil and colour("@lsp.type.todo", "fg") ~= nil and colour("@lsp.type.todo", "fg") ~= dark
  vim.api.nvim_set_hl(0, "NestlightRed", { fg = 1 })
  vim.cmd("doautocmd ColorScheme")
  seen.overridden = colour("@lsp.type.red", "fg") == 1
  vim.cmd("checkhealth nestlight")
  seen.health = table.concat(vim.fn.getline(1, "$"), "\n")
end

local function missing()
  vim.cmd("edit main.cpp | edit bad.json")
  -- Callbacks run in order, so by this one the plugin has tried both files.
  local has_tried = false
  vim.schedule(function() has_tried = true end)
  wait("the attempts", function() return has_tried end)
  seen.messages = vim.fn.execute("messages")
end

local ok, failure = pcall(({ story = story, paints = paints, missing = missing })[vim.env.SCRIPT])
seen.failure = not ok and failure or nil
seen.ran = ok
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
