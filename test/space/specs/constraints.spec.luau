local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, block, loose = Vector3.new, stage.near, stage.make, stage.block, stage.loose
local START, STRONG = V(0, 50, 0), 1e6

stage.start()

local function mover(className, properties)
	local part = loose(START)
	if string.sub(className, 1, 4) ~= "Body" then
		properties.Attachment0 = make("Attachment", nil, part)
	end
	return part, make(className, properties, part)
end

local function hung(className, properties, offset, pivot)
	local anchor, part = block(START, Vector3.one, { CanCollide = false }), loose(START + offset)
	properties.Attachment0 = make("Attachment", nil, anchor)
	properties.Attachment1 = make("Attachment", { Position = pivot }, part)
	return part, make(className, properties, part)
end

test.each({
	{ "LinearVelocity", { VectorVelocity = V(10, 5, 0), MaxForce = STRONG } },
	{ "BodyVelocity", { Velocity = V(10, 5, 0), MaxForce = Vector3.one * math.huge } },
})("%s holds a speed until it is removed", function(className, properties)
	local part, constraint = mover(className, properties)
	harness.advance(2)
	near(part.Position, START + V(20, 10, 0), 0.05)
	constraint:Destroy()
	harness.advance(0.5)
	expect(part.Position.Y).toBeLessThan(45)
end)

test("a mover has only the force and the axes that it is given", function()
	local weak = mover("LinearVelocity", { MaxForce = 100 })
	harness.advance(0.5)
	near(weak.AssemblyLinearVelocity.Y, (100 / weak.Mass - 196.2) / 2, 0.5)
	local line = mover(
		"LinearVelocity",
		{ VelocityConstraintMode = "Line", LineDirection = V(0, 0, 1), LineVelocity = 8, MaxForce = STRONG }
	)
	harness.advance(0.5)
	near(line.AssemblyLinearVelocity, V(0, -98.1, 8), 0.5)
end)

test.each({
	{ "AlignPosition", { Mode = "OneAttachment", Position = V(20, 60, 0) } },
	{ "BodyPosition", { Position = V(20, 60, 0) } },
})("%s arrives, sleeps there, and follows a new goal", function(className, properties)
	local part, constraint = mover(className, properties)
	harness.advance(5)
	near(part.Position, V(20, 60, 0), 0.05)
	expect(stage.workspace:GetNumAwakeParts()).toBe(0)
	constraint.Position = V(0, 30, 0)
	harness.advance(4)
	near(part.Position, V(0, 30, 0), 0.05)
end)

test("AlignOrientation, BodyGyro and the angular movers turn a part", function()
	stage.workspace.Gravity = 0
	local goal = CFrame.Angles(0.5, 1, 0)
	for className, properties in
		{
			AlignOrientation = { Mode = "OneAttachment", CFrame = goal },
			BodyGyro = { CFrame = goal, MaxTorque = Vector3.one * STRONG },
		}
	do
		local part = mover(className, properties)
		harness.advance(3)
		near(part.CFrame:AngleBetween(goal), 0, 0.02)
		part:Destroy()
	end
	local part = mover("AngularVelocity", { AngularVelocity = V(0, 3, 0), MaxTorque = STRONG })
	harness.advance(1)
	near(part.AssemblyAngularVelocity, V(0, 3, 0), 0.02)
end)

test.each({ "VectorForce", "BodyForce" })("a %s can cancel gravity from the first frame", function(className)
	local part = mover(className, { Force = V(0, 5.6 * 196.2, 0) })
	part.AssemblyLinearVelocity = V(10, 0, 0)
	harness.advance(2)
	near(part.Position, START + V(20, 0, 0), 0.01)
end)

test("a hinge swings within its limits, and a motor and a servo turn it", function()
	local door, hinge =
		hung("HingeConstraint", { LimitsEnabled = true, LowerAngle = -30, UpperAngle = 30 }, V(0, 0, 4), V(0, 0, -4))
	harness.advance(3)
	near(hinge.CurrentAngle, 30, 1)
	near((door.Position - START).Magnitude, 4, 0.05)
	hinge.LimitsEnabled, hinge.ActuatorType, hinge.AngularVelocity, hinge.MotorMaxTorque = false, "Motor", 2, STRONG
	harness.advance(1)
	near(door.AssemblyAngularVelocity, V(2, 0, 0), 0.1)
	hinge.ActuatorType, hinge.TargetAngle, hinge.AngularSpeed, hinge.ServoMaxTorque = "Servo", -60, 5, STRONG
	harness.advance(3)
	near(hinge.CurrentAngle, -60, 1)
	expect({ hinge.Active, door:GetJoints() }).toEqual({ true, { hinge } })
end)

