-- Drives each component with seeded input, changes of props and unmounting.
local watched = require(script.Parent.watched)

local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent.Parent["overlay-support"])
local probes = require(script.Parent.Parent.probes)
local scenes = require(script.Parent.scenes)
local support = require(script.Parent.Parent.support)

local expect, test = Jest.expect, Jest.test
local GuiService = game:GetService("GuiService")

local SEEDS, STEPS = 1, 50
local KEYS = string.split(
	"Return Space Escape Up Down Left Right Home End PageDown B ButtonA ButtonA ButtonB ButtonR1 ButtonR3 "
		.. "ButtonSelect DPadUp DPadDown DPadDown DPadLeft DPadRight",
	" "
)

local function play(scene, random)
	local function pick(...)
		return (select(random:NextInteger(1, select("#", ...)), ...))
	end
	local heard = {}
	local function act(name)
		return function()
			heard[name] = (heard[name] or 0) + 1
		end
	end
	local function screen()
		local layout = support.e("UIListLayout", { SortOrder = Enum.SortOrder.LayoutOrder })
		return support.e("Frame", { Size = UDim2.fromOffset(400, 300) }, layout, scene(pick, act))
	end

	--- The middle of some control, which may well be covered or hidden.
	local function anywhere()
		local objects = harness.playerGui():QueryDescendants("GuiButton, TextBox, ScrollingFrame")
		local object = objects[random:NextInteger(1, #objects + 1)]
		local point = if object then object.AbsolutePosition + object.AbsoluteSize / 2 else Vector2.new(500, 200)
		return point:Max(Vector2.one):Min(Vector2.new(800, 300))
	end
	local function pointing(gesture, ...)
		local extra = { ... }
		return function()
			gesture(anywhere(), table.unpack(extra))
		end
	end
	local function pressing()
		harness.press(pick(table.unpack(KEYS)))
	end

	harness.setViewport(844, 390)
	local rerender = overlays.render(screen())
	local moves = {
		pointing(harness.click),
		pointing(harness.doubleClick),
		pointing(harness.doubleClick),
		pointing(harness.tap),
		pointing(harness.rightClick),
		pointing(harness.hover),
		pointing(harness.scroll, 1),
		pressing,
		pressing,
		pressing,
		function()
			harness.drag(anywhere(), { to = anywhere() })
		end,
		function()
			harness.advance(pick(0.05, 0.5))
		end,
		function()
			rerender(pick(screen(), screen(), screen(), false))
			rerender(screen())
		end,
		function()
			harness.hover(anywhere())
			harness.hold("MouseButton1")
			rerender(pick(screen(), false))
			harness.release("MouseButton1")
			rerender(screen())
		end,
	}
	for step = 1, STEPS do
		table.clear(heard)
		pick(table.unpack(moves))()
		for name, count in heard do
			assert(count == 1, `Step {step} fired "{name}" {count} times`)
		end
	end
	rerender(false)
	harness.advance(0.1)
	expect({ watched.listening(), #harness.playerGui():QueryDescendants("GuiBase2d") }).toEqual({ {}, 1 })
	harness.cleanup()
	GuiService.SelectedObject = nil
end

test("the kit's connections are counted", function()
	overlays.render(support.e(support.UI.DismissableLayer))
	expect(watched.listening()).toContain("UserInputService.InputBegan")
end)

for name, scene in scenes do
	for seed = 1, SEEDS do
		test(`{name} fires nothing twice, throws nothing and leaves nothing (seed {seed})`, function()
			expect(probes.outputOf(function()
				play(scene, Random.new(seed))
			end)).toBe("")
		end)
	end
end
