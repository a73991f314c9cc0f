-- Builders and questions that the specs of Menu and ContextMenu share.
local harness = require("@studless/harness")
local support = require(script.Parent.support)
local e, UI = support.e, support.UI

local function with(defaults, props)
	for key, value in props or {} do
		defaults[key] = value
	end
	return defaults
end

local function Glow()
	return if UI.useMenuItemContext().highlighted then e("Folder", { Name = "Glow" }) else nil
end

--- An item of any kind, which holds a Glow while it is highlighted.
local function row(part, text, props, ...)
	return e(part, with({ Text = text, Size = UDim2.fromOffset(120, 30) }, props), e(Glow), ...)
end

--- Content or a group, with its children in a column.
local function column(part, props, ...)
	local layout = e("UIListLayout", { SortOrder = Enum.SortOrder.LayoutOrder })
	return e(part, with({ AutomaticSize = Enum.AutomaticSize.XY }, props), layout, ...)
end

--- The texts of the highlighted items, sorted and joined by commas.
local function highlighted()
	local texts = {}
	for _, glow in harness.queryAllByName("Glow") do
		table.insert(texts, glow.Parent.Text)
	end
	table.sort(texts)
	return table.concat(texts, ",")
end

local function press(...)
	for _, key in { ... } do
		harness.press(key)
	end
end

return { with = with, row = row, column = column, highlighted = highlighted, press = press }
