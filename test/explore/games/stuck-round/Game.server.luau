-- A round ends when its runner dies, which one who leaves never does.
local Players = game:GetService("Players")

while task.wait(1) do
	local runner = Players:GetPlayers()[1]
	local humanoid = runner and runner.Character and runner.Character:FindFirstChild("Humanoid")
	if humanoid and humanoid.Health > 0 then
		humanoid.Died:Wait() -- planted
		-- mended: repeat task.wait(1) until humanoid.Health <= 0 or not humanoid:IsDescendantOf(game)
		workspace:SetAttribute("Rounds", (workspace:GetAttribute("Rounds") or 0) + 1)
	end
end
