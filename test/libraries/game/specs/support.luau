local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local support = {}

Jest.afterEach(harness.cleanup)

local lastUserId = 0

function support.join(server, name, latency, userId)
	lastUserId += 1
	local client = server.join({ name = name, userId = userId or lastUserId })
	client.setNetwork({ latency = latency })
	return client
end

--- A server, and three clients whose lag differs.
function support.start()
	local server = harness.startServer()
	local clients = { support.join(server, "Ann", 0), support.join(server, "Bo", 0.1), support.join(server, "Cy", 0.4) }
	harness.advance(3)
	return server, table.unpack(clients)
end

--- Runs `body` on a side, with that side's copy of the shop, and its globals.
function support.on(side, body)
	return side.run(function(globals)
		return body(globals.require(globals.game.ReplicatedStorage.Shop), globals)
	end)
end

--- Runs `body` under a root on a side. Returns its result, and what disposes the root.
function support.owned(side, body)
	local dispose
	local result = support.on(side, function(Shop, globals)
		return Shop.Signals.createRoot(function(disposeRoot)
			dispose = disposeRoot
			return body(Shop, globals)
		end)
	end)
	return result, function()
		side.run(dispose)
	end
end

return support
