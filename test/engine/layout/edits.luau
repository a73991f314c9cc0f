-- Random GUI trees, and random changes to them.
local scene = require("./scene")

local OBJECTS = { "Frame", "Frame", "Frame", "TextLabel", "ScrollingFrame", "Folder" }

local MODIFIERS = {
	UIListLayout = "FillDirection Padding Wraps HorizontalFlex VerticalFlex ItemLineAlignment VerticalAlignment SortOrder",
	UIGridLayout = "CellSize CellPadding FillDirection FillDirectionMaxCells StartCorner",
	UITableLayout = "Padding FillEmptySpaceColumns FillEmptySpaceRows MajorAxis",
	UIPageLayout = "Padding Circular FillDirection",
	UIPadding = "PaddingLeft PaddingTop PaddingRight PaddingBottom",
	UIScale = "Scale",
	UISizeConstraint = "MinSize MaxSize",
	UIAspectRatioConstraint = "AspectRatio AspectType DominantAxis",
	UITextSizeConstraint = "MaxTextSize",
	UIFlexItem = "FlexMode GrowRatio ShrinkRatio ItemLineAlignment",
}

local COMMON =
	"Size Size Position AnchorPoint AutomaticSize AutomaticSize SizeConstraint Visible LayoutOrder Name Rotation BorderMode"

local PROPERTIES = table.clone(MODIFIERS)
PROPERTIES.Folder = "Name"
PROPERTIES.Frame = COMMON
PROPERTIES.TextLabel = `{COMMON} Text Text TextSize TextWrapped TextScaled`
PROPERTIES.ScrollingFrame = `{COMMON} CanvasSize CanvasPosition AutomaticCanvasSize VerticalScrollBarInset`

local MODIFIER_NAMES = { "UIListLayout", "UIListLayout" }
for name in MODIFIERS do
	table.insert(MODIFIER_NAMES, name)
end
table.sort(MODIFIER_NAMES)

-- Gives a function that makes one change below `screen`. A third of numbers come from `oddities`, if given.
return function(screen, seed, oddities)
	local random = Random.new(seed)

	local function pick(list)
		return list[random:NextInteger(1, #list)]
	end

	local function number(most, step)
		return if oddities and random:NextInteger(1, 3) == 1 then pick(oddities) else random:NextInteger(0, most) * step
	end

	local function length()
		return UDim.new(pick({ 0, number(4, 0.25) }), number(12, 10))
	end

	local function valueLike(value, name)
		local kind = typeof(value)
		if kind == "EnumItem" then
			return pick(value.EnumType:GetEnumItems())
		elseif kind == "Vector2" then
			local step = if name == "AnchorPoint" then 0.25 else 40
			return Vector2.new(number(4, step), number(4, step))
		elseif kind == "UDim2" then
			return UDim2.new(length(), length())
		elseif kind == "UDim" then
			return length()
		elseif kind == "string" then
			return string.rep(pick({ "a ", "word ", "b\n" }), random:NextInteger(0, 6))
		elseif kind == "number" then
			return number(6, if string.find(name, "TextSize") then 5 else 0.5)
		end
		return not value
	end

	local function change(object)
		local name = pick(string.split(PROPERTIES[object.ClassName], " "))
		object[name] = valueLike(object[name], name)
	end

	return function()
		local all, containers = screen:GetDescendants(), { screen }
		for _, each in all do
			if not MODIFIERS[each.ClassName] then
				table.insert(containers, each)
			end
		end
		local roll, parent = random:NextInteger(1, 20), pick(containers)
		if #all < 12 or roll <= 3 then
			local object = scene.make(pick(pick({ OBJECTS, MODIFIER_NAMES })), parent)
			for _ = 1, 5 do
				change(object)
			end
			return
		end
		local object = pick(all)
		if roll == 4 then
			object:Destroy()
		elseif roll > 7 then
			change(object)
		elseif parent ~= object and not parent:IsDescendantOf(object) then
			object.Parent = parent
		end
	end
end
