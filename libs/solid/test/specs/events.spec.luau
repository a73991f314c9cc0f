local harness = require("@studless/harness")
local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local Signals, Solid = support.Signals, support.Solid
local element, render = support.element, support.render

test("on: hears every firing and once: the first, with the instance before the arguments", function()
	local heard = {}
	local function hear(kind)
		return function(...)
			table.insert(heard, { kind, select("#", ...), Solid.getInstance() == ..., (select(2, ...)) })
		end
	end
	for _, kind in { "on", "once", "parallel" } do
		local event = render(function()
			return element("instBindableEvent", { [`{kind}:Event`] = hear(kind) })
		end)
		event:Fire(1, nil)
		event:Fire(2)
		harness.flush()
	end
	expect(heard).toEqual({
		{ "on", 3, true, 1 },
		{ "on", 2, true, 2 },
		{ "once", 3, true, 1 },
		{ "parallel", 3, true, 1 },
		{ "parallel", 2, true, 2 },
	})
end)

test("listens to a signal that a method gives, and leaves the array as it was", function()
	local onName = Jest.jest.fn()
	local value = {
		"Name",
		function(frame)
			onName(frame.Name)
		end,
	}
	local frame = render(function()
		return element("instFrame", { ["on:GetPropertyChangedSignal"] = value })
	end)
	frame.Name = "Menu"
	harness.flush()
	expect(onName).toHaveBeenCalledWith("Menu")
	expect(#value).toBe(2)
end)

test("a handler from a getter replaces the one before", function()
	local heard = {}
	local word = Signals.createSignal("a")
	local event = render(function()
		return element("instBindableEvent", {}, {
			["on:Event"] = function()
				local current = word()
				return function()
					table.insert(heard, current)
				end
			end,
		})
	end)
	event:Fire()
	harness.flush()
	word("b")
	event:Fire()
	harness.flush()
	expect(heard).toEqual({ "a", "b" })
end)

test("a handler may yield, and keeps its instance to itself", function()
	local after
	local event = render(function()
		return element("instBindableEvent", {
			["on:Event"] = function()
				task.wait(1)
				after = Solid.getInstance()
				element("instFolder", { Name = "Late" })
			end,
		})
	end)
	event:Fire()
	expect(Solid.getInstance()).toBeNil()
	expect(Signals.getOwner()).toBeNil()
	task.wait(2)
	expect(after).toBe(event)
	expect(support.childNames(event)).toEqual({ "Late" })
end)

test("a handler that disposes its own element runs to its end", function()
	local event, dispose, hasEnded
	event, dispose = render(function()
		return element("instBindableEvent", {
			["on:Event"] = function()
				dispose()
				task.wait(1)
				hasEnded = true
			end,
		})
	end)
	event:Fire()
	task.wait(2)
	expect(hasEnded).toBe(true)
end)

test("a callback property keeps its function", function()
	local remote = render(function()
		return element("instBindableFunction", { OnInvoke = math.abs })
	end)
	expect(remote:Invoke(-2)).toBe(2)
end)

test("an element that only listens keeps one owner for its handlers, which ends with it", function()
	for _, ending in { "dispose", "Destroy" } do
		local owners, cleanups = {}, 0
		local event, dispose = render(function()
			return element("instBindableEvent", {
				["on:Event"] = function()
					table.insert(owners, Signals.getOwner())
					Signals.onCleanup(function()
						cleanups += 1
					end)
				end,
			})
		end)
		event:Fire()
		harness.flush()
		event:Fire()
		harness.flush()
		expect(owners[2]).toBe(owners[1])
		expect(cleanups).toBe(0)
		if ending == "dispose" then
			dispose()
		else
			event:Destroy()
		end
		event:Fire()
		harness.flush()
		expect({ #owners, cleanups }).toEqual({ 2, 2 })
	end
end)

test("a handler does not hear its element being disposed", function()
	local handler = Jest.jest.fn()
	local _, dispose = render(function()
		return element("instFrame", {
			["on:AncestryChanged"] = function(_, _, parent)
				handler(parent ~= nil)
			end,
		})
	end)
	harness.flush()
	dispose()
	harness.flush()
	expect(handler.mock.calls).toEqual({ { true } })
end)

for _, behavior in { "Immediate", "Deferred" } do
	for _, waitsFirst in { false, true } do
		test(
			`a handler may destroy its own element: {behavior}, {waitsFirst and "after a wait" or "at once"}`,
			function()
				harness.setSignalBehavior(behavior)
				local hasEnded
				local function close(event)
					if waitsFirst then
						task.wait(1)
					end
					event.Parent:Destroy()
					task.wait(1)
					hasEnded = true
				end
				local frame = render(function()
					return element("instFrame", {}, nil, function()
						return element("instBindableEvent", { Name = "Event", ["on:Event"] = close })
					end)
				end)
				frame.Event:Fire()
				task.wait(3)
				harness.setSignalBehavior("Immediate")
				expect(hasEnded).toBe(true)
			end
		)
	end
end
