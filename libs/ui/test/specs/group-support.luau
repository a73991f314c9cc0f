-- What the specs of Accordion, RadioGroup, Tabs and ToggleGroup share.
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local e = support.e
local groups = {}

--- Props that label an object and put it in a cell of an unseen grid.
function groups.cell(text, column, row, more)
	local props = table.clone(more or {})
	props.Text = text
	props.Position = UDim2.fromOffset(column * 110, row * 50)
	props.Size = UDim2.fromOffset(100, 40)
	return props
end

function groups.button(text, column, row)
	return e("TextButton", groups.cell(text, column, row))
end

--- Presses each key, and returns the text that is selected after each.
function groups.walk(...)
	local visited = {}
	for _, key in { ... } do
		harness.press(key)
		local selected = game:GetService("GuiService").SelectedObject
		table.insert(visited, if selected then selected.Text else "nothing")
	end
	return visited
end

--- Each way to press an item of a group.
groups.presses = { { "Space", probes.selectAndPress("Space") } }
for _, way in probes.presses do
	table.insert(groups.presses, { way.device, way.press })
end

--- Each device that moves the selection, with the prefix of its four directions.
groups.pads = { { "keyboard", "" }, { "gamepad", "DPad" } }

return groups
