local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, React, UI = support.e, support.React, support.UI
local button, render, selectedText = overlays.button, overlays.render, overlays.selectedText

local GuiService = game:GetService("GuiService")

local function page(props, withoutTwo)
	return button("Outside", 0, 0),
		e(
			UI.FocusScope,
			props,
			button("One", 0, 100),
			not withoutTwo and button("Two", 0, 200),
			button("Three", 0, 250)
		)
end

--- Starts on "Outside" by gamepad, then activates the scope.
local function enter(props)
	local rerender = render(page({ active = false }))
	harness.navigateTo(harness.getByText("Outside"))
	rerender(page(props))
	return rerender
end

local function forceSelection(text)
	GuiService.SelectedObject = harness.getByText(text)
	harness.settle()
end

test("takes the selection, and gives it back when it turns inactive", function()
	local rerender = enter({})
	expect(selectedText()).toBe("One")
	rerender(page({ active = false }))
	expect(selectedText()).toBe("Outside")
end)

test("gives it back when it unmounts", function()
	local rerender = enter({ trapped = true })
	rerender(button("Outside", 0, 0), false)
	expect(selectedText()).toBe("Outside")
end)

test("restoreFocus = false leaves the selection where it is", function()
	local rerender = enter({ restoreFocus = false })
	rerender(page({ active = false, restoreFocus = false }))
	expect(selectedText()).toBe("One")
end)

test("a trap holds against the D-pad, the arrows and scripts, until it is lifted", function()
	local rerender = enter({ trapped = true })
	harness.press("DPadUp")
	harness.press("Up")
	expect(selectedText()).toBe("One")
	harness.press("DPadDown")
	forceSelection("Outside")
	expect(selectedText()).toBe("Two")
	rerender(page({ trapped = false }))
	harness.navigateTo(harness.getByText("Outside"))
	expect(selectedText()).toBe("Outside")
end)

test("only the top trap applies, and they unwind in order", function()
	local function traps(depth)
		local inner = e(UI.FocusScope, { trapped = true, active = depth > 1 }, button("Inner", 0, 200))
		return button("Outside", 0, 0),
			e(UI.FocusScope, { trapped = true, active = depth > 0 }, button("Outer", 0, 100), inner)
	end
	local rerender = render(traps(0))
	harness.navigateTo(harness.getByText("Outside"))
	rerender(traps(1))
	rerender(traps(2))
	forceSelection("Outer")
	expect(selectedText()).toBe("Inner")
	rerender(traps(1))
	expect(selectedText()).toBe("Outer")
	rerender(traps(2))
	rerender(traps(0))
	expect(selectedText()).toBe("Outside")
end)

for name, remove in
	{
		unmounted = function(rerender)
			rerender(page({ trapped = true }, true))
		end,
		destroyed = function()
			harness.getByText("Two"):Destroy()
		end,
		hidden = function()
			harness.getByText("Two").Visible = false
		end,
	}
do
	test(`the nearest control takes over from one that is {name}`, function()
		local rerender = enter({ trapped = true })
		harness.press("DPadDown")
		remove(rerender)
		harness.advance(0.1)
		expect(selectedText()).toBe("Three")
	end)
end

test("nothing stays selected if what was selected before is gone", function()
	local rerender = enter({ trapped = true })
	harness.getByText("Outside"):Destroy()
	rerender(page({ active = false }))
	expect(selectedText()).toBeNil()
end)

for _, device in { "click", "tap" } do
	test(`a player who uses {device} gets no selection until they pick up a gamepad`, function()
		local rerender = render(page({ active = false }))
		harness[device](harness.getByText("Outside"))
		rerender(page({ trapped = true }))
		expect(selectedText()).toBeNil()
		harness.press("DPadDown")
		expect(selectedText()).toBe("One")
	end)
end

test("the player can still leave selection mode", function()
	enter({ trapped = true })
	harness.press("ButtonSelect")
	expect(selectedText()).toBeNil()
	harness.press("ButtonSelect")
	expect(selectedText()).toBe("One")
end)

test("asChild adds no frame, and the first control is chosen by SelectionOrder and scrolled to", function()
	harness.press("ButtonX")
	local list = e(
		"ScrollingFrame",
		{ Size = UDim2.fromOffset(200, 100), CanvasSize = UDim2.fromOffset(0, 600) },
		button("Top", 0, 0),
		button("Far", 0, 500, { SelectionOrder = -1 })
	)
	render(e(UI.FocusScope, { asChild = true, trapped = true }, list))
	local frame = harness.getByClass("ScrollingFrame")
	expect(frame.Parent.ClassName).toBe("ScreenGui")
	expect(selectedText()).toBe("Far")
	expect(frame.CanvasPosition.Y).toBe(440)
end)

test("useFocusNode makes a label selectable and reports its focus", function()
	local changes = {}
	local function Node()
		local ref = React.useRef(nil)
		UI.useFocusNode({
			ref = ref,
			onFocusChange = function(focused)
				table.insert(changes, focused)
			end,
		})
		return e("TextLabel", overlays.at("Node", 0, 100, { ref = ref }))
	end
	render(button("Outside", 0, 0), e(Node))
	harness.navigateTo(harness.getByText("Node"))
	harness.press("DPadUp")
	expect(changes).toEqual({ true, false })
end)

test("an ordered scope steps by order, wraps if asked, and skips what is hidden", function()
	local function scope(props, isShown)
		props.navStrategy = "ordered"
		local second = overlays.button("Second", 0, 200, { Visible = isShown })
		return e(UI.FocusScope, props, overlays.button("First", 0, 100), second, overlays.button("Third", 0, 0))
	end
	local function walk(key, count)
		local visited = {}
		for index = 1, count do
			harness.press(key)
			visited[index] = overlays.selectedText()
		end
		return table.concat(visited, " ")
	end
	local rerender = overlays.render(scope({ navWrap = true }))
	harness.navigateTo(harness.getByText("First"))
	expect(walk("DPadDown", 3)).toBe("Second Third First")
	rerender(scope({ navOrientation = "horizontal" }, false))
	expect(walk("DPadRight", 2)).toBe("Third Third")
	rerender(e(UI.FocusScope, nil, overlays.button("First", 0, 100), false, overlays.button("Third", 0, 0)))
	expect(walk("DPadLeft", 1)).toBe("Third")
end)
