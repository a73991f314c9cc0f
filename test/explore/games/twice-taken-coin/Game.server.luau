-- A coin pays each limb that touches it before it has gone.
local coin = Instance.new("Part")
coin.Name = "Coin"
coin.Anchored, coin.CanCollide = true, false
coin.Size, coin.Position = Vector3.new(2, 4, 2), Vector3.new(10, 2, 0)
coin.Parent = workspace

coin.Touched:Connect(function(limb)
	-- mended: if workspace:GetAttribute("Paid") then return end
	if game:GetService("Players"):GetPlayerFromCharacter(limb.Parent) then
		workspace:SetAttribute("Paid", (workspace:GetAttribute("Paid") or 0) + 1)
		task.wait(0.5)
		coin:Destroy()
	end
end)
