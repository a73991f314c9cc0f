-- What the specs of layers, focus and the components built on them share.
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local GuiService = game:GetService("GuiService")
local e, UI = support.e, support.UI

local overlays = {}

--- The props of a 100 by 40 object at (x, y), with `extra` over them.
function overlays.at(text, x, y, extra)
	local props = { Text = text, Position = UDim2.fromOffset(x, y), Size = UDim2.fromOffset(100, 40) }
	for key, value in extra or {} do
		props[key] = value
	end
	return props
end

function overlays.button(text, x, y, extra)
	return e("TextButton", overlays.at(text, x, y, extra))
end

--- Like `support.render`, inside a PortalProvider.
function overlays.render(...)
	local function provided(...)
		return e(UI.PortalProvider, { container = harness.playerGui() }, ...)
	end
	local rerender = support.render(provided(...))
	return function(...)
		rerender(provided(...))
	end
end

function overlays.selectedText()
	return GuiService.SelectedObject and GuiService.SelectedObject.Text
end

--- Selects the object with this text by gamepad, and presses A.
function overlays.pressA(text)
	probes.selectAndPress("ButtonA")(harness.getByText(text))
end

return overlays
