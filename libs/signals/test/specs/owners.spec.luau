local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createEffect, createMemo, createSignal = Signals.createEffect, Signals.createMemo, Signals.createSignal
local onCleanup, root, watch = Signals.onCleanup, support.root, support.watch

test("cleanups run children first and newest first, and are told whether it is the end", function()
	local count, log = createSignal(0), {}
	local function note(name)
		onCleanup(function(isFinal)
			table.insert(log, `{name} {isFinal}`)
		end)
	end
	local dispose = root(function()
		createEffect(function()
			count()
			note("first")
			note("second")
			Signals.createScope(function()
				note("child")
			end)
		end)
	end)
	count(1)
	expect(log).toEqual({ "child true", "second false", "first false" })
	table.clear(log)
	dispose()
	dispose()
	count(2)
	expect(log).toEqual({ "child true", "second true", "first true" })
end)

test("a root outlives the owner that it was made under", function()
	local count, seen = createSignal(0), nil
	root(function()
		seen = watch(count)
	end)()
	count(1)
	expect(seen).toEqual({ 0, 1 })
end)

test("an owner runs before what it is about to dispose, even across a root", function()
	local item, seen = createSignal({ name = "sword" }), nil
	local isHeld = createMemo(function()
		return item() ~= nil
	end, nil)
	local isShown = createMemo(isHeld.accessor)
	watch(function()
		if isShown() then
			local dispose
			seen, dispose = watch(function()
				return item().name
			end)
			onCleanup(dispose)
		end
		return true
	end)
	item({ name = "bow" })
	item(nil)
	expect(seen).toEqual({ "sword", "bow" })
end)

test("an effect can dispose its own root, and what it makes afterwards is released", function()
	local count, other, log = createSignal(0), createSignal(0), {}
	root(function(dispose)
		createEffect(function()
			if count() == 1 then
				dispose()
			end
			table.insert(log, other())
			onCleanup(function()
				table.insert(log, "cleaned")
			end)
		end)
	end)
	count(1)
	count(2)
	other(1)
	expect(log).toEqual({ 0, "cleaned", 0, "cleaned" })
end)

test("a kept owner takes later effects, and keeps none once disposed", function()
	local count, seen, owner = createSignal(0), {}, nil
	local dispose = root(function()
		owner = Signals.getOwner()
	end)
	local function listen()
		createEffect(function()
			table.insert(seen, count())
		end)
	end
	owner:apply(listen)
	count(1)
	dispose()
	Signals.runWithOwner(owner, listen)
	count(2)
	expect(seen).toEqual({ 0, 1, 1 })
	expect(Signals.getOwner()).toBeNil()
end)

test("a disposed memo keeps its last value", function()
	local count, read, unread = createSignal(1), nil, nil
	root(function()
		read, unread = createMemo(count.accessor), createMemo(count.accessor)
		read()
	end)()
	count(2)
	expect({ read(), unread() }).toEqual({ 1, 2 })
	count(3)
	expect(unread()).toBe(2)
end)

test("a context gives the nearest value, false and nil included", function()
	local Theme, seen = Signals.createContext("default"), {}
	local function look()
		table.insert(seen, tostring(Signals.useContext(Theme)))
	end
	root(function()
		look()
		Theme:populate("dark")
		Theme:apply(false, look)
		Theme:apply(nil, look)
		Signals.createRoot(look)
	end)
	look()
	expect(seen).toEqual({ "default", "false", "nil", "dark", "default" })
end)

test("what an effect populates lasts for that run only", function()
	local Theme, isDark = Signals.createContext("light"), createSignal(true)
	local seen = watch(function()
		if isDark() then
			Theme:populate("dark")
		end
		return Theme:getValue()
	end)
	isDark(false)
	expect(seen).toEqual({ "dark", "light" })
end)

test("a binding gives a context the value that its last run returned, and ends with its owner", function()
	local count, context, seen = createSignal(1), Signals.createContext(0), {}
	local dispose = root(function()
		Signals.createBinding(context, 10, function(total)
			table.insert(
				seen,
				Signals.createScope(function()
					return context:getValue()
				end)
			)
			return total + count()
		end)
		expect(context:getValue()).toBe(0)
	end)
	count(2)
	dispose()
	count(3)
	expect(seen).toEqual({ 10, 11 })
end)
