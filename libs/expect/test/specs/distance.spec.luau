local Jest = require("@studless/jest")
local Expect = require(game:GetService("ReplicatedStorage").Expect)

local test = Jest.test
local expect, err = Expect.expect, Expect.err

local HALF_APART = {
	Vector2 = { Vector2.zero, Vector2.new(0.3, 0.4) },
	Vector3 = { Vector3.zero, Vector3.new(0, 0.3, -0.4) },
	["a moved CFrame"] = { CFrame.identity, CFrame.new(0.3, 0.4, 0) },
	["a turned CFrame"] = { CFrame.identity, CFrame.Angles(0, 0.5, 0) },
	Color3 = { Color3.new(), Color3.new(0.1, 0.5, 0.4) },
	UDim = { UDim.new(0, 4), UDim.new(0.5, 4) },
	UDim2 = { UDim2.new(), UDim2.fromScale(0.2, -0.5) },
}

for kind, pair in HALF_APART do
	test(`near measures {kind}`, function()
		expect(pair[1]).to.be:near(pair[2], 0.51)
		expect(pair[1]).to.never.be:near(pair[2], 0.49)
		expect(pair[1]).to.never.be:closeTo(pair[2])
	end)
end

test("the default margin forgives rounding", function()
	local turned = CFrame.new(10, 20, 30) * CFrame.Angles(1, 2, 3)
	expect(turned * turned:Inverse()).to.be:near(CFrame.identity)
end)

test("NaN is near nothing", function()
	expect(CFrame.new(0 / 0, 0, 0)).to.never.be:near(CFrame.identity, 10)
end)

test("different types fail, negated too", function()
	err(function()
		expect(Vector3.zero).to.never.be:near(Vector2.zero)
	end, "Vector2")
end)
