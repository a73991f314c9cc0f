local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local label, make, render, texts = support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function numbers(count)
	local all = {}
	for at = 1, count do
		all[at] = at
	end
	return all
end

local function virtual(items, constants, row)
	constants.ItemSize, constants.Children = constants.ItemSize or 20, row or label
	constants.Size = UDim2.fromOffset(100, 60)
	local screen = render(function()
		return make("ScrollView", constants, {
			Each = items,
			Fallback = function()
				return label("empty")
			end,
		})
	end)
	harness.settle()
	return screen.ScrollView
end

test("ScrollView fits its content up to MaxSize, and then scrolls", function()
	local items = signal(numbers(2))
	local view = render(function()
		return make("ScrollView", { Direction = "y", MaxSize = Vector2.new(300, 100) }, {
			Children = function()
				return {
					make("Flexible", { Direction = "vertical" }),
					make("For", { Children = label }, { Each = items }),
				}
			end,
		})
	end).ScrollView
	harness.settle()
	expect(view.AbsoluteSize).toEqual(Vector2.new(100, 40))
	items(numbers(10))
	harness.settle()
	expect({ view.AbsoluteSize, view.AbsoluteWindowSize }).toEqual({ Vector2.new(104, 100), Vector2.new(100, 100) })
	harness.scroll(view, 20)
	expect(view.CanvasPosition).toEqual(Vector2.new(0, 100))
end)

test("a virtual list mounts the visible rows, and keeps those that stay", function()
	local view = virtual(signal(numbers(10000)), { Overscan = 1 })
	expect({ texts(view), view.AbsoluteCanvasSize.Y }).toEqual({ "1 2 3 4", 200000 })
	local kept = harness.getByText("3")
	view.CanvasPosition = Vector2.new(0, 50)
	harness.settle()
	expect(texts(view)).toBe("2 3 4 5 6 7")
	expect(harness.getByText("3")).toBe(kept)
	expect(kept.AbsolutePosition.Y - view.AbsolutePosition.Y).toBe(-10)
	harness.scroll(view, 5)
	expect(harness.queryByText("3")).toBeNil()
end)

test("a virtual list follows its items as they shrink and go", function()
	local items = signal(numbers(100))
	local view = virtual(items, { Overscan = 0, Gap = 10 }, function(item, index)
		return label(function()
			return `{index()}:{item}`
		end)
	end)
	view.CanvasPosition = Vector2.new(0, 1e6)
	harness.settle()
	expect(texts(view)).toContain("98:99 99:100")
	items({ 100, 7 })
	harness.settle()
	expect(texts(view)).toBe("0:100 1:7")
	items({})
	expect(texts(view)).toBe("empty")
end)

test("a virtual list runs across, and under a UIScale", function()
	local view = virtual(signal(numbers(100)), { Direction = "x", ItemSize = 50, Overscan = 0 })
	local scale = Instance.new("UIScale")
	scale.Scale = 2
	scale.Parent = view.Parent
	view.CanvasPosition = Vector2.new(1000, 0)
	harness.settle()
	expect(#view:GetChildren()).toBe(2)
	expect(harness.getByText("11").AbsolutePosition).toEqual(view.AbsolutePosition)
end)

test("a virtual list needs a size for its rows", function()
	expect(function()
		virtual(signal({}), { ItemSize = 0 })
	end).toThrow("needs an ItemSize above 0 pixels, got 0")
end)

test("rows that scroll away are collected", function()
	local weak = support.weakSet()
	local view = virtual(signal(numbers(1000)), { Overscan = 0 }, function(item)
		local row = label(item)
		weak[row] = true
		return row
	end)
	for page = 1, 10 do
		view.CanvasPosition = Vector2.new(0, page * 100)
		harness.settle()
	end
	expect(support.survivors(weak)).toBe(3)
end)
