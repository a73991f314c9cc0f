local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Solid, label, make, render, texts = support.Solid, support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function pair()
	return { label("a"), label("b") }
end

local function offset(text, root)
	return harness.getByText(text).AbsolutePosition - root.AbsolutePosition
end

test("Flex grows with its children, in either direction", function()
	local direction = signal("horizontal")
	local flex = render(function()
		return make("Flex", { Gap = 10, Name = "Bar" }, { Direction = direction, Children = pair })
	end).Bar
	expect({ flex.AbsoluteSize, flex.BackgroundTransparency }).toEqual({ Vector2.new(210, 20), 1 })
	direction("vertical")
	expect({ flex.AbsoluteSize, offset("b", flex) }).toEqual({ Vector2.new(100, 50), Vector2.new(0, 30) })
	expect(function()
		direction("row")
	end).toThrow('Direction cannot be "row": use one of "horizontal", "vertical"')
end)

test("Flex aligns along and across", function()
	local main, cross = signal("space-between"), signal("end")
	local flex = render(function()
		return make(
			"Flex",
			{ Size = UDim2.fromOffset(400, 100), AutomaticSize = Enum.AutomaticSize.None },
			{ MainAxisAlignment = main, CrossAxisAlignment = cross, Children = pair }
		)
	end).Flex
	expect(offset("b", flex)).toEqual(Vector2.new(300, 80))
	main("center")
	cross("center")
	expect(offset("a", flex)).toEqual(Vector2.new(100, 40))
	cross("stretch")
	expect(harness.getByText("a").AbsoluteSize.Y).toBe(100)
end)

test("Padding reads its sides as CSS does", function()
	local padding = signal(5)
	local frame = render(function()
		return make("Padding", {}, {
			Padding = padding,
			Children = function()
				return label("a")
			end,
		})
	end).Padding
	for _, case in
		{
			{ UDim.new(0, 5), 5, 5, 110, 30 },
			{ {}, 0, 0, 100, 20 },
			{ { 1, 2 }, 2, 1, 104, 22 },
			{ { 1, 2, 3 }, 2, 1, 104, 24 },
			{ { 1, 2, 3, 4 }, 4, 1, 106, 24 },
		}
	do
		padding(case[1])
		expect(offset("a", frame)).toEqual(Vector2.new(case[2], case[3]))
		expect(frame.AbsoluteSize).toEqual(Vector2.new(case[4], case[5]))
	end
end)

test("Bordered, Rounded and Constrained shape their parent", function()
	local radius, most = signal(8), signal(Vector2.new(50, 500))
	local frame = render(function()
		return Solid.instance("instFrame", Solid.props({ Size = UDim2.fromOffset(100, 100) }), function()
			return {
				make("Bordered", { BorderWidth = 2, BorderOpacity = 0.25 }, { BorderRadius = radius }),
				make("Constrained", {}, { MaxSize = most }),
			}
		end)
	end).Frame
	expect({ frame.Bordered.Thickness, frame.Bordered.Transparency }).toEqual({ 2, 0.75 })
	expect({ frame.Rounded.CornerRadius, frame.AbsoluteSize }).toEqual({ UDim.new(0, 8), Vector2.new(50, 100) })
	radius(nil)
	most(nil)
	expect({ #frame:GetChildren(), frame.AbsoluteSize }).toEqual({ 1, Vector2.new(100, 100) })
end)

test("Opacity is a CanvasGroup only while it has an opacity", function()
	local opacity = signal(0.25)
	local screen = render(function()
		return make("Opacity", {}, { Opacity = opacity, Children = pair })
	end)
	expect({ screen.Opacity.GroupTransparency, screen.Opacity.AbsoluteSize }).toEqual({ 0.75, Vector2.new(100, 20) })
	opacity(nil)
	expect({ screen.Opacity.ClassName, texts(screen) }).toEqual({ "Frame", "a b" })
end)

local function rowsOf(items, row)
	return make("For", { Children = row or label }, { Each = items })
end

test("children under a layout keep the order of the JSX, whenever each is mounted", function()
	local first, second, isShown = signal({ "x", "y" }), signal({}), signal(false)
	local screen = render(function()
		return make("Flex", { Direction = "vertical" }, {
			Children = function()
				local note = make("Show", {}, {
					When = isShown,
					Children = function()
						return label("note")
					end,
				})
				return { label("head"), note, rowsOf(first), label("rule"), rowsOf(second), label("foot") }
			end,
		})
	end)
	expect(texts(screen)).toBe("head x y rule foot")
	isShown(true)
	second({ "p", "q" })
	first({ "z", "y", "x" })
	expect(texts(screen)).toBe("head note z y x rule p q foot")
	first({})
	expect(texts(screen)).toBe("head note rule p q foot")
end)

test("a list directly in a row keeps its place, and a LayoutOrder of the game's stands", function()
	local groups, letters = signal({ "1", "2" }), signal({ "a" })
	local screen = render(function()
		local top = make("instTextLabel", { Text = "top", LayoutOrder = -1, Size = UDim2.fromOffset(100, 20) })
		local list = rowsOf(groups, function(group)
			return { label(group), rowsOf(letters) }
		end)
		return { list, top, label("end") }
	end, true)
	letters({ "b", "a" })
	groups({ "3", "2", "1" })
	expect(texts(screen)).toBe("top 3 b a 2 b a 1 b a end")
end)
