-- What both sides of the shop share. Each side has its own copy of it.
local libraries = game:GetService("ReplicatedStorage").node_modules["@studless"]
local Depot = require(libraries.depot.out)
local Synced = require(libraries.solid.out.synced)

local function withEntry(field)
	return function(state, player, value)
		local changed = table.clone(state)
		changed[field] = table.clone(state[field])
		changed[field][player] = value
		return changed
	end
end

return {
	Depot = Depot,
	Signals = require(libraries.signals.out),
	Solid = require(libraries.solid.out),
	Networking = require(libraries.solid.out.networking),
	-- Everybody sees the pets. Each player sees only their own code.
	depot = Depot.Depot.new({
		initialState = { pets = {}, codes = {} },
		mutator = { setPet = withEntry("pets"), setCode = withEntry("codes") },
	}),
	useWallet = Synced.createSynced("wallet", { gold = 0, items = {} }),
	useSettings = Synced.createSynced("settings", { volume = 5, seen = {} }, "client-server"),
	useNotes = Synced.createSynced("notes", { text = "" }, "client", 100),
	useSales = Synced.createGlobalSynced("sales", { count = 0 }),
}
