-- A client spares itself what moves far away. None of that may show.
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, block = Vector3.new, stage.near, stage.block

stage.start()

-- A wall that the client has met, and that from then on sways about the place that `sway.at` names.
local function swayingWall(at)
	local wall = block(V(4, 5, 0), V(2, 10, 40), { Name = "Wall" })
	harness.advance(0.2)
	local sway = { at = at }
	stage.server.game:GetService("RunService").Heartbeat:Connect(function()
		wall.Position = sway.at + V(0, 0, math.sin(time()))
	end)
	harness.advance(2)
	return sway
end

test("a wall that has moved away leaves nothing behind, and stops a player where it is now", function()
	local _, root, humanoid = stage.join()
	swayingWall(V(60, 5, 0))
	humanoid:MoveTo(V(100, 0, 0))
	harness.advance(6)
	near(root.Position.X, 58.4, 0.3)
end)

test("a far wall that jumps close stops a player", function()
	local _, root, humanoid = stage.join()
	local sway = swayingWall(V(200, 5, 0))
	humanoid:MoveTo(V(100, 0, 0))
	harness.advance(0.5)
	sway.at = V(12, 5, 0)
	harness.advance(2)
	near(root.Position.X, 10.4, 0.3)
end)

test("a client's query finds a far wall at once", function()
	local ann = stage.join()
	swayingWall(V(200, 5, 0))
	local hit = ann.game.Workspace:Raycast(V(20, 5, 0), V(300, 0, 0))
	expect(hit.Instance).toBe(ann.game.Workspace.Wall)
	near(hit.Position.X, 199)
end)

test("a client that starts to listen hears of a far player's touch", function()
	local ann = stage.join()
	local _, _, walker = stage.join("Bob")
	block(V(70, 1, 0), V(2, 2, 20), { Name = "Line", CanCollide = false })
	walker:MoveTo(V(100, 0, 0))
	harness.advance(3)
	local touches = stage.record(ann.game.Workspace.Line.Touched)
	harness.advance(3)
	expect(touches[1][1].Parent.Name).toBe("Bob")
end)
