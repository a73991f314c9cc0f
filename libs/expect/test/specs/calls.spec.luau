local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local Expect = require(game:GetService("ReplicatedStorage").Expect)

local test, jest = Jest.test, Jest.jest
local expect, err, spy, recordSignal = Expect.expect, Expect.err, Expect.spy, Expect.recordSignal

for kind, create in { spy = spy, mock = jest.fn } do
	test(`a {kind}'s calls are counted and compared`, function()
		local buy = create()
		expect(buy).to.never.have.been:called()
		expect(buy).to.never.have.been:lastCalledWith()
		buy("sword", nil, 2)
		buy({ id = 1 }, nil)
		expect(buy).to.have.been:called():calledTimes(2):calledWith("sword", nil, 2)
		expect(buy).to.have.been:lastCalledWith({ id = 1 })
		expect(buy).to.never.have.been:calledWith("sword")
		expect(buy).to.never.have.been:lastCalledWith("sword", nil, 2)
		err(function()
			expect(buy).to.have.been:calledWith({ id = 2 })
		end, "Calls: 2", '1: ("sword", nil, 2)', "First difference at id")
		err(function()
			expect(buy).to.have.been:calledTimes(3)
		end, "Calls: 2")
	end)
end

test("a spy hands on values and errors", function()
	local echo = spy(function(...)
		return ...
	end)
	Jest.expect(select("#", echo(1, nil, nil))).toBe(3)
	Jest.expect(select("#", spy()())).toBe(0)
	local broken = spy(error)
	Jest.expect((pcall(broken, "boom"))).toBe(false)
	expect(broken).to.have.been:calledWith("boom")
end)

test("a recorder hears a Roblox signal until it is disconnected", function()
	local event = Instance.new("BindableEvent")
	local recorder = recordSignal(event.Event)
	expect(recorder).to.never.have:fired()
	event:Fire(1, nil, "a")
	event:Fire(2)
	harness.flush()
	recorder:disconnect()
	recorder:disconnect()
	event:Fire(3)
	expect(recorder).to.have:firedTimes(2):firedWith(1, nil, "a"):lastFiredWith(2)
	recorder:clear()
	err(function()
		expect(recorder).to.have:fired()
	end, "Firings: 0")
end)

test("a recorder hears a signal whose connect returns a function", function()
	local listener
	local recorder = recordSignal({
		connect = function(_, callback)
			listener = callback
			return function()
				listener = nil
			end
		end,
	})
	listener("hit")
	recorder:disconnect()
	expect(recorder).to.have:firedWith("hit")
	Jest.expect(listener).toBe(nil)
end)

test("fire waits for a deferred signal", function()
	harness.setSignalBehavior("Deferred")
	local event = Instance.new("BindableEvent")
	local recorder = recordSignal(event.Event)
	task.delay(1, event.Fire, event, "late")
	expect(recorder).to.never:fire(0.5)
	expect(recorder).to:fire():firedWith("late")
	harness.setSignalBehavior("Immediate")
end)

test("wrong input fails, negated too", function()
	err(function()
		expect(print).to.never.have.been:called()
	end, "neither a spy() nor a Jest mock")
	err(function()
		expect(workspace.ChildAdded).to.never.have:firedWith(1)
	end, "recordSignal(signal)")
	err(function()
		expect(spy()).to.never.have.been:calledTimes(1.5)
	end, "a whole number")
	err(function()
		recordSignal(workspace)
	end, "recordSignal() got Instance", "calls.spec")
	err(function()
		spy(1)
	end, "spy(): the implementation must be a function, got number")
end)

test("every matcher means the same by equal: 0 is -0", function()
	local zero = -1 * 0
	local called, holder = spy(), Instance.new("NumberValue")
	called(zero, { zero })
	holder.Value = zero
	holder:SetAttribute("Speed", zero)
	expect(called).to.be:calledWith(0, { 0 })
	expect(holder).to.have:properties({ Value = 0 }):attribute("Speed", 0)
	Jest.expect(Expect.describeDifference({ zero, 1 }, { 0, 2 })).toContain("First difference at [2]")
end)
