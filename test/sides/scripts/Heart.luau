local heart = { beats = 0 }

game:GetService("RunService").Heartbeat:Connect(function()
	heart.beats += 1
end)

return heart
