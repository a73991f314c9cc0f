local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local on, owned = support.on, support.owned

local function callerOn(side, name)
	return on(side, function(Shop)
		return Shop.Networking.useFunction(name)
	end)
end

local function attempt(side, call, ...)
	local args = { ... }
	return side.run(function()
		return { pcall(call, table.unpack(args)) }
	end)
end

test("an event reaches one player or all, even if it was sent before they listened", function()
	local server, ann, bo, cy = support.start()
	local heard = {}
	local function listen(side, name)
		return owned(side, function(Shop)
			return Shop.Networking.useEvent("chat", function(text, player)
				table.insert(heard, `{name} heard {text} as {player.Name}`)
			end)
		end)
	end
	local annSenders = listen(ann, "Ann")
	ann.run(function()
		annSenders[1]("early")
	end)
	local senders = listen(server, "The server")
	harness.advance(1)
	server.run(function()
		senders[1]("psst", cy.player)
		senders[2]("all")
	end)
	harness.advance(1)
	local _, stop = listen(cy, "Cy")
	harness.advance(1)
	stop()
	server.run(function()
		senders[1]("late", cy.player)
	end)
	harness.advance(1)
	expect(heard).toEqual({
		"The server heard early as Ann",
		"Ann heard all as Ann",
		"Cy heard psst as Cy",
		"Cy heard all as Cy",
	})
	expect(attempt(bo, annSenders[2])[2]).toContain("only the server can broadcast")
	expect(attempt(server, senders[1], "lost")[2]).toContain("pass the player")
end)

test("a function is answered from either side, and may wait", function()
	local server, _, bo, cy = support.start()
	owned(server, function(Shop, globals)
		Shop.Networking.useFunction("ask", function(question, player)
			globals.task.wait(1)
			return Shop.Networking.useFunction("ask").call(`{question}?`, player)
		end)
	end)
	for _, client in { bo, cy } do
		owned(client, function(Shop)
			Shop.Networking.useFunction("ask", function(question, player)
				return `{question} {player.Name}`
			end)
		end)
	end
	local fromBo, fromCy = callerOn(bo, "ask"), callerOn(cy, "ask")
	local promise = cy.run(function()
		return fromCy.async("where")
	end)
	expect(attempt(bo, fromBo.call, "who")).toEqual({ true, "who? Bo" })
	expect(attempt(cy, promise.expect, promise)).toEqual({ true, "where? Cy" })
end)

test("a call fails when the client has no handler, stays silent or leaves", function()
	local server, ann, bo, cy = support.start()
	local ask = callerOn(server, "ask")
	callerOn(ann, "ask")
	expect(attempt(server, ask.call, 1, ann.player)[2]).toContain("it has no handler")
	expect(attempt(server, ask.call, 1, bo.player)[2]).toContain("no answer came in 30 s")
	local outcome = server.run(function()
		return ask.async(1, cy.player):catch(tostring)
	end)
	cy.leave()
	expect(attempt(server, outcome.expect, outcome)[2]).toContain("the player left")
end)
