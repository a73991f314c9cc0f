-- A screen of panels, each with a badge that is outside any list, and a list of 7 rows.
local harness = require("@studless/harness")

local PANEL_OBJECTS = 10
local ROW_HEIGHT = 20

local function frame(parent, size, into)
	local object = Instance.new("Frame")
	object.Size = size
	object.Parent = parent
	table.insert(into, object)
	return object
end

local function build(count)
	local screen, objects, badge = Instance.new("ScreenGui"), {}, nil
	for position = 1, count / PANEL_OBJECTS do
		local panel = frame(screen, UDim2.new(0.25, 0, 0, 200), objects)
		panel.Position = UDim2.fromOffset(position, position)
		Instance.new("UIPadding", panel).PaddingLeft = UDim.new(0, 4)
		badge = frame(panel, UDim2.fromOffset(16, 16), objects)
		local list = frame(panel, UDim2.fromScale(1, 0), objects)
		list.AutomaticSize = Enum.AutomaticSize.Y
		Instance.new("UIListLayout", list)
		for _ = 4, PANEL_OBJECTS do
			frame(list, UDim2.new(1, 0, 0, ROW_HEIGHT), objects)
		end
	end
	return { objects = objects, badge = badge }
end

local function layOut(_, gui)
	local height = 0
	for _, object in gui.objects do
		height += object.AbsoluteSize.Y
	end
	local panelHeights = 200 + 16 + 2 * (PANEL_OBJECTS - 3) * ROW_HEIGHT
	assert(height == #gui.objects / PANEL_OBJECTS * panelHeights, "Every object must have its size")
end

return {
	{
		what = "Laying out 10,000 GUI objects",
		peerName = "1,000 objects",
		goal = 12,
		count = 10_000,
		prepareOurs = build,
		ours = layOut,
		preparePeer = function(count)
			return build(count / 10)
		end,
		peer = layOut,
	},
	{
		what = "Resizing one of them, outside any list",
		peerName = "a full layout",
		goal = 0.02,
		count = 10_000,
		rounds = 5,
		prepareOurs = function(count)
			local gui = build(count)
			layOut(count, gui)
			-- With listeners everywhere, layout must find out all that the change has moved.
			for _, object in gui.objects do
				object:GetPropertyChangedSignal("AbsoluteSize"):Connect(function()
					gui.heard += 1
				end)
			end
			gui.heard = 0
			harness.flush()
			return gui
		end,
		ours = function(_, gui)
			gui.badge.Size = UDim2.fromOffset(32, 32)
			harness.flush()
			assert(gui.heard == 1 and gui.badge.AbsoluteSize.X == 32, "Only the badge must change")
		end,
		preparePeer = build,
		peer = layOut,
	},
}
