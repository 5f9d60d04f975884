local cache do
  local limit <const> = 3
  cache = { limit = limit, ["end"] = [[ if ]] }
end

local function each(list, visit) visit(list) end
each({ 1, 2 }, function(item) print(item) end)

for line in function() if cache then return nil end end do print(line) end
for i = 1, 3 do
  if i == 2 then goto skip elseif i == 3 then break else print "one" end
  do print(i) end
  ::skip::
end
while cache.limit > 0 and not cache.done do cache.limit = cache.limit - 1 end
repeat local done = true until done

if cache then cache.seen = true end
(cache or {}).last = 1
local empty = {}
(print)(empty)
print "a"
  "b"
function cache.inner:method(a) (a or print)() end
local a = 1 local b = 2 a = b
local rest = ...
--[==[ end ]] ]==]
return a,
  b
