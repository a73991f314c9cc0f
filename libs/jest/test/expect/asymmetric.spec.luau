local JestGlobals = require("@studless/jest")
local failureOf = require(script.Parent["failure-of"])
local expect, jest, test = JestGlobals.expect, JestGlobals.jest, JestGlobals.test

-- Name; sample; a value that matches; one that does not; and how the matcher prints.
for _, row in
	{
		{ "any", "Vector3", Vector3.one, 1, "Any<Vector3>" },
		{ "anything", nil, false, nil, "Anything" },
		{ "nothing", nil, nil, false, "Nothing" },
		{ "arrayContaining", { 2 }, { 1, 2 }, { 1 }, "ArrayContaining {2}" },
		{ "objectContaining", { a = 1 }, { a = 1, b = 2 }, 5, 'ObjectContaining {"a": 1}' },
		{ "stringContaining", ".", "a.b", "ab", 'StringContaining "."' },
		{ "stringMatching", "^%d", "1a", "a1", 'StringMatching "^%d"' },
		{ "closeTo", 0.3, 0.1 + 0.2, 0.31, "NumberCloseTo 0.3 (2 digits)" },
		{ "callable", nil, (jest.fn()), {}, "Callable" },
	}
do
	local name, sample, match, mismatch, printed = row[1], row[2], row[3], row[4], row[5]
	test(`expect.{name}`, function()
		expect(match).toEqual(expect[name](sample))
		local failure = failureOf(expect(mismatch).toEqual, expect[name](sample))
		expect(failure).toContain(`Expected: {printed}\n`)
	end)

	if expect.never[name] then
		test(`expect.never.{name}`, function()
			expect(mismatch).toEqual(expect.never[name](sample))
			expect(failureOf(expect(match).toEqual, expect.never[name](sample))).toContain("Not")
		end)
	end
end

test("a satisfied matcher is not shown as a change, and the value is left as it was", function()
	local received = table.freeze({ id = 7, name = "a" })
	local failure = failureOf(expect(received).toEqual, { id = expect.any("number"), name = "b" })
	expect(failure).toContain('    "id": Any<number>,\n-   "name": "b",')
end)

test("a sample of the wrong type is refused", function()
	expect(failureOf(expect.any)).toContain("expects to be passed a typename")
	expect(failureOf(expect.stringContaining, 1)).toBe("Expected is not a String")
	expect(failureOf(expect.closeTo, 1, "2")).toBe("Precision is not a Number")
	expect(failureOf(expect({}).toEqual, expect.arrayContaining(1))).toContain("provide an array")
end)

test("the matchers with Not in their names are those under never", function()
	expect({ { 1 }, { a = 1 }, "gold", "gold" }).toEqual({
		expect.arrayNotContaining({ 2 }),
		expect.objectNotContaining({ a = 2 }),
		expect.stringNotContaining("%a"),
		expect.stringNotMatching("%d"),
	})
	expect({ 1 }).never.toEqual(expect.arrayNotContaining({ 1 }))
	expect({ a = 1 }).never.toEqual(expect.objectNotContaining({ a = 1 }))
	expect("gold").never.toEqual(expect.stringNotContaining("old"))
	expect("gold").never.toEqual(expect.stringNotMatching("%a"))
end)

test("arrayContaining compares each of many items about once, in any order", function()
	local comparisons, items, wanted = 0, {}, {}
	local counted = {
		asymmetricMatch = function()
			comparisons += 1
			return true
		end,
	}
	for id = 1, 300 do
		items[id] = { "first", { id = id } }
		local fields = { id = 301 - id }
		wanted[id] = { counted, if id % 2 == 0 then fields else expect.objectContaining(fields) }
	end
	expect(items).toEqual(expect.arrayContaining(wanted))
	expect(comparisons).toBe(300)
	table.insert(wanted, { "first", { id = 0 } })
	expect(items).never.toEqual(expect.arrayContaining(wanted))
	table.insert(items, expect.anything())
	expect(items).toEqual(expect.arrayContaining(wanted))
end)
