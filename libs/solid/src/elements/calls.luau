--!strict
-- Calls that pass on every argument and result, which roblox-ts cannot write.
return {
	withInstance = function(callback: (Instance, ...any) -> ...any, instance: Instance)
		return function(...)
			return callback(instance, ...)
		end
	end,
	packingAfter = function(callback: (any, any, any) -> (), first: unknown, second: unknown)
		return function(...)
			callback(first, second, table.pack(...))
		end
	end,
	callWithInstance = function(callback: (Instance, ...any) -> ...any, instance: Instance, args: any)
		callback(instance, table.unpack(args, 1, args.n or table.maxn(args)))
	end,
}
