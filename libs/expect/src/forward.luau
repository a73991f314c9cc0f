--!strict
-- roblox-ts keeps rest arguments in an array, which costs a table and forgets trailing nils.
return {
	forward = function(name: string, matcher: any, begin: any, settle: any)
		return function(source: any, ...)
			local isNegated = begin(source, name)
			settle(source, name, isNegated, (matcher(source, rawget(source, "value"), ...)))
			return source
		end
	end,
}
