local Jest = require("@studless/jest")
local describeDifference = require(game:GetService("ReplicatedStorage").Expect.message.difference).describeDifference

local test, expect = Jest.test, Jest.expect

local function firstLine(...)
	return describeDifference(...):split("\n")[1]
end

test("gives the path, then a diff in plain text", function()
	local text = describeDifference(
		{ inventory = { { name = "Axe" }, { name = "Bow" } } },
		{ inventory = { { name = "Axe" }, { name = "Club" } } }
	)
	expect(text).toContain('First difference at inventory[2].name: expected "Club", found "Bow"')
	expect(text).toMatch('%- +"name": "Club",\n%+ +"name": "Bow"')
	expect(text).never.toContain("\27")
end)

test("finds missing and extra keys, in numeric order", function()
	expect(firstLine({}, { ["a b"] = false })).toContain('["a b"]: expected false, found nil')
	expect(firstLine({ 1, 2 }, { 1 })).toContain("[2]: expected nil, found 2")
	expect(firstLine({ [2] = 1, [10] = 1 }, {})).toContain("[2]:")
end)

test("a subset ignores the fields that it does not name", function()
	local text = describeDifference({ extra = 1, hp = 2 }, { hp = 3 }, { subset = true })
	expect(text).toContain("at hp: expected 3, found 2")
	expect(text).never.toContain("extra")
	expect(firstLine({}, { bag = {} }, { subset = true })).toContain("at bag:")
end)

test("looks past cycles", function()
	local function ring(value)
		local root = { value = value }
		root.child = { parent = root }
		return root
	end
	expect(firstLine(ring(1), ring(2))).toBe("First difference at value: expected 2, found 1")
end)

test("says nothing of plain values, and diffs lines of text", function()
	expect(describeDifference(1, 2)).toBe("")
	expect(describeDifference({}, "a")).toBe("")
	expect(describeDifference("a\nb", "a\nc")).toContain("- c\n+ b")
end)

test("finds a change wherever it is made", function()
	local random = Random.new(7)
	for _ = 1, 25 do
		local actual, expected, path = 1, 2, ""
		for _ = 1, random:NextInteger(1, 6) do
			local at = random:NextInteger(1, 3)
			local left, right = { {}, "x", 0 / 0 }, { {}, "x", 0 / 0 }
			left[at], right[at] = actual, expected
			actual, expected, path = left, right, `[{at}]{path}`
		end
		expect(firstLine(actual, expected)).toBe(`First difference at {path}: expected 2, found 1`)
	end
end)
