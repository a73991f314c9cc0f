-- Lune keeps the datatypes in a module.
local roblox = if Vector2 then nil else require("@lune/roblox")
local UDim2 = if roblox then roblox.UDim2 else UDim2
local start = os.clock()

local size, step, total = UDim2.new(0, 0, 0, 0), UDim2.new(0.5, 1, 0, 2), 0
for round = 1, 1e6 do
	size = size + UDim2.fromOffset(round % 3, 1) - step
	total += size.X.Offset
end

print(total)
print(os.clock() - start)
