local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, block = Vector3.new, stage.near, stage.make, stage.block
local FROM, TO = V(-20, 3, 0), V(20, 3, 0)

stage.start()

local function compute(options, to)
	local path = stage.server.game:GetService("PathfindingService"):CreatePath(options)
	stage.server.run(function()
		path:ComputeAsync(FROM, to or TO)
	end)
	local widest, labels = 0, {}
	for _, waypoint in path:GetWaypoints() do
		widest = math.max(widest, math.abs(waypoint.Position.Z))
		labels[waypoint.Label] = waypoint.Action.Name
	end
	return { path = path, status = path.Status.Name, widest = widest, labels = labels }
end

test("a path lies on the ground, with a waypoint every four studs", function()
	local waypoints = compute().path:GetWaypoints()
	expect(#waypoints).toBe(11)
	near(waypoints[2].Position, V(-16, 0, 0))
	near(waypoints[11].Position, V(20, 0, 0))
end)

test("it goes through a door that the agent fits, and round otherwise", function()
	block(V(0, 10, 17.5), V(2, 20, 30))
	block(V(0, 10, -17.5), V(2, 20, 30))
	expect(compute({ AgentRadius = 1.5 }).widest).toBeLessThan(2)
	expect(compute({ AgentRadius = 4 }).widest).toBeGreaterThan(36)
end)

test("it jumps only if the agent can, and a link leads where nothing else does", function()
	block(V(20, 2.5, 0), V(14, 5, 14))
	local top = V(20, 8, 0)
	expect(compute(nil, top).labels.Jump).toBe("Jump")
	local grounded = compute({ AgentCanJump = false }, top)
	expect({ grounded.status, grounded.path:GetWaypoints() }).toEqual({ "NoPath", {} })
	local floor = stage.workspace.Floor
	local ends =
		{ make("Attachment", { Position = V(0, 1, 0) }, floor), make("Attachment", { Position = V(20, 6, 0) }, floor) }
	make("PathfindingLink", { Attachment0 = ends[1], Attachment1 = ends[2], Label = "Lift" })
	expect(compute({ AgentCanJump = false }, top).labels.Lift).toBe("Custom")
end)

test("costs and modifiers steer it", function()
	local zone = block(V(0, 2, 0), V(10, 4, 20), { CanCollide = false })
	local modifier = make("PathfindingModifier", { Label = "Danger" }, zone)
	expect(compute({ Costs = { Danger = math.huge } }).widest).toBeGreaterThan(10)
	expect(compute({ Costs = { Danger = 50 } }).widest).toBeGreaterThan(9)
	zone.CanCollide, zone.Size, modifier.PassThrough = true, V(10, 40, 20), true
	expect(compute().widest).toBe(0)
end)

test("it tells when something comes to block it", function()
	local path = compute().path
	local blocked, freed = stage.record(path.Blocked), stage.record(path.Unblocked)
	local wall = block(V(2, 5, 0), V(1, 10, 10))
	harness.advance(0.5)
	wall:Destroy()
	harness.advance(0.5)
	expect({ blocked, freed }).toEqual({ { { 7 } }, { { 7 } } })
end)
