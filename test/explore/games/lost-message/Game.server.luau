-- Servers learn of an event only by a message, which Roblox may lose.
local MessagingService = game:GetService("MessagingService")
local Kit = require(game.ReplicatedStorage.Kit)

local function begin()
	workspace:SetAttribute("Event", true)
end

MessagingService:SubscribeAsync("Event", begin)

Kit.remote("Begin").OnServerEvent:Connect(function(player)
	if not workspace:GetAttribute("Announced") then
		workspace:SetAttribute("Announced", os.time())
		-- mended: begin()
		pcall(MessagingService.PublishAsync, MessagingService, "Event", player.UserId)
	end
end)
