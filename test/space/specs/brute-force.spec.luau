-- Queries against plain arithmetic, while parts move, change, are welded, appear and go.
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V = Vector3.new
local CENTRE = V(0, 200, 0)

local function distanceAlong(part, origin, direction)
	local from, way = part.CFrame:PointToObjectSpace(origin), part.CFrame:VectorToObjectSpace(direction)
	local half = part.Size / 2
	if part.Shape == Enum.PartType.Ball then
		local radius = math.min(half.X, half.Y, half.Z)
		local middle = -from:Dot(way)
		return middle - math.sqrt(radius ^ 2 - (from + way * middle).Magnitude ^ 2)
	end
	local one, other = (-half - from) / way, (half - from) / way
	local entries, exits = one:Min(other), one:Max(other)
	local entry = math.max(entries.X, entries.Y, entries.Z)
	return if entry <= math.min(exits.X, exits.Y, exits.Z) then entry else -1
end

local function gapToBox(part, point)
	return (part.CFrame:PointToObjectSpace(point):Abs() - part.Size / 2):Max(Vector3.zero).Magnitude
end

local function check(world, random)
	local origin = CENTRE + random:NextUnitVector() * random:NextNumber(0, 40)
	local direction = (CENTRE + random:NextUnitVector() * 15 - origin).Unit
	-- These come before any part is read, so that a client has yet to make most of them.
	local hit = world:Raycast(origin, direction * 60)
	local found = world:GetPartBoundsInRadius(origin, 10)
	local nearest = 60
	for _, part in world.Parts:GetChildren() do
		local distance = distanceAlong(part, origin, direction)
		nearest = if distance > 0 then math.min(nearest, distance) else nearest
		local gap = gapToBox(part, origin)
		if part.Shape == Enum.PartType.Block and math.abs(gap - 10) > 0.01 then
			expect(table.find(found, part) ~= nil).toBe(gap < 10)
		end
	end
	stage.near(if hit then hit.Distance else 60, nearest, 0.02)
	for _, part in found do
		expect(part.Parent).toBe(world.Parts)
	end
end

local function change(new, world, random, canWeld)
	local parts = world.Parts:GetChildren()
	local part = parts[random:NextInteger(1, math.max(#parts, 1))]
	local frame = CFrame.lookAlong(CENTRE + random:NextUnitVector() * random:NextNumber(0, 25), random:NextUnitVector())
	local action = random:NextInteger(1, 11)
	if not part or action <= 2 then
		part = new("Part")
		part.Anchored, part.CFrame, part.Parent = true, frame, world.Parts
		part.Size = Vector3.one + random:NextUnitVector():Abs() * 8
	elseif action == 3 then
		part.Parent = nil
	elseif action == 4 then
		part.Size = Vector3.one + random:NextUnitVector():Abs() * 8
	elseif action == 5 then
		part.Shape = if random:NextNumber() < 0.5 then "Ball" else "Block"
	elseif action == 6 and canWeld then
		local weld = new("WeldConstraint")
		weld.Part0, weld.Part1, weld.Parent = part, parts[random:NextInteger(1, #parts)], part
		part.Anchored = false
	elseif action == 7 then
		part.Position = frame.Position
	elseif action <= 9 then
		part.CFrame *= CFrame.fromAxisAngle(random:NextUnitVector(), 0.08) + random:NextUnitVector() / 2
	else
		part:PivotTo(frame)
	end
end

test.each({ 1, 2, 3 })("in the spec's own world, with seed %d", function(seed)
	local random, folder = Random.new(seed), Instance.new("Folder", workspace)
	folder.Name = "Parts"
	for _ = 1, 250 do
		for _ = 1, random:NextInteger(1, 3) do
			change(Instance.new, workspace, random, true)
		end
		check(workspace, random)
	end
	folder:Destroy()
end)

test.each({ 0, 0.1 })("on a client, with a latency of %s", function(latency)
	local random, server = Random.new(4), harness.startServer()
	local client = server.join()
	client.setNetwork({ latency = latency })
	server.run(function(globals)
		globals.Instance.new("Folder", globals.workspace).Name = "Parts"
	end)
	harness.advance(0.5)
	for _ = 1, 100 do
		server.run(function(globals)
			for _ = 1, 4 do
				change(globals.Instance.new, globals.workspace, random, false)
			end
		end)
		harness.advance(1 / 60)
		check(client.game.Workspace, random)
		check(server.game.Workspace, random)
	end
	harness.cleanup()
end)

test("on a client that has met none of the parts, while the server is ahead of it", function()
	local random, server = Random.new(5), harness.startServer()
	local client = server.join()
	local function changeParts(count)
		server.run(function(globals)
			for _ = 1, count do
				change(globals.Instance.new, globals.workspace, random, false)
			end
		end)
	end
	local folder = server.run(function(globals)
		return globals.Instance.new("Folder", globals.workspace)
	end)
	folder.Name = "Parts"
	for _ = 1, 60 do
		folder:ClearAllChildren()
		for _ = 1, 15 do
			stage.make("Part", {
				Anchored = true,
				Size = Vector3.one * 9,
				Position = CENTRE + random:NextUnitVector() * 15,
			}, folder, server)
		end
		harness.advance(0.1)
		changeParts(15)
		check(client.game.Workspace, random)
	end
	harness.cleanup()
end)

test.each({ 1, 2, 3 })("welding part by part gives what welding all at once does, with seed %d", function(seed)
	local function build(isRead)
		local random, parts = Random.new(seed), {}
		local folder = Instance.new("Folder", workspace)
		for index = 1, 40 do
			local part = Instance.new("Part", folder)
			part.Name, part.Size = tostring(index), Vector3.one + random:NextUnitVector():Abs() * 3
			part.CFrame = CFrame.lookAlong(CENTRE + random:NextUnitVector() * 20, random:NextUnitVector())
			part.Massless = random:NextInteger(1, 5) == 1
			if index > 1 then
				local weld, ends = Instance.new("WeldConstraint"), { part, parts[random:NextInteger(1, #parts)] }
				random:Shuffle(ends)
				weld.Part0, weld.Part1, weld.Parent = ends[1], ends[2], part
			end
			parts[index] = part
			if isRead then
				workspace:Raycast(CENTRE, part.AssemblyCenterOfMass)
			end
		end
		parts[1].CFrame = CFrame.new(CENTRE)
		folder.Name = "Parts"
		for _ = 1, 20 do
			check(workspace, random)
		end
		local facts = { parts[1].AssemblyRootPart.Name, parts[1].AssemblyMass, parts[40].Position }
		folder:Destroy()
		return facts
	end
	local atOnce, oneByOne = build(false), build(true)
	expect(oneByOne[1]).toBe(atOnce[1])
	stage.near(oneByOne[2], atOnce[2])
	stage.near(oneByOne[3], atOnce[3], 0.01)
end)
