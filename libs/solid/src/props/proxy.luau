--!strict
-- A props object holds its constants itself. Its metatable says how to find everything else.
type Shape = {
	getters: { [string]: () -> unknown }?,
	listKeys: ((keys: { [string]: boolean }) -> boolean)?,
}

local function refuseWrite(_, key: unknown)
	error(`Props are read-only, so "{key}" cannot be set. Use mergeProps to add or replace one`, 2)
end

local function shapeOf(props: any): Shape?
	local metatable = getmetatable(props)
	return if type(metatable) == "table" and metatable.__newindex == refuseWrite then metatable else nil
end

local function listKeys(props: any, keys: { [string]: boolean }): boolean
	local shape = shapeOf(props)
	if shape and shape.listKeys then
		return shape.listKeys(keys)
	end
	if not shape then
		-- Somebody else's proxy, such as a store, may change in any way.
		local isProxy = getmetatable(props) ~= nil
		for key in props do
			keys[key] = isProxy
		end
		return isProxy
	end
	for key in next, props do
		keys[key] = false
	end
	for key in shape.getters or {} do
		keys[key] = true
	end
	return false
end

local function iterate(props: any)
	local keys = {}
	listKeys(props, keys)
	return function(_, previous: string?)
		local key = next(keys, previous)
		while key ~= nil do
			local value = props[key]
			if value ~= nil then
				return key :: string?, value
			end
			key = next(keys, key)
		end
		return nil, nil
	end
end

local function callGetter(props: any, key: string): unknown
	local getter = getmetatable(props).getters[key]
	return if getter then getter() else nil
end

local ONLY_CONSTANTS = { __newindex = refuseWrite }

return {
	isIterable = function(value: unknown): boolean
		local kind = typeof(value)
		return kind == "table" or kind == "userdata"
	end,
	shapeOf = shapeOf,
	listKeys = listKeys,
	withGetters = function(constants: any, getters: any): any
		if not getters then
			return setmetatable(constants, ONLY_CONSTANTS)
		end
		return setmetatable(
			constants,
			{ __index = callGetter, __newindex = refuseWrite, __iter = iterate, getters = getters }
		)
	end,
	createView = function(read: (string) -> unknown, list: any): any
		local function index(_, key: string)
			return read(key)
		end
		return setmetatable({}, { __index = index, __newindex = refuseWrite, __iter = iterate, listKeys = list })
	end,
}