test("ropes, rods, springs, sockets and sliders hold what hangs from them", function()
	local _, rope = hung("RopeConstraint", { Length = 10 }, V(0, -3, 0))
	harness.advance(3)
	near(rope.CurrentDistance, 10, 0.1)
	rope.Parent:Destroy()
	local _, rod = hung("RodConstraint", { Length = 6 }, V(1, 6, 0))
	harness.advance(0.3)
	near(rod.CurrentDistance, 6, 0.1)
	rod.Parent:Destroy()
	local weight, spring = hung("SpringConstraint", { FreeLength = 4, Stiffness = 500, Damping = 50 }, V(0, -4, 0))
	harness.advance(4)
	near(spring.CurrentLength, 4 + weight.Mass * 196.2 / 500, 0.1)
	weight:Destroy()
	local bob = hung("BallSocketConstraint", {}, V(3, 0, 0), V(-3, 0, 0))
	harness.advance(0.3)
	near((bob.Position - START).Magnitude, 3, 0.1)
	expect(bob.Position.Y).toBeLessThan(49)
	bob:Destroy()
	local slider = hung(
		"PrismaticConstraint",
		{ ActuatorType = "Servo", TargetPosition = 7, Speed = 10, ServoMaxForce = STRONG },
		Vector3.zero
	)
	harness.advance(2)
	near(slider.Position, START + V(7, 0, 0), 0.05)
end)

test("an attachment in Terrain holds a rope and draws an aligner, and a weld to Terrain holds", function()
	local terrain = stage.workspace.Terrain
	local hook = make("Attachment", { Position = START + V(0, 5, 0) }, terrain)
	local weight = mover("RopeConstraint", { Attachment1 = hook, Length = 10 })
	local welded = loose(V(20, 20, 0))
	make("WeldConstraint", { Part0 = terrain, Part1 = welded }, welded)
	harness.advance(3)
	near(weight.Position, START - V(0, 5, 0), 0.1)
	near(welded.Position, V(20, 20, 0))
	weight:Destroy()
	local drawn = mover("AlignPosition", { Attachment1 = hook })
	harness.advance(4)
	hook.Position = V(30, 30, 0)
	harness.advance(4)
	near(drawn.Position, V(30, 30, 0), 0.1)
	expect(stage.workspace:GetPartBoundsInRadius(Vector3.zero, 3000)).never.toContain(terrain)
end)

test("a player grapples to Terrain from their client", function()
	local ann, root = stage.join()
	local own = ann.game.Workspace
	local hook = make("Attachment", { Position = V(0, 40, 0) }, own.Terrain, ann)
	make(
		"RopeConstraint",
		{ Attachment0 = hook, Attachment1 = own.Ann.HumanoidRootPart.RootAttachment, Length = 20 },
		hook,
		ann
	)
	harness.advance(3)
	near(root.Position.Y, 20, 0.5)
end)

test.each({ { true, 5, -5 }, { false, 10, 0 } })(
	"LinearVelocity with a reaction of %s goes by its second attachment",
	function(reacts, first, second)
		stage.workspace.Gravity = 0
		local base = loose(START + V(-10, 0, 0), nil, { AssemblyLinearVelocity = V(0, 0, 3) })
		local part = mover("LinearVelocity", {
			Attachment1 = make("Attachment", nil, base),
			RelativeTo = "Attachment1",
			VectorVelocity = V(10, 0, 0),
			MaxForce = STRONG,
			ReactionForceEnabled = reacts,
		})
		part.AssemblyLinearVelocity = V(0, 0, 3)
		harness.advance(0.5)
		near(part.AssemblyLinearVelocity, V(first, 0, 3), 0.1)
		near(base.AssemblyLinearVelocity, V(second, 0, 3), 0.1)
	end
)

test("AlignPosition and AngularVelocity push back on their second attachment", function()
	stage.workspace.Gravity = 0
	local other = loose(START + V(20, 0, 0), nil, { CanCollide = false })
	local attachment = make("Attachment", nil, other)
	local part, aligner = mover("AlignPosition", { Attachment1 = attachment, ReactionForceEnabled = true })
	harness.advance(4)
	near(part.Position, START + V(10, 0, 0), 0.1)
	near(other.Position, part.Position, 0.1)
	make("AngularVelocity", {
		Attachment0 = aligner.Attachment0,
		Attachment1 = attachment,
		RelativeTo = "Attachment1",
		ReactionTorqueEnabled = true,
		AngularVelocity = V(0, 4, 0),
		MaxTorque = STRONG,
	}, part)
	harness.advance(0.5)
	near(part.AssemblyAngularVelocity, V(0, 2, 0), 0.1)
	near(other.AssemblyAngularVelocity, V(0, -2, 0), 0.1)
end)

