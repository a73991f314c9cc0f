local JestGlobals = require("@studless/jest")
local Future = require(game.ReplicatedStorage.Future)
local fixtures = require(script.Parent.fixtures)
local expect, it = JestGlobals.expect, JestGlobals.it
local failsLater, gate, later, show = fixtures.failsLater, fixtures.gate, fixtures.later, fixtures.show

local function count(...)
	return select("#", ...), nil
end

it("maps every value into a new future, leaving the source as it was", function()
	local good, bad = Future.ok(1, nil, nil), Future.err("no")
	expect({ show(good:map(count)), show(good:mapOk(count)) }).toEqual({ "ok: 3, nil", "ok: 3, nil" })
	expect(show(bad:mapErr(string.upper))).toBe("error: NO")
	expect({ show(good), show(bad) }).toEqual({ "ok: 1, nil, nil", "error: no" })
end)

it("passes by the callbacks of the other side", function()
	expect(show(Future.err("no"):map(error):andThen(error):inspectOk(error))).toBe("error: no")
	expect(show(Future.ok(1):mapErr(error):orElse(error):unwrapOrElse(error):inspectErr(error))).toBe("ok: 1")
end)

it("inspects without changing the result or the source", function()
	local seen = {}
	local function note(value)
		table.insert(seen, value)
		return "ignored"
	end
	local source = Future.ok(1)
	expect(source:inspectOk(note)).never.toBe(source)
	expect({ show(source:inspectOk(note)), show(Future.err("no"):inspectErr(note)) }).toEqual({ "ok: 1", "error: no" })
	expect(seen).toEqual({ 1, 1, "no" })
end)

it("lets callbacks yield and throw", function()
	local chained = later(1, 2):map(function(value)
		task.wait(1)
		error(value * 2, 0)
	end)
	expect(tostring(chained:await():unwrapErr())).toBe("4")
end)

it("follows the future that a callback returns", function()
	local chained = later(1, 3):andThen(function(value)
		task.wait(1)
		return later(1, value + 1, nil)
	end)
	chained:await()
	expect(show(chained)).toBe("ok: 4, nil")
	expect(show(Future.err("no"):orElse(Future.ok))).toBe("ok: no")
	expect(show(Future.err("no"):unwrapOrElse(string.len))).toBe("ok: 2")
	expect(Future.err("no"):after(Future.ok):expect():unwrapErr()).toBe("no")
end)

it("fails when a callback returns no future, or its own", function()
	expect(show(Future.ok(1):andThen(tostring))).toContain("returned string. Return another future, or use map")
	local chained
	chained = later(1):andThen(function()
		return chained
	end)
	expect(chained:await():unwrapErr()).toContain("the future that waits for it")
end)

it("settles and cancels chains longer than threads can nest", function()
	local function lengthen(future)
		for _ = 1, 500 do
			future = future:map(math.abs)
		end
		return future
	end
	local source, open = gate()
	local last = lengthen(source)
	open(-1)
	local abandoned = gate()
	lengthen(abandoned):cancel()
	expect({ show(last), show(abandoned) }).toEqual({ "ok: 1", "cancelled" })
end)

it("joins futures that run at the same time, keeping every value", function()
	local began = time()
	local joined = later(2, 1, nil):join(later(2, nil)):joinAll(later(2), later(2, 4, nil))
	joined:await()
	expect(time() - began).toBeCloseTo(2)
	expect(show(joined)).toBe("ok: 1, nil, nil, 4, nil")
end)

it("gathers values in their places", function()
	local twice = later(2, "a")
	expect(Future.all({ twice, later(1, nil), Future.ok(false), twice }):expect()).toEqual({ "a", nil, false, "a" })
	expect(Future.all({}):expect()).toEqual({})
	local results = Future.allSettled({ failsLater(1, "no"), later(2, 1, 2) }):expect()
	expect({ results[1]:unwrapErr(), results[2]:unwrapOk() }).toEqual({ "no", 1, 2 })
end)

it("cancels the futures that no longer matter", function()
	local slow, loser, late = gate(), gate(), gate()
	expect(Future.all({ slow, failsLater(1, "no") }):await():unwrapErr()).toBe("no")
	expect(Future.race({ loser, later(1, "won") }):expect()).toBe("won")
	expect(show(Future.race({ Future.ok(1, nil), late }))).toBe("ok: 1, nil")
	expect({ show(slow), show(loser), show(late) }).toEqual({ "cancelled", "cancelled", "cancelled" })
end)

it("races on until every entrant is cancelled", function()
	local first, second = gate(), gate()
	local race = Future.race({ first, second })
	first:cancel()
	expect(show(race)).toBe("pending")
	second:cancel()
	expect(show(race)).toBe("cancelled")
end)

it("agrees with a model on random trees of all and race", function()
	local random = Random.new(6)
	local function grow(depth, frames)
		if depth == 0 or random:NextNumber() < 0.2 then
			local frame = table.remove(frames)
			local fails = random:NextNumber() < 0.2
			return (if fails then failsLater else later)(frame / 60, `{frame}`), { frame = frame, fails = fails }
		end
		local left, early = grow(depth - 1, frames)
		local right, late = grow(depth - 1, frames)
		if late.frame < early.frame then
			early, late = late, early
		end
		if random:NextNumber() < 0.5 then
			return Future.race({ left, right }), early
		end
		local latest = Future.all({ left, right }):map(function(values)
			return math.max(values[1], values[2])
		end)
		return latest, if early.fails then early else late
	end
	for _ = 1, 60 do
		local frames = { 1, 2, 3, 4, 5, 6, 7, 8 }
		random:Shuffle(frames)
		local future, model = grow(3, frames)
		future:await()
		expect(show(future)).toBe(`{if model.fails then "error" else "ok"}: {model.frame}`)
	end
end)
