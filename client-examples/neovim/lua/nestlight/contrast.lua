-- Keeps a tag legible where the scheme puts a colour of its own behind it.
local M = {}

--- The ratio that WCAG asks of text.
local LEGIBLE = 4.5
--- The syntax group that is drawn under each of these style words.
local SYNTAX_UNDER = { todo = "Todo", fixme = "Todo", note = "Todo", error = "Error" }
local BACKDROPS = { dark = { bg = 0x1c1c1c, ctermbg = 234 }, light = { bg = 0xffffff, ctermbg = 231 } }

--- Nil for a terminal's first 16 colours, which are the user's choice and so may be anything.
local function channels(colour, key)
  if key == "bg" then
    return { math.floor(colour / 65536), math.floor(colour / 256) % 256, colour % 256 }
  elseif colour >= 232 then
    return { colour * 10 - 2312, colour * 10 - 2312, colour * 10 - 2312 }
  end
  return colour >= 16 and vim.tbl_map(function(unit)
    local step = math.floor((colour - 16) / unit) % 6
    return step == 0 and 0 or 55 + 40 * step
  end, { 36, 6, 1 }) or nil
end

local function luminance(rgb)
  local red, green, blue = unpack(vim.tbl_map(function(value)
    return value <= 10 and value / 3294.6 or ((value / 255 + 0.055) / 1.055) ^ 2.4
  end, rgb))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
end

local function is_legible(text, behind)
  if not behind then
    return false
  end
  local ratio = luminance(text) / luminance(behind)
  return math.max(ratio, 1 / ratio) >= LEGIBLE
end

--- Black or white, whichever stands out more on a colour.
function M.text_on(colour)
  local behind = luminance(channels(colour, "bg"))
  return behind / 0.05 > 1.05 / behind and 0x000000 or 0xffffff
end

--- A style word's attributes, with a background where it needs one. Highlights combine, so only a colour hides a colour.
function M.legible(word, attributes)
  if not SYNTAX_UNDER[word] then
    return attributes
  end
  local under = vim.api.nvim_get_hl(0, { name = SYNTAX_UNDER[word], link = false })
  local normal = vim.api.nvim_get_hl(0, { name = "Normal", link = false })
  local fonts = { bg = under, ctermbg = under.cterm or {} }
  local result = vim.deepcopy(attributes)
  for key, text in pairs({ bg = tonumber(attributes.fg:sub(2), 16), ctermbg = attributes.ctermfg }) do
    local is_reversed = fonts[key].reverse or fonts[key].standout
    result.nocombine = result.nocombine or is_reversed
    if normal[key] and not is_legible(channels(text, key), channels(normal[key], key)) then
      result[key] = BACKDROPS[vim.o.background][key]
    elseif under[key] then
      result[key] = normal[key] or BACKDROPS[vim.o.background][key]
    end
  end
  return result
end

return M
