--!strict
-- roblox-ts keeps rest arguments in a plain array, which forgets trailing nils. These do not.
return {
	pack = table.pack,
	spread = function(args: any, from: number?): ...any
		return table.unpack(args, from or 1, args.n or #args)
	end,
	prepend = function(first: unknown, rest: any): any
		return table.pack(first, table.unpack(rest, 1, rest.n))
	end,
	variadic = function(callback: (any) -> ...any)
		return function(...)
			return callback(table.pack(...))
		end
	end,
	apply = function(callback: (...any) -> ...any, args: any): any
		return table.pack(callback(table.unpack(args, 1, args.n or #args)))
	end,
}
