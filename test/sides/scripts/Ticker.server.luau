local storage = game:GetService("ReplicatedStorage")

local function count(name)
	storage:SetAttribute(name, (storage:GetAttribute(name) or 0) + 1)
end

count("Starts")
require(game:GetService("ServerStorage").Scripts.Heart)
game:GetService("RunService").Heartbeat:Connect(function()
	count("Beats")
end)
coroutine.wrap(function()
	while task.wait() do
		count("Waits")
	end
end)()
