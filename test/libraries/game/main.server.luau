local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Shop = require(ReplicatedStorage.Shop)
local useStore = require(ReplicatedStorage.node_modules["@studless"].solid.out["profile-store"]).useStore

local Signals, depot = Shop.Signals, Shop.depot
local PRICE = 3
local profiles, disposers = {}, {}

local view = {}
Shop.Depot.replicate(depot, ReplicatedStorage.State, {
	filter = function(player, state)
		view.pets, view.code = state.pets, state.codes[player]
		return view
	end,
})

Signals.createRoot(function()
	local announce = Shop.Networking.useEvent("sold")[2]
	Shop.Networking.useEvent("adopt", function(_, player)
		if not player.Parent or depot:getState().pets[player] then
			return
		end
		local pet = Instance.new("Model")
		pet.Name, pet.Parent = `{player.Name}'s pet`, game:GetService("ServerStorage")
		depot:dispatch("setPet", player, pet)
		task.wait(1)
		if pet.Parent then
			pet.Parent = workspace
		end
	end)
	Shop.Networking.useFunction("buy", function(_, player)
		local profile = profiles[player] and profiles[player]()
		if not profile or profile.gold < PRICE then
			return false
		end
		Signals.batch(function()
			profile.gold -= PRICE
			profile.items[#profile.items + 1] = "potion"
		end)
		Shop.useSales()().count += 1
		announce(player.Name)
		return true
	end)
end)

Players.PlayerAdded:Connect(function(player)
	depot:dispatch("setCode", player, `code of {player.Name}`)
	disposers[player] = Signals.createRoot(function(dispose)
		local profile = useStore({ gold = 10, items = {} }, "", player)
		profiles[player] = profile
		Signals.createEffect(function()
			if profile() then
				Signals.reconcile(Shop.useWallet(player)(), Signals.unwrap(profile(), false))
			end
		end)
		return dispose
	end)
end)

Players.PlayerRemoving:Connect(function(player)
	disposers[player]()
	profiles[player], disposers[player] = nil, nil
	local pet = depot:getState().pets[player]
	if pet then
		pet:Destroy()
	end
	depot:dispatch("setPet", player, nil)
	depot:dispatch("setCode", player, nil)
end)
