--!strict
-- A payload may hold nils, which roblox-ts drops from rest arguments and spreads.
return {
	withPayload = function(method: (any, any, any) -> any)
		return function(self: any, action: any, ...: any)
			return method(self, action, table.pack(...))
		end
	end,
	callMutator = function(mutator: (...any) -> any, state: any, payload: any)
		return mutator(state, table.unpack(payload, 1, payload.n))
	end,
	callMiddleware = function(middleware: (...any) -> any, action: string, new: any, old: any, payload: any)
		return middleware(action, new, old, table.unpack(payload, 1, payload.n))
	end,
}
