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

test("any other constraint says that it is not emulated", function()
	harness.allowErrors("`CylindricalConstraint` exists in Roblox but is not emulated")
	local errors = stage.record(stage.server.game:GetService("ScriptContext").Error)
	hung("CylindricalConstraint", {}, V(4, 0, 0))
	harness.advance(0.1)
	expect(errors[1][1]).toMatch("CylindricalConstraint")
end)
