local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local Signals, Solid, render = support.Signals, support.Solid, support.render

test("timers count milliseconds without drift, and stop with their owner", function()
	local ticks, timeouts = 0, {}
	local _, dispose = render(function()
		Solid.createInterval(function()
			ticks += 1
		end, 40)
		for _, milliseconds in { 500, 600, 5000 } do
			local cancel = Solid.createTimeout(function()
				table.insert(timeouts, milliseconds)
			end, milliseconds)
			if milliseconds == 600 then
				cancel()
			end
		end
	end)
	harness.advance(2)
	dispose()
	harness.advance(10)
	expect({ ticks, timeouts }).toEqual({ 50, { 500 } })
end)

test("a callback that stops its own timer ends when it next waits", function()
	local steps, stop = {}, nil
	render(function()
		stop = Solid.createInterval(function()
			stop()
			table.insert(steps, "stopped")
			task.wait(1)
			table.insert(steps, "woke")
		end, 100)
	end)
	harness.advance(3)
	expect(steps).toEqual({ "stopped" })
end)

test("timers refuse a wrong delay", function()
	expect(function()
		Solid.createTimeout(print, -1)
	end).toThrow("createTimeout needs 0 or more milliseconds, got -1")
end)

test("useInstanceAttributes tracks each attribute, writes, lists and disconnects", function()
	local attributes, seen, totals = nil, {}, {}
	local screen, dispose = render(function()
		attributes = Solid.useInstanceAttributes()
		Signals.createEffect(function()
			table.insert(seen, attributes.Gold or "none")
		end)
		Signals.createEffect(function()
			local total = 0
			for _, amount in attributes do
				total += amount
			end
			table.insert(totals, total)
		end)
	end)
	screen:SetAttribute("Gold", 1)
	harness.flush()
	screen:SetAttribute("Gems", 10)
	harness.flush()
	attributes.Gold = 2
	expect(screen:GetAttribute("Gold")).toBe(2)
	attributes.Gold = nil
	dispose()
	screen:SetAttribute("Gold", 9)
	harness.flush()
	expect(seen).toEqual({ "none", 1, 2, "none" })
	expect(totals).toEqual({ 0, 1, 11, 12, 10 })
end)
