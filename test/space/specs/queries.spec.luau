local Jest = require("@studless/jest")
local near = require(script.Parent.stage).near

local expect, test = Jest.expect, Jest.test
local V = Vector3.new
local DOWN = V(0, -20, 0)

local world, slab
local function part(position, size, properties, className)
	local made = Instance.new(className or "Part")
	made.Anchored, made.Size, made.Position = true, size, position
	for name, value in properties or {} do
		made[name] = value
	end
	made.Parent = world
	return made
end

local function params(library, properties)
	local made = library.new()
	for name, value in properties do
		made[name] = value
	end
	return made
end

Jest.beforeEach(function()
	world = Instance.new("Model", workspace)
	slab = part(V(300, 90, 300), V(10, 1, 10), { Material = Enum.Material.Wood })
end)
Jest.afterEach(function()
	world:Destroy()
end)

test("a ray tells what it hit, and sees the place's parts", function()
	local hit = workspace:Raycast(V(301, 100, 302), DOWN)
	expect(typeof(hit)).toBe("RaycastResult")
	expect({ hit.Instance, hit.Position, hit.Normal, hit.Material, hit.Distance }).toEqual({
		slab,
		V(301, 90.5, 302),
		Vector3.yAxis,
		Enum.Material.Wood,
		9.5,
	})
	expect(workspace:Raycast(V(50, 5, 0), DOWN).Instance).toBe(workspace.Floor)
end)

test("casts miss what they start in or on, or only reach at their end", function()
	local above = V(300, 100, 300)
	expect(workspace:Raycast(above, V(0, -9.5, 0))).toBeNil()
	expect(workspace:Raycast(above, V(0, -9.50001, 0)).Distance).toBe(9.5)
	expect(workspace:Raycast(V(300, 90.5, 300), DOWN)).toBeNil()
	expect(workspace:Raycast(V(300, 90.5, 300), -DOWN)).toBeNil()
	expect(workspace:Raycast(V(300, 90, 300), DOWN)).toBeNil()
	expect(workspace:Spherecast(above, 0.5, V(0, -9, 0))).toBeNil()
	near(workspace:Spherecast(above, 0.5, V(0, -9.001, 0)).Distance, 9)
	expect(workspace:Blockcast(CFrame.new(above), Vector3.one, V(0, -9, 0))).toBeNil()
	expect(workspace:Blockcast(CFrame.new(300, 91, 300), Vector3.one, DOWN)).toBeNil()
	expect(workspace:Blockcast(CFrame.new(300, 90, 300), Vector3.one, DOWN)).toBeNil()
	expect(workspace:Spherecast(V(300, 91.5, 300), 1, DOWN)).toBeNil()
	local grazing = workspace:Raycast(V(290, 90.5, 300), V(20, 0, 0))
	expect({ grazing.Distance, grazing.Normal }).toEqual({ 5, V(-1, 0, 0) })
end)

test("shape casts stop where Studio's do", function()
	local edge = workspace:Spherecast(V(294.8, 100, 300), 1, DOWN)
	near(edge.Position, V(295, 90.5, 300))
	near(edge.Normal, V(-0.2, 0.9798, 0))
	near(edge.Distance, 8.5202)
	local corner = workspace:Spherecast(V(294.6, 100, 294.6), 1, DOWN)
	near(corner.Normal, V(-0.4, 0.8246, -0.4))
	near(corner.Distance, 8.6754)
	expect(workspace:Spherecast(V(294.6, 100, 294.6), 0.5, DOWN)).toBeNil()
	local flat = workspace:Blockcast(CFrame.new(303, 100, 302), Vector3.one, DOWN)
	near(flat.Position, V(302.7273, 90.5, 301.8182))
	near(flat.Normal, Vector3.yAxis)
	local tilted = CFrame.new(300, 100, 300) * CFrame.Angles(0, 0, math.pi / 4)
	near(workspace:Blockcast(tilted, Vector3.one * 2, DOWN).Distance, 8.0858)
	near(workspace:Blockcast(CFrame.new(304.8, 100, 300), Vector3.zero, DOWN).Position, V(304.8, 90.5, 300))
	near(workspace:Blockcast(CFrame.new(300, 100, 300), -Vector3.one, DOWN).Distance, 9)
	local ball = part(V(300, 100, 300), Vector3.one * 4, { Shape = Enum.PartType.Ball })
	near(workspace:Shapecast(ball, DOWN).Distance, 7.5)
	expect(function()
		workspace:Spherecast(Vector3.zero, 1, V(0, 2000, 0))
	end).toThrow("maximum distance is 1024")
end)

