local Expect = require(game.ReplicatedStorage.Expect)
local Jest = require("@studless/jest")
local support = require(script.Parent.support)

local test, check = Jest.test, Jest.expect
local expect, failureOf = Expect.expect, support.failureOf
local new, place = Expect.ExpectMessageBuilder.new, Expect.place

Jest.afterEach(Expect.resetDefaultExpectConfig)

test("the sentence depends on the verdict and the negation", function()
	local message = new("is", "is not"):suffix(" S"):trailingFailureSuffix(" FS"):use(" it", " FP")
	check(tostring(message)).toBe("is it S")
	check(message:build(false)).toBe("is it FP S FS")
	check(message:build(true, true)).toBe("is not it S")
	check(message:negationSuffix(" N"):appendPrefix("!"):build(true, true)).toBe("is not it! N")
end)

test("a copy changes nothing in its original", function()
	local base = new("text"):metadata({ A = 1 })
	local copy = base:use():metadata({ B = 2 }):reason("why"):detail(function()
		return "more"
	end)
	copy.options.wrapValues = false
	check(copy:build()).toBe("text\n\nReason: why\nA: 1\nB: 2\n\nmore")
	check(base:build()).toBe("text\n\nA: 1")
	check(base.options.wrapValues).toBe(true)
end)

test("placeholders nest, and empty ones take a space with them", function()
	local text = `{place.path} {place.name} at {place.index} {place["not"]} {place.reason}.`
	local message = new(text):name(`{place.actual.value} ({place.actual.type})`):actualValue(false)
	check(message:build()).toBe("'false' (boolean) at.")
	message:index(2):reason(`was {place.undefined}`):path("a.b")
	check(message:build(true, true)).toBe("a.b a.b at 2 NOT was nil.")
	check(new(` a {place.path} b`, nil, { trimSpaces = false, trimWhiteSpace = false }):build()).toBe(" a  b")
end)

test("metadata shows by verdict and path, the usual labels first", function()
	local message = new("m")
		:metadata({ Apple = { 1 }, Value = false, Index = 1 })
		:failureMetadata({ F = 1 })
		:surfaceMetadata({ S = 1 })
		:nestedMetadata({ [place.path] = place.actual.value })
	check(message:build(false)).toBe("m\n\nS: 1\nF: 1\nIndex: 1\nValue: false\nApple: {1}")
	check(message:path("p"):build()).toBe("m\n\np: nil\nIndex: 1\nValue: false\nApple: {1}")
end)

test("a long value collapses, and is repeated whole", function()
	local message = new(`{place.actual.value} {place.expected.value}`)
		:actual({ value = { 1, 2, 3 } })
		:expected({ value = "ééé" })
	check(message:build()).toBe("'{1, 2, 3}' \"ééé\"")
	Expect.setDefaultExpectConfig({ collapseLength = 5 })
	check(message:build()).toBe("'[...]' \"ééé\"\n\nActual (full): '{1, 2, 3}'")
	message.options.attachFullOnCollapse = false
	check(message:expectedValue("longer"):build()).toBe("'[...]' \"...\"")
end)

test("encode wraps values, and shows a string of another type as a label", function()
	check(new():encode("Red", "enum")).toBe("'Red'")
	check(new():encode(1, nil, { wrapValues = false })).toBe("1")
	check(new():encode({ a = 1 }, nil, nil, false, true, 3)).toBe("'{...}'")
	check(new():encode(workspace)).toBe("'Workspace(Workspace)'")
end)

test("values stay text, whatever they hold", function()
	local text = `%1 100% {place["not"]}`
	check(new(place.actual.fullValue, nil, { attachFullOnCollapse = false }):actualValue(text):build()).toBe(`"{text}"`)
end)

test("a table with items and keys shows both", function()
	local mixed = { "a" }
	mixed.self = mixed
	check(new():encode(mixed)).toBe(`'\{1: "a", "self": [Circular]}'`)
end)

test("cyclic, huge and hostile values print", function()
	local loop = {}
	loop.next = loop
	check(failureOf(function()
		expect(loop):same(1)
	end)).toContain('{"next": [Circular]}')
	check(#new():encode(table.create(100000, "word"))).toBeLessThan(20000)
	local hostile = newproxy(true)
	getmetatable(hostile).__tostring = error
	check(new():encode(hostile)).toBe("'[unprintable userdata]'")
end)

test("a message that is shared between runs keeps nothing of them", function()
	for value = 1, 2 do
		check(failureOf(function()
			expect(value):judgedBy(function()
				return support.message:fail()
			end)
		end)).toBe(`Expected '{value}' to be nil`)
	end
end)

test("bad settings are refused and change nothing", function()
	for _, config in { { collapseLength = 0 / 0 }, { collapseLength = "5" }, { colapse = 1 }, 5 } do
		check(failureOf(function()
			Expect.setDefaultExpectConfig(config)
		end)).toContain("setDefaultExpectConfig")
	end
	Expect.getDefaultExpectConfig().collapseLength = 1
	check(Expect.getDefaultExpectConfig()).toEqual({ collapseLength = 20 })
end)
