-- What @rbxts/signals and @rbxts/solid export. The shop in ../game uses each of solid's bindings.
local support = require(script.Parent.support)

local library, testNames = support.library, support.testNames

testNames(
	"signals",
	function()
		return library("signals")
	end,
	[[
	batch createCache createContext createEffect createMemo createMutable createRoot createSignal createTween
	createTweened curves.cubicBezier curves.linear curves.steps getOwner isBatching isListening isReadonlySignal
	isSignal keyframes on onCleanup runWithOwner trackAll untrack unwrap useContext withWrap withoutWrap
	]]
)

testNames("a signal", function()
	return library("signals").createSignal(1)
end, "accessor peek set val")

testNames("a context", function()
	return library("signals").createContext(1)
end, "Provider apply getValue populate")

testNames(
	"solid",
	function()
		return library("solid")
	end,
	[[
	Bordered Cloned ClonedPath Constrained FastFor Flex Flexible InstanceContext Opacity Padded Padding
	ProvideInstance Ref RefPath RefPredicate Rounded ScrollView Show createInterval createTimeout
	default.createElement default.createFragment default.mergeProps default.omitProps default.pickProps
	default.splitProps default.unwrapChildren getInstance runWithInstance useInstanceAttributes
	]]
)
