-- What the references of Neocache, value-holders, Luau-Future and Depot name.
local support = require(script.Parent.support)

local library, testNames = support.library, support.testNames

local function nothing() end

testNames(
	"a cache",
	function()
		return library("cache").new(nothing, 1)
	end,
	[[
	clear destroy jumpPointer next peek releaseAll reserveNext resize setPointer size unique useCleanupMethod
	]]
)

testNames("a holder", function()
	return library("value-holders").ValueHolder.create(1)
end, "destroy getValue setValue updateValue valueChanged.Connect")

testNames(
	"a lockable holder",
	function()
		return library("value-holders").LockableValueHolder.create(1)
	end,
	[[
	destroy getValue isLocked mustTakeLock releaseLock setValue tryTakeLock updateValue valueChanged.Connect
	]]
)

testNames(
	"a future",
	function()
		return library("future").new(nothing)
	end,
	[[
	after andThen await inspectErr inspectOk isPending isReady join joinAll mapErr mapOk orElse output poll
	unwrapOrElse
	]]
)

testNames("a future's result", function()
	return library("future").new(nothing):output()
end, "error isErr isOk ok unwrap unwrapErr unwrapOk")

testNames("a future's poll", function()
	return library("future").new(nothing):poll()
end, "isPending isReady unwrap")

testNames("a depot", function()
	return library("depot").Depot.new({ InitialState = {}, Mutator = {} })
end, "dispatch flush getState initialState listen mutator")

testNames("a combined depot", function()
	local Depot = library("depot").Depot
	return Depot.Combine({ part = Depot.new({ InitialState = {}, Mutator = {} }) }, {})
end, "_unstableSetState addMiddleware dispatch flush getState listen")
