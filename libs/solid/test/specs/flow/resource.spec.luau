local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Signals, Solid, label, make, render, texts =
	support.Signals, support.Solid, support.label, support.make, support.render, support.texts
local signal = support.Signals.createSignal

local function resource(...)
	local arguments, made = table.pack(...), nil
	local _, dispose = render(function()
		made = Solid.createResource(table.unpack(arguments, 1, arguments.n))
	end)
	return made[1], made[2], dispose
end

-- The least that counts as a Promise.
local function promise()
	local made = { followers = {} }
	function made.andThen(_, onResolved, onRejected)
		local follower = promise()
		follower.onResolved, follower.onRejected = onResolved, onRejected
		table.insert(made.followers, follower)
		return follower
	end
	function made.settle(handler, value)
		for _, follower in made.followers do
			follower.settle(handler, if follower[handler] then follower[handler](value) else value)
		end
	end
	function made.cancel()
		made.isCancelled = true
	end
	return made
end

test("a fetcher that yields goes from pending to ready, and refreshes", function()
	local seen = {}
	local coins, actions = resource(function(_, info)
		task.wait(1)
		return `{info.value}/{info.refetching}`
	end)
	render(function()
		Signals.createEffect(function()
			table.insert(seen, `{coins.state} {coins.loading} {coins()}`)
		end)
	end)
	harness.advance(2)
	actions.mutate("mine")
	actions.refetch()
	harness.advance(2)
	expect(seen).toEqual({
		"pending true nil",
		"ready false nil/false",
		"ready false mine",
		"refreshing true mine",
		"ready false mine/true",
	})
end)

test("a fetcher that answers at once is ready at once, and is not tracked", function()
	local other = signal(1)
	local value = resource(function()
		return other()
	end, { initialValue = 0 })
	other(2)
	expect({ value(), value.loading }).toEqual({ 1, false })
end)

test("a source starts, replaces and stops fetches", function()
	local seconds, finished = signal(false), {}
	local value = resource(function()
		return seconds()
	end, function(delay)
		task.wait(delay)
		table.insert(finished, delay)
		return delay
	end)
	expect(value.state).toBe("unresolved")
	seconds(3)
	seconds(1)
	harness.advance(5)
	seconds(2)
	seconds(false)
	harness.advance(5)
	expect({ value(), value.loading, finished }).toEqual({ 1, false, { 1 } })
end)

test("a Promise answers or fails, and a stale one is cancelled and ignored", function()
	local promises = {}
	local value, actions = resource(function()
		table.insert(promises, promise())
		return promises[#promises]
	end)
	actions.refetch()
	promises[2].settle("onResolved", "new")
	promises[1].settle("onResolved", "old")
	expect(value()).toBe("new")
	expect(promises[1].followers[1].isCancelled).toBe(true)
	actions.refetch()
	promises[3].settle("onRejected", "offline")
	expect({ value.state, value.error, value.latest }).toEqual({ "errored", "offline", "new" })
	actions.refetch()
	expect(value.error).toBeNil()
end)

test("reading a failed resource reaches the ErrorBoundary", function()
	local screen = render(function()
		local value = Solid.createResource(function()
			task.wait(1)
			error("offline", 0)
		end)[1]
		return make("ErrorBoundary", { Fallback = label }, {
			Children = function()
				return label(function()
					return value() or "loading"
				end)
			end,
		})
	end)
	expect(texts(screen)).toBe("loading")
	harness.advance(2)
	expect(texts(screen)).toContain("offline")
end)

test("disposal ends the fetcher's thread, and nothing fetches afterwards", function()
	local threads = {}
	local _, actions, dispose = resource(function()
		table.insert(threads, coroutine.running())
		task.wait(1)
	end)
	dispose()
	actions.refetch()
	expect(#threads).toBe(1)
	expect(coroutine.status(threads[1])).toBe("dead")
end)

test("createResource needs a fetcher", function()
	expect(Solid.createResource).toThrow("the fetcher must be a function, got nil")
end)
