local Jest = require("@studless/jest")

local expect, test = Jest.expect, Jest.test
local V = Vector3.new

local world
Jest.beforeEach(function()
	world = Instance.new("Model", workspace)
end)
Jest.afterEach(function()
	world:Destroy()
end)

local function make(className, properties)
	local made = Instance.new(className)
	for name, value in properties or {} do
		made[name] = value
	end
	made.Parent = world
	return made
end

local function cube(x, side, isAnchored)
	return make("Part", { Size = Vector3.one * (side or 1), Position = V(x, 0, 0), Anchored = isAnchored })
end

local function joint(className, first, second, C0)
	return make(className, { Part0 = first, Part1 = second, C0 = C0 })
end

test("the root is anchored, else not massless, else of the highest priority, else largest, else newest", function()
	local first, second = cube(0), cube(5)
	joint("WeldConstraint", second, first)
	for _, step in
		{
			{ second, "Name", "Newest" },
			{ first, "Size", Vector3.one * 2 },
			{ second, "RootPriority", 1 },
			{ second, "Massless", true, first },
			{ second, "Anchored", true },
		}
	do
		step[1][step[2]] = step[3]
		expect({ first.AssemblyRootPart, second.AssemblyRootPart }).toEqual(table.create(2, step[4] or step[1]))
	end
	first.Anchored = true
	expect({ first.AssemblyRootPart, second.AssemblyRootPart }).toEqual({ first, second })
	first.Parent = nil
	expect(first.AssemblyRootPart).toBeNil()
end)

test("a part between anchors goes with the newest joint of the best kind", function()
	local free, anchors = cube(0), {}
	for index, case in
		{
			{ "Motor6D", 1 },
			{ "Motor", 2 },
			{ "WeldConstraint", 3 },
			{ "Weld", 4 },
			{ "Snap", 5 },
			{ "WeldConstraint", 5 },
			{ "Rotate", 5 },
		}
	do
		anchors[index] = cube(index, 1, true)
		joint(case[1], anchors[index], free)
		expect(free.AssemblyRootPart).toBe(anchors[case[2]])
	end
end)

test("a joint places its free part, and a CFrame carries the whole", function()
	local base, arm = cube(0, 2, true), cube(9)
	local motor = joint("Motor6D", base, arm, CFrame.new(0, 3, 0))
	expect(arm.Position).toBe(V(0, 3, 0))
	base.CFrame = CFrame.new(10, 0, 0)
	motor.C1, motor.Transform = CFrame.new(1, 0, 0), CFrame.new(0, 0, 2)
	expect(arm.Position).toBe(V(9, 3, 2))
	expect(arm:Clone().Position).toBe(V(9, 3, 2))
	arm.CFrame = CFrame.identity
	expect(base.Position).toBe(V(1, -3, -2))
	motor.Enabled = false
	base.CFrame = CFrame.new(50, 0, 0)
	expect({ arm.Position, motor.Active }).toEqual({ Vector3.zero, false })
end)

test.each({ "Weld", "WeldConstraint" })(
	"Position moves one part of a %s, which then holds it there",
	function(className)
		local base, arm = cube(0, 2), cube(0)
		joint(className, base, arm)
		arm.Position = V(0, 4, 0)
		base.Position = V(1, 0, 0)
		expect({ base.Position, arm.Position }).toEqual({ V(1, 0, 0), V(0, 4, 0) })
		world:TranslateBy(V(0, 0, 7))
		base.CFrame += V(1, 0, 0)
		expect(arm.Position).toBe(V(1, 4, 7))
		local copy = world:Clone()
		copy.Parent = world
		copy:GetChildren()[1].CFrame = CFrame.identity
		expect(copy:GetChildren()[2].Position).toBe(V(-1, 4, 0))
	end
)

test("a joint works from its world or JointsService, and a WeldConstraint only from its world", function()
	local first, second = cube(0), cube(5)
	for className, inService in { Weld = true, WeldConstraint = false } do
		local weld = joint(className, first, second)
		expect(weld.Active).toBe(true)
		weld.Parent = game:GetService("JointsService")
		expect(weld.Active).toBe(inService)
		weld.Parent = game:GetService("ReplicatedStorage")
		expect({ weld.Active, first.AssemblyRootPart }).toEqual({ false, first })
		weld:Destroy()
	end
end)

test("mass, its centre and velocity belong to the assembly", function()
	local large, small = cube(0, 2), cube(9)
	joint("WeldConstraint", large, small)
	expect(small.AssemblyMass).toBeCloseTo(6.3, 4)
	expect(small.AssemblyCenterOfMass.X).toBeCloseTo(1, 4)
	small.AssemblyAngularVelocity = V(0, 1, 0)
	expect({ large.AssemblyAngularVelocity, large.AssemblyLinearVelocity }).toEqual({ V(0, 1, 0), Vector3.zero })
	expect(small.Velocity.Z).toBeCloseTo(-8, 4)
	small.Massless = true
	expect(large.AssemblyMass).toBeCloseTo(5.6, 4)
	large.Anchored = true
	expect({ small.AssemblyMass, small:IsGrounded() }).toEqual({ math.huge, true })
end)

test("a ring ignores one weld, and BreakJoints removes a part's own", function()
	local a, b, c = cube(0, 3), cube(1), cube(2)
	local welds = {
		joint("Weld", a, b, CFrame.new(1, 0, 0)),
		joint("Weld", b, c, CFrame.new(1, 0, 0)),
		joint("Weld", c, a, CFrame.new(1, 0, 0)),
	}
	expect({ welds[1].Active, welds[2].Active, welds[3].Active }).toEqual({ false, true, true })
	expect({ #a:GetConnectedParts(true), b:GetJoints() }).toEqual({ 3, { welds[1], welds[2] } })
	c:BreakJoints()
	expect({ a:GetConnectedParts(), welds[2].Parent == nil, b.Position }).toEqual({ { b }, true, V(1, 0, 0) })
end)

test("ScaleTo scales sizes, places and joints about the pivot", function()
	local base, arm = cube(0, 2), cube(0)
	joint("Weld", base, arm, CFrame.new(3, 0, 0))
	world.PrimaryPart = base
	world:ScaleTo(2)
	expect({ world:GetScale(), arm.Size, arm.Position }).toEqual({ 2, Vector3.one * 2, V(6, 0, 0) })
	world:ScaleTo(1)
	expect(arm.Position).toBe(V(3, 0, 0))
end)

test("a part mends what it is given", function()
	local part = cube(0, 3)
	part.Size = V(0 / 0, 1, 1)
	part.CFrame = CFrame.new(0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2)
	expect({ part.Size, part.CFrame }).toEqual({ Vector3.one * 3, CFrame.identity })
	expect(make("TrussPart", { Size = V(6, 10, 6) }).Size).toBe(V(2, 10, 2))
	part:Resize(Enum.NormalId.Top, 2)
	expect({ part.Size.Y, part.Position.Y }).toEqual({ 5, 1 })
end)

test("a part that lies very deep follows its ancestors into and out of the world", function()
	local top = Instance.new("Folder", workspace)
	local parent = top
	for _ = 1, 100 do
		parent = Instance.new("Folder", parent)
	end
	local deep = Instance.new("Part", parent)
	expect(deep.AssemblyRootPart).toBe(deep)
	top.Parent = nil
	expect(deep.AssemblyRootPart).toBeNil()
	top.Parent = workspace
	expect(deep.AssemblyRootPart).toBe(deep)
	top:Destroy()
end)
