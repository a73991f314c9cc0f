local support = {}

--- A GUI object of 100 by 40 at a point, with these other properties.
function support.add(parent: Instance, className: string, x: number, y: number, properties: any?): any
	local object: any = Instance.new(className)
	object.Position = UDim2.fromOffset(x, y)
	object.Size = UDim2.fromOffset(100, 40)
	for name, value in properties or {} do
		object[name] = value
	end
	object.Parent = parent
	return object
end

--- The names of these events of an object, in the order in which they fire.
function support.record(object: any, ...: string): { string }
	local heard = {}
	for _, event in { ... } do
		object[event]:Connect(function()
			table.insert(heard, event)
		end)
	end
	return heard
end

function support.failure(action: (...any) -> ...any, ...: any): string
	local succeeded, message = pcall(action, ...)
	assert(not succeeded, "It did not fail")
	return message
end

return support
