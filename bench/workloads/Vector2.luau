-- Lune keeps the datatypes in a module.
local roblox = if Vector2 then nil else require("@lune/roblox")
local Vector2 = if roblox then roblox.Vector2 else Vector2
local start = os.clock()

local point, total = Vector2.new(0, 0), 0
for round = 1, 1e6 do
	point = (point + Vector2.new(round % 5, 1)) * 0.5
	total += point.X + point.Magnitude
end

print(math.round(total / 1000))
print(os.clock() - start)
