local JestGlobals = require("@studless/jest")
local ValueHolders = require(game.ReplicatedStorage.ValueHolders)

local expect, test = JestGlobals.expect, JestGlobals.test
local ValueHolder, Lockable, derive = ValueHolders.ValueHolder, ValueHolders.LockableValueHolder, ValueHolders.derive

local plain, unlocked, locked = ValueHolder.new(1), Lockable.new(1), Lockable.new(1)
local derived, connection = derive(plain, tostring), plain.valueChanged:Connect(print)
local gone, goneLockable, goneDerived = ValueHolder.new(1), Lockable.new(1), derive(plain, tostring)
locked:mustTakeLock()
gone:destroy()
goneLockable:destroy()
goneDerived:destroy()

local function refuses(message, method, ...)
	local arguments = table.pack(...)
	test(message, function()
		local source, line
		local _, problem = pcall(function()
			source, line = debug.info(1, "sl")
			method(table.unpack(arguments, 1, arguments.n))
		end)
		expect(problem).toContain(`{source}:{line + 1}: `)
		expect(problem).toContain(message)
	end)
end

for _, method in { "getValue", "setValue", "updateValue" } do
	refuses(`ValueHolder:{method} was called after destroy`, gone[method], gone)
	refuses(`LockableValueHolder:{method} was called after destroy`, goneLockable[method], goneLockable)
	refuses(`{method} was called with a dot`, plain[method], {})
end
for _, method in { "isLocked", "tryTakeLock", "mustTakeLock", "releaseLock", "withLock" } do
	refuses(`{method} was called after destroy`, goneLockable[method], goneLockable)
	refuses(`{method} was called with a dot`, locked[method])
end
for _, method in { "Connect", "Once", "Wait" } do
	refuses(`{method} was called after its holder's destroy`, gone.valueChanged[method], gone.valueChanged, print)
	refuses(`{method} was called with a dot`, plain.valueChanged[method], print)
end

refuses("DerivedHolder:getValue was called after destroy", goneDerived.getValue, goneDerived)
refuses("destroy was called with a dot", derived.destroy)
refuses("Disconnect was called with a dot", connection.Disconnect)
refuses("Use a dot: ValueHolder.create(value)", ValueHolder.create, ValueHolder, {})

refuses("got function as its options", ValueHolder.new, 1, rawequal)
refuses('has no option "equal"', Lockable.create, 1, { equal = rawequal })
refuses('derive: the option "equals" must be a function', derive, plain, tostring, { equals = false })
refuses("updateValue: the argument must be a function, got number", plain.updateValue, plain, 2)
refuses("withLock: the callback must be a function, got nil", unlocked.withLock, unlocked)
refuses("Connect: the listener must be a function, got nil", plain.valueChanged.Connect, plain.valueChanged)
refuses("Once: the listener must be a function, got nil", plain.valueChanged.Once, plain.valueChanged)

refuses("setValue got no key while the holder is locked", locked.setValue, locked, 2)
refuses("updateValue got a wrong or spent key", locked.updateValue, locked, tostring, {})
refuses("releaseLock got a wrong or spent key", locked.releaseLock, locked, {})
refuses("releaseLock found the holder unlocked", unlocked.releaseLock, unlocked)
refuses("mustTakeLock found the lock taken", locked.mustTakeLock, locked)

refuses("derive got number as its source", derive, 5, tostring)
refuses("derive got no sources", derive, {}, tostring)
refuses("derive got nil as source 2", derive, { plain, nil, plain }, tostring)
refuses("derive got nil as source 1", derive, { named = plain }, tostring)
refuses("derive got a destroyed holder as source 2", derive, { plain, gone }, tostring)
refuses("derive: compute must be a function, got table", derive, plain, unlocked)
refuses("setValue was called on a derived holder", derived.setValue, derived, 2)
refuses("updateValue was called on a derived holder", derived.updateValue, derived, tostring)
