-- Eight players walk, 200 parts are moved by script, and each player has a ray in each frame.
local harness = require("@studless/harness")

local server = harness.startServer()
local rays = 0

server.run(function(globals)
	local world, movers = globals.workspace, {}
	for index = 1, 200 do
		movers[index] = globals.Instance.new("Part")
		movers[index].Anchored, movers[index].Parent = true, world
	end
	globals.game:GetService("RunService").Heartbeat:Connect(function()
		local now = time()
		for index, part in movers do
			part.CFrame = CFrame.new(index - 100, 20 + math.sin(now + index), 60 * math.cos(now / 9 + index))
		end
		for _, player in globals.game.Players:GetPlayers() do
			local root = player.Character and player.Character.HumanoidRootPart
			if root and world:Raycast(root.Position, root.CFrame.LookVector * 50 - Vector3.yAxis * 20) then
				rays += 1
			end
		end
	end)
end)

local humanoids = {}
for index = 1, 8 do
	humanoids[index] = server.join().player.Character.Humanoid
end
for leg = 1, 15 do
	for index, humanoid in humanoids do
		local angle = leg * 2 + index * math.pi / 4
		humanoid:MoveTo(Vector3.new(math.cos(angle), 0, math.sin(angle)) * 60)
	end
	harness.advance(4)
	assert(humanoids[1].RootPart.AssemblyLinearVelocity.Magnitude > 1 or leg == 1, "nobody walks")
end
assert(rays > 8 * 3500, "the rays hit nothing")
print("played")
harness.cleanup()