test("balls, cylinders and wedges are exact", function()
	local size = Vector3.one * 4
	local function heightAt(shape, x, z, className)
		local made = part(V(0, 500, 0), size, { Shape = shape }, className)
		local hit = workspace:Raycast(V(x, 510, z), DOWN)
		made:Destroy()
		return hit and hit.Position.Y - 500
	end
	near(heightAt("Ball", 1, 1), math.sqrt(2))
	expect(heightAt("Ball", 1.5, 1.5)).toBeNil()
	near(heightAt("Cylinder", 1.9, 1), math.sqrt(3))
	near(heightAt("Wedge", 0, 1), 1)
	near(heightAt(nil, 1, -1.5, "WedgePart"), -1.5)
	near(heightAt(nil, 1, -1.5, "CornerWedgePart"), 1)
	near(heightAt(nil, 1.5, 1, "CornerWedgePart"), -1)
	near(heightAt(nil, 1.9, 1.9, "MeshPart"), 2)
end)

test("CanQuery hides only what does not collide", function()
	local probe = part(slab.Position, Vector3.one * 2)
	probe.Parent = nil
	for _, case in { { true, true, 1, 1 }, { false, true, 1, 1 }, { true, false, 1, 0 }, { false, false, 0, 0 } } do
		slab.CanQuery, slab.CanCollide = case[1], case[2]
		for respects, wanted in { [false] = case[3], [true] = case[4] } do
			local ray = params(RaycastParams, { RespectCanCollide = respects })
			local overlap = params(OverlapParams, { RespectCanCollide = respects })
			expect({
				if workspace:Raycast(V(300, 100, 300), DOWN, ray) then 1 else 0,
				if workspace:Spherecast(V(300, 100, 300), 1, DOWN, ray) then 1 else 0,
				#workspace:GetPartBoundsInBox(slab.CFrame, Vector3.one, overlap),
				#workspace:GetPartBoundsInRadius(slab.Position, 1, overlap),
				#workspace:GetPartsInPart(probe, overlap),
			}).toEqual(table.create(5, wanted))
		end
	end
end)

test("filters and collision groups choose what is seen", function()
	local folder = Instance.new("Folder", world)
	local roof = part(V(300, 95, 300), V(10, 1, 10))
	roof.Parent = folder
	local function seen(properties)
		local hit = workspace:Raycast(V(300, 100, 300), DOWN, params(RaycastParams, properties))
		return hit and hit.Instance
	end
	expect(seen({ FilterDescendantsInstances = { folder } })).toBe(slab)
	expect(seen({ FilterDescendantsInstances = { slab }, FilterType = Enum.RaycastFilterType.Include })).toBe(slab)
	expect(seen({ FilterType = Enum.RaycastFilterType.Include })).toBeNil()
	expect(seen({ IncludeInstances = { world }, ExcludeInstances = { roof } })).toBe(slab)

	local physics = game:GetService("PhysicsService")
	physics:RegisterCollisionGroup("Glass")
	physics:RegisterCollisionGroup("Light")
	physics:CollisionGroupSetCollidable("Glass", "Light", false)
	roof.CollisionGroup = "Glass"
	expect(seen({ CollisionGroup = "Light" })).toBe(slab)
	expect(seen({})).toBe(roof)
	physics:UnregisterCollisionGroup("Glass")
	expect(seen({ CollisionGroup = "Light" })).toBe(roof)
end)

