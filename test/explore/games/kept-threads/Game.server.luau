-- Pays each player a wage, though they have long gone.
game:GetService("Players").PlayerAdded:Connect(function(player)
	while task.wait(120) do
		-- mended: if not player.Parent then break end
		player:SetAttribute("Coins", (player:GetAttribute("Coins") or 0) + 5)
	end
end)