test("AlignOrientation looks at a point, or keeps square to an axis", function()
	stage.workspace.Gravity = 0
	local part, aligner = mover(
		"AlignOrientation",
		{ Mode = "OneAttachment", AlignType = "PrimaryAxisLookAt", LookAtPosition = START + V(0, 30, 40) }
	)
	harness.advance(3)
	near(part.CFrame.XVector, V(0, 0.6, 0.8), 0.02)
	aligner.AlignType, aligner.PrimaryAxis = "PrimaryAxisPerpendicular", Vector3.yAxis
	harness.advance(3)
	near(part.CFrame.XVector, Vector3.zAxis, 0.02)
end)

test("a motor gains speed no faster than it may", function()
	local wheel = hung(
		"HingeConstraint",
		{ ActuatorType = "Motor", AngularVelocity = 6, MotorMaxTorque = STRONG, MotorMaxAcceleration = 2 },
		Vector3.zero
	)
	harness.advance(1)
	near(wheel.AssemblyAngularVelocity.X, 2, 0.15)
	harness.advance(3)
	near(wheel.AssemblyAngularVelocity.X, 6, 0.1)
	wheel:Destroy()
	local sledge = hung(
		"PrismaticConstraint",
		{ ActuatorType = "Motor", Velocity = -20, MotorMaxForce = STRONG, MotorMaxAcceleration = 5 },
		Vector3.zero
	)
	harness.advance(1)
	near(sledge.AssemblyLinearVelocity.X, -5, 0.25)
end)

test("a socket's friction holds what it is strong enough for", function()
	local arm, socket =
		hung("BallSocketConstraint", { MaxFrictionTorque = 5000, LimitsEnabled = true }, V(3, 0, 0), V(-3, 0, 0))
	harness.advance(1)
	near(arm.Position, START + V(3, 0, 0), 0.1)
	socket.MaxFrictionTorque = 1000
	harness.advance(1)
	expect(arm.Position.Y).toBeLessThan(48.5)
end)

test("a spring is pressed no shorter than its MinLength", function()
	local _, spring = hung(
		"SpringConstraint",
		{ FreeLength = 8, Stiffness = 10, Damping = 5, LimitsEnabled = true, MinLength = 4, MaxLength = 9 },
		V(0, 8, 0)
	)
	harness.advance(2)
	near(spring.CurrentLength, 4, 0.1)
end)

test("a CylindricalConstraint slides along one axis and turns about another", function()
	local wheel, axle = hung("CylindricalConstraint", {
		InclinationAngle = 90,
		ActuatorType = "Servo",
		TargetPosition = 3,
		Speed = 10,
		ServoMaxForce = STRONG,
		AngularActuatorType = "Motor",
		AngularVelocity = 4,
		MotorMaxTorque = STRONG,
	}, Vector3.zero)
	harness.advance(2)
	near(wheel.Position, START + V(3, 0, 0), 0.05)
	near(wheel.AssemblyAngularVelocity, V(0, 4, 0), 0.2)
	axle.AngularActuatorType, axle.TargetAngle, axle.AngularSpeed, axle.ServoMaxTorque = "Servo", 40, 5, STRONG
	harness.advance(3)
	near(axle.CurrentAngle, 40, 1)
end)

test("what would move a part in another way says, once, that it is not emulated", function()
	local refused = stage.refusals(stage.server)
	hung("TorsionSpringConstraint", {}, V(4, 0, 0))
	local _, rope = hung("RopeConstraint", { Length = 10, Restitution = 0.5 }, V(0, -4, 0))
	harness.advance(0.1)
	rope.Length = 8
	make("ControllerManager", { RootPart = loose(V(20, 1, 0)) })
	harness.advance(1)
	expect(refused).toEqual({ "TorsionSpringConstraint", "RopeConstraint.Restitution", "ControllerManager" })
	near(rope.CurrentDistance, 8, 0.1)
end)

test.each({
	{
		"AlignPosition",
		{ Mode = "OneAttachment", ForceLimitMode = "PerAxis", MaxAxesForce = V(0, 1e4, 0), MaxVelocity = 10 },
	},
	{ "BodyPosition", { MaxForce = V(0, 4000, 0) } },
})("%s on one axis is not slowed by how far its goal is on the others", function(className, properties)
	properties.Position = V(5000, 60, 5000)
	local part = mover(className, properties)
	harness.advance(2)
	near(part.Position, V(0, 60, 0), 0.1)
end)
