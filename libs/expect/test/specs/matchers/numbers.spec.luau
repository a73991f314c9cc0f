local test = require("@studless/jest").test
local verdicts = require(script.Parent.verdicts)

local NAN = 0 / 0

test("comparisons are strict or not as their names say, and false of NaN", function()
	for names, answers in
		{
			["above greaterThan gt"] = { false, false, true },
			["least greaterThanOrEqualTo gte"] = { false, true, true },
			["below lessThan lt"] = { true, false, false },
			["most lessThanOrEqualTo lte"] = { true, true, false },
		}
	do
		local comparison = verdicts(names)
		for value, holds in answers do
			if holds then
				comparison.passes(value, 2)
			else
				comparison.fails(`Expected '{value}' to be`, value, 2)
			end
		end
		comparison.fails("than", NAN, 2)
		comparison.refuses("the argument was a string, not a number", 1, "2")
		comparison.refuses("the argument was NaN", 1, NAN)
	end
end)

test("between includes both ends, and NaN is not between", function()
	local between = verdicts("between within")
	between.passes(10, 10, 20)
	between.passes(20, 10, 20)
	between.fails("to be between 10 and 20, but it was too low", 9.5, 10, 20)
	between.fails("too high", 21, 10, 20)
	between.fails("it was NaN", NAN, -math.huge, math.huge)
	between.refuses("the lower bound must come first", 15, 20, 10)
	between.refuses("the upper bound was nil", 15, 10)
end)

test("near allows machine epsilon, or a margin", function()
	local near = verdicts("near closeTo")
	near.passes(0.1 + 0.2, 0.3)
	near.passes(7.5, 8, 0.5)
	near.passes(math.huge, math.huge)
	near.fails("too high", 0.3 + 1e-15, 0.3)
	near.fails("Distance: 1\nMargin: 0.5", 7, 8, 0.5)
	near.fails("it was NaN", NAN, 8, math.huge)
	near.refuses("the margin was negative", 8, 8, -1)
	near.refuses("the argument was a string", 8, "8")
end)

test("near measures vectors, CFrames, colours and UDims", function()
	local near = verdicts("near closeTo")
	near.passes(CFrame.Angles(0, math.pi / 2, 0).LookVector, -Vector3.xAxis)
	near.passes(CFrame.Angles(0, 2 * math.pi, 0), CFrame.identity)
	near.passes(Color3.fromRGB(128, 0, 0), Color3.new(0.5, 0, 0), 1 / 255)
	near.passes(UDim2.fromScale(0.50001, 1), UDim2.fromScale(0.5, 1))
	near.fails("Distance: 5", Vector2.new(3, 4), Vector2.zero, 4.9)
	near.fails("close to", CFrame.Angles(0, 0.01, 0), CFrame.identity)
	near.fails("close to", Vector3.new(0, NAN, 0), Vector3.zero, 100)
	near.refuses("it was a Vector2, not a Vector3", Vector2.zero, Vector3.zero)
end)

test("only whole numbers are even or odd", function()
	local even, odd = verdicts("even"), verdicts("odd")
	even.passes(0)
	even.passes(-4)
	odd.passes(-3)
	even.fails("it was odd", 7)
	odd.fails("it was even", 8)
	for _, value in { 1.5, NAN, math.huge } do
		verdicts("even odd").fails("it was not a whole number", value)
	end
end)

test("zero and NaN have no sign", function()
	verdicts("positive").passes(0.1)
	verdicts("negative").passes(-0.1)
	verdicts("positive").fails("it was negative", -2)
	verdicts("negative").fails("it was positive", 2)
	verdicts("positive negative").fails("it was zero", 0)
	verdicts("positive negative").fails("it was NaN", NAN)
end)

test("neither NaN nor an infinity is finite", function()
	verdicts("finite").passes(-1e308)
	for _, value in { NAN, math.huge, -math.huge } do
		verdicts("finite").fails("to be finite", value)
	end
end)

test("what is no number fails, negated or not", function()
	local all = verdicts("above below least most between near even odd positive negative finite")
	all.refuses("it was a string, not a number", "2", 1, 3)
	all.refuses("it was nil, not a number", nil, 1, 3)
end)
