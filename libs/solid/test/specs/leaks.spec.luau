local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local Signals, Solid = support.Signals, support.Solid
local element, render = support.element, support.render

local function weakly(...)
	return setmetatable({ ... }, { __mode = "v" })
end

local function expectCollected(weak)
	support.collectGarbage()
	expect(next(weak)).toBeNil()
end

-- An element that uses every kind of binding. `weak` gets all that must go with it.
local function busyElement(count, weak)
	local captured = {}
	local function wait()
		table.insert(weak, coroutine.running())
		task.wait(1)
		captured.hasResumed = true
		error("The handler outlived its element")
	end
	local function name()
		return `{count()} {#captured}`
	end
	local event = element("instBindableEvent", { ["on:Event"] = wait }, { Name = name }, function()
		local function dynamic()
			local child = element("instFolder", { Name = name() })
			table.insert(weak, child)
			return child
		end
		return { dynamic, Solid.instance("instFolder", Solid.spread(Solid.props({}, { Name = name }))) }
	end)
	table.insert(weak, captured)
	table.insert(weak, event)
	event:Fire()
	return event
end

test("disposing a root leaves no instance, connection or thread", function()
	local count, weak = Signals.createSignal(0), weakly()
	local _, dispose, container = render(function()
		busyElement(count, weak)
	end)
	count(1)
	dispose()
	task.wait(2)
	expect(container:GetChildren()).toEqual({})
	expectCollected(weak)
	count(2)
end)

test("destroying an instance disposes what it owns, while its root lives", function()
	local count, weak = Signals.createSignal(0), weakly()
	local _, dispose, container = render(function()
		busyElement(count, weak)
	end)
	container:ClearAllChildren()
	task.wait(2)
	expectCollected(weak)
	count(1)
	dispose()
end)

test("an instance that was only bound keeps no handler", function()
	local event, weak = Instance.new("BindableEvent"), weakly()
	local _, dispose = render(function()
		local captured = {}
		weak[1] = captured
		Solid.bind(event, {
			["on:Event"] = function()
				error(`Still connected: {captured}`)
			end,
		})
	end)
	dispose()
	event:Fire()
	expectCollected(weak)
end)
