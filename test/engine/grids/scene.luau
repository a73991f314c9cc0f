local scene = {}

function scene.make(className, parent, properties)
	local object = Instance.new(className)
	for name, value in properties or {} do
		object[name] = value
	end
	object.Parent = parent
	return object
end

-- A container at the origin with a layout and some frames, in order.
function scene.container(width, height, layoutClass, properties, count, className)
	local screen = scene.make("ScreenGui", game:GetService("StarterGui"))
	local parent = scene.make(className or "Frame", screen, { Size = UDim2.fromOffset(width, height) })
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
