game:GetService("Players").LocalPlayer.CharacterAdded:Connect(function(character)
	character:WaitForChild("Badge"):SetAttribute("IsShown", true)
end)