test("overlaps go by a part's box or by its shape", function()
	local ball = part(V(0, 500, 0), Vector3.one * 10, { Shape = Enum.PartType.Ball })
	local corner = part(V(4.5, 504.5, 4.5), Vector3.one)
	part(V(5.5, 504.5, 4.5), Vector3.one)
	expect(workspace:GetPartBoundsInBox(corner.CFrame, Vector3.one / 2)).toEqual({ ball, corner })
	expect(workspace:GetPartsInPart(corner)).toEqual({})
	expect(corner:GetTouchingParts()).toEqual({})
	corner.Position = V(0, 505, 0)
	expect(workspace:GetPartsInPart(corner)).toEqual({ ball })
	expect(corner:GetTouchingParts()).toEqual({ ball })
	expect(workspace:ArePartsTouchingOthers({ corner })).toBe(true)
	expect(workspace:ArePartsTouchingOthers({ corner, ball })).toBe(false)
	expect(#workspace:GetPartBoundsInRadius(ball.Position, 50, params(OverlapParams, { MaxParts = 2 }))).toBe(2)
	near(ball:GetClosestPointOnSurface(V(20, 500, 0)), V(5, 500, 0))
end)

test("the legacy queries agree", function()
	local ray = Ray.new(V(300, 100, 300), DOWN)
	expect({ workspace:FindPartOnRay(ray) }).toEqual({ slab, V(300, 90.5, 300), Vector3.yAxis, Enum.Material.Wood })
	local missed, ending = workspace:FindPartOnRayWithIgnoreList(ray, { world })
	expect({ missed == nil, ending }).toEqual({ true, V(300, 80, 300) })
	expect((workspace:FindPartOnRayWithWhitelist(ray, { slab }))).toBe(slab)
	local region = Region3.new(V(290, 85, 290), V(310, 95, 310))
	expect(workspace:FindPartsInRegion3(region)).toEqual({ slab })
	expect(workspace:IsRegion3Empty(region, slab)).toBe(true)
end)

test("a WorldModel is a world of its own", function()
	local inner = Instance.new("WorldModel")
	slab.Parent = inner
	expect(workspace:Raycast(V(300, 100, 300), DOWN)).toBeNil()
	expect(inner:Raycast(V(300, 100, 300), DOWN).Instance).toBe(slab)
	slab.Parent = world
	expect(inner:Raycast(V(300, 100, 300), DOWN)).toBeNil()
	expect(workspace:Raycast(V(300, 100, 300), DOWN).Instance).toBe(slab)
end)

test("Model:MoveTo rises above what is there", function()
	local model = Instance.new("Model", world)
	model.PrimaryPart = part(Vector3.zero, Vector3.one * 2)
	model.PrimaryPart.Parent = model
	model:MoveTo(slab.Position)
	near(model.PrimaryPart.Position, V(300, 91.5, 300))
end)

test("numbers that are not finite hit nothing, and spoil nothing", function()
	for _, bad in { 0 / 0, math.huge, -math.huge, 1e30 } do
		local odd = V(bad, bad, 0)
		part(odd, Vector3.one)
		part(V(0, 900, 0), odd).CFrame = CFrame.new(0, 9e4, 0, bad, 0, 0, 0, 1, 0, 0, 0, bad)
		expect(workspace:Raycast(odd, DOWN)).toBeNil()
		expect(workspace:Raycast(V(300, 100, 300), odd)).toBeNil()
		expect(workspace:GetPartBoundsInRadius(odd, 5)).toEqual({})
		workspace:GetPartBoundsInBox(CFrame.identity, odd)
		workspace:GetPartBoundsInRadius(Vector3.zero, bad)
		expect((pcall(workspace.Blockcast, workspace, CFrame.new(odd), Vector3.one, DOWN))).toBe(false)
	end
	expect(workspace:Raycast(V(300, 100, 300), Vector3.zero)).toBeNil()
	expect(workspace:Raycast(V(300, 100, 300), DOWN).Instance).toBe(slab)
end)

test("the place's own collision groups hold", function()
	slab.CollisionGroup = "Mist"
	expect(workspace:Raycast(V(300, 100, 300), DOWN)).toBeNil()
	expect(game:GetService("PhysicsService"):CollisionGroupsAreCollidable("Mist", "Mist")).toBe(true)
end)

test("a union is the box around its parts", function()
	local union = slab:UnionAsync({ part(V(310, 90, 300), Vector3.one) })
	expect({ union.ClassName, union.Size, union.Position.X }).toEqual({ "UnionOperation", V(15.5, 1, 10), 302.75 })
end)
