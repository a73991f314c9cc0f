local scene = {}

function scene.make(className, parent, properties)
	local object = Instance.new(className)
	for name, value in properties or {} do
		object[name] = value
	end
	object.Parent = parent
	return object
end

function scene.screen(properties)
	return scene.make("ScreenGui", game:GetService("StarterGui"), properties)
end

-- Sized in pixels. Without a parent, it gets a screen of its own.
function scene.frame(parent, width, height, properties, className)
	local frame = scene.make(className or "Frame", nil, properties)
	frame.Size = UDim2.fromOffset(width, height)
	frame.Parent = parent or scene.screen()
	return frame
end

function scene.pad(parent, left, top, right, bottom)
	return scene.make("UIPadding", parent, {
		PaddingLeft = UDim.new(0, left),
		PaddingTop = UDim.new(0, top),
		PaddingRight = UDim.new(0, right),
		PaddingBottom = UDim.new(0, bottom),
	})
end

-- "x,y widthxheight" for each object, to a hundredth of a pixel.
function scene.boxes(...)
	local function pair(vector, separator)
		return `{math.floor(vector.X * 100 + 0.5) / 100}{separator}{math.floor(vector.Y * 100 + 0.5) / 100}`
	end
	local listed = {}
	for position, object in { ... } do
		listed[position] = `{pair(object.AbsolutePosition, ",")} {pair(object.AbsoluteSize, "x")}`
	end
	return table.concat(listed, " | ")
end

-- A container at the origin with a layout and some frames, in order.
function scene.container(width, height, layoutClass, properties, count, className)
	local parent = scene.frame(nil, width, height, nil, className)
	local layout = scene.make(layoutClass, parent, properties)
	layout.SortOrder = Enum.SortOrder.LayoutOrder
	local items = {}
	for order = 1, count do
		items[order] = scene.make("Frame", parent, { Name = order, LayoutOrder = order, Size = UDim2.fromScale(1, 1) })
	end
	return layout, items, parent
end

local function lister(property)
	return function(objects)
		local listed = {}
		for position, object in objects do
			listed[position] = `{object[property].X},{object[property].Y}`
		end
		return table.concat(listed, " ")
	end
end

scene.positions = lister("AbsolutePosition")
scene.sizes = lister("AbsoluteSize")

return scene
