local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Shop = require(ReplicatedStorage.Shop)

local Signals, Solid, Networking = Shop.Signals, Shop.Solid, Shop.Networking
local wallet, settings, sales = Shop.useWallet(), Shop.useSettings(), Shop.useSales()

Shop.Depot.receive(Shop.depot, ReplicatedStorage.State)

local function label(text)
	return Solid.element("instTextLabel", { Size = UDim2.fromOffset(200, 30) }, { Text = text })
end

local function button(text, onActivated)
	return Solid.element(
		"instTextButton",
		{ Size = UDim2.fromOffset(200, 30), Text = text, ["on:Activated"] = onActivated }
	)
end

Signals.createRoot(function()
	local lastBuyer = Signals.createSignal("nobody")
	Networking.useEvent("sold", function(name)
		lastBuyer(name)
	end)
	local adopt, buy = Networking.useEvent("adopt")[1], Networking.useFunction("buy")
	Solid.InstanceContext:populate(game:GetService("Players").LocalPlayer:WaitForChild("PlayerGui"))
	Solid.element("instScreenGui", { ResetOnSpawn = false }, nil, function()
		return {
			Solid.Flexible({ Direction = "vertical", CrossAxisAlignment = "start" }),
			button("Buy", function()
				-- The network may be down.
				pcall(buy.call)
			end),
			button("Adopt", function()
				adopt()
			end),
			button("Louder", function()
				settings().volume += 1
			end),
			label(function()
				return `Gold {wallet().gold}`
			end),
			label(function()
				return `{sales().count} sold, last to {lastBuyer()}`
			end),
		}
	end)
end)
