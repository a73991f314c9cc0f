-- What `studless explore` holds the shop to.
local function checkPurse(purse, whose)
	assert(purse.gold + 3 * #purse.items == 10, `{whose} has {purse.gold} gold and {#purse.items} potions`)
end

local function lookAround(client)
	local name = client.player.Name
	client.run(function(globals)
		local Shop = globals.require(globals.game.ReplicatedStorage.Shop)
		local code = Shop.depot:getState().code
		assert(code == nil or code == `code of {name}`, `{name} was sent the {code}`)
		local wallet = Shop.Signals.unwrap(Shop.useWallet()(), false)
		-- It is empty until the profile has loaded.
		if wallet.gold > 0 or #wallet.items > 0 then
			checkPurse(wallet, `The wallet of {name}`)
		end
	end)
end

return {
	steps = { ["looks around"] = lookAround },
	finally = function(harness)
		for key, profile in harness.dataStores.getAll("PlayerData") do
			checkPurse(profile.Data, key)
		end
	end,
}
