--!strict
-- roblox-ts keeps rest arguments in a plain array, which forgets trailing nils. These do not.
local varargs = {}

varargs.pack = table.pack

function varargs.spread(args: any, from: number?): ...any
	return table.unpack(args, from or 1, args.n)
end

function varargs.variadic(callback: (any) -> ...any)
	return function(...)
		return callback(table.pack(...))
	end
end

function varargs.byCount(overloads: { [number]: (...any) -> ...any }, callback: (any) -> ...any)
	return function(...)
		local overload = overloads[select("#", ...)]
		if overload then
			return overload(...)
		end
		return callback(table.pack(...))
	end
end

function varargs.variadicAfter(callback: (any, any) -> ...any)
	return function(first, ...)
		return callback(first, table.pack(...))
	end
end

function varargs.mapFirst(convert: (any) -> any, callback: (...any) -> ...any)
	return function(first, ...)
		return callback(convert(first), ...)
	end
end

function varargs.lazily(find: () -> (...any) -> ...any)
	local callback
	return function(...)
		callback = callback or find()
		return callback(...)
	end
end

function varargs.apply(callback: (...any) -> ...any, args: any): any
	return table.pack(callback(table.unpack(args, 1, args.n)))
end

function varargs.callWith(callback: (...any) -> ...any, first: any, args: any)
	if first == nil then
		callback(table.unpack(args, 1, args.n))
	else
		callback(first, table.unpack(args, 1, args.n))
	end
end

function varargs.resumeWith(thread: thread, args: any): (boolean, any)
	return coroutine.resume(thread, table.unpack(args, 1, args.n))
end

function varargs.yieldPacked(): any
	return table.pack(coroutine.yield())
end

function varargs.mapArgs(args: any, convert: (any) -> any): any
	local mapped = table.clone(args)
	for position = 1, args.n do
		mapped[position] = convert(args[position])
	end
	return mapped
end

function varargs.prepend(value: any, args: any): any
	return table.pack(value, table.unpack(args, 1, args.n))
end

function varargs.dropFirst(args: any): any
	return table.pack(table.unpack(args, 2, args.n))
end

return varargs
