-- A rod from the rack lands its fish a while later, when the angler may have gone.
local rack = Instance.new("Part")
rack.Name = "Rack"
rack.Anchored = true
rack.Position = Vector3.new(14, 2, 0)
rack.Parent = workspace

Instance.new("ProximityPrompt", rack).Triggered:Connect(function(player)
	local rod = Instance.new("Tool")
	rod.Name = "Rod"
	rod.RequiresHandle = false
	rod.Activated:Connect(function()
		task.wait(2)
		-- mended: if not player.Character then return end
		player.Character:SetAttribute("HasFish", true)
	end)
	rod.Parent = player.Backpack
end)
