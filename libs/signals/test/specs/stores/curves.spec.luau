local JestGlobals = require("@studless/jest")
local Signals = require(game.ReplicatedStorage.Signals)
local support = require(script.Parent.support)

local expect, test = JestGlobals.expect, JestGlobals.test
local curves, keyframes = Signals.curves, Signals.keyframes

for name, curve in curves do
	if name ~= "steps" and name ~= "cubicBezier" then
		test(`{name} goes from 0 to 1 without a jump`, function()
			expect(curve(0)).toBeCloseTo(0, 9)
			expect(curve(1)).toBeCloseTo(1, 9)
			for step = 1, 1000 do
				assert(math.abs(curve(step / 1000) - curve((step - 1) / 1000)) < 0.02, `a jump at {step}`)
			end
		end)
	end
end

test("the curves have their usual shapes", function()
	local halfway = { easeIn = 0.25, easeOut = 0.75, backIn = -0.0876975, bounceOut = 0.765625, elasticOut = 1.015625 }
	for name, value in halfway do
		expect(curves[name](0.5)).toBeCloseTo(value, 6)
	end
end)

test("cubicBezier heeds x", function()
	local ease = curves.cubicBezier({ x = 0, y = 0 }, { x = 0.25, y = 0.1 }, { x = 0.25, y = 1 }, { x = 1, y = 1 })
	expect(ease(0.5)).toBeCloseTo(0.8024, 4)
	expect({ ease(0), ease(1) }).toEqual({ 0, 1 })
end)

test("steps end at 1", function()
	local steps = curves.steps
	expect({ steps(4)(0.3), steps(4, "start")(0.3), steps(4, "both")(0.3), steps(4)(1) }).toEqual({
		0.5,
		0.25,
		0.375,
		1,
	})
end)

test("keyframes ease from key to key, and hold at the ends", function()
	local at = keyframes(
		{ at = 0.25, value = 0 },
		{ at = 0.5, value = 8 },
		{ at = 1, value = 0, easing = curves.easeIn }
	)
	expect({ at(0.1), at(0.375), at(0.5), at(0.75), at(2) }).toEqual({ 0, 4, 8, 6, 0 })
	expect(keyframes({ at = 0, value = Vector2.zero }, { at = 1, value = Vector2.one * 4 })(0.25)).toEqual(Vector2.one)
end)

test("misuse names the caller's line", function()
	local origin, key = { x = 0, y = 0 }, { at = 1, value = 0 }
	support.expectMisuse("Pass at least one", keyframes)
	support.expectMisuse("in order", keyframes, key, { at = 0, value = 1 })
	support.expectMisuse("Keep to one type", keyframes, key, { at = 2, value = Vector2.one })
	support.expectMisuse("whole number", curves.steps, 0)
	support.expectMisuse('Pass "start"', curves.steps, 2, "middle")
	support.expectMisuse("four points", curves.cubicBezier, 0.25, 0.1, 0.25, 1)
	support.expectMisuse("backwards", curves.cubicBezier, origin, { x = 2, y = 0 }, origin, { x = 1, y = 1 })
end)
