-- Makes a named object, 100 by 40 pixels unless its properties say otherwise.
return function(className, name, parent, x, y, properties)
	local object = Instance.new(className)
	object.Name = name
	object.Position = UDim2.fromOffset(x, y)
	object.Size = UDim2.fromOffset(100, 40)
	for key, value in properties or {} do
		object[key] = value
	end
	object.Parent = parent
	return object
end
