-- Lune keeps the datatypes in a module.
local roblox = if Vector2 then nil else require("@lune/roblox")
local CFrame = if roblox then roblox.CFrame else CFrame
local Vector3 = if roblox then roblox.Vector3 else Vector3
local start = os.clock()

local base, total = CFrame.new(1, 2, 3), 0
for round = 1, 1e6 do
	local frame = base * CFrame.new(round % 7, 1, 0) * CFrame.Angles(0, 0.01, 0)
	total += (frame:Inverse() * Vector3.new(1, 2, 3)).Y + frame.Position.Y
end

print(math.round(total / 1000))
print(os.clock() - start)
