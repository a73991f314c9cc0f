local Counter = {}

function Counter.mount(parent: Instance): TextButton
	local button = Instance.new("TextButton")
	button.AnchorPoint = Vector2.new(0.5, 0.5)
	button.Position = UDim2.fromScale(0.5, 0.5)
	button.Size = UDim2.fromOffset(240, 64)
	button.BackgroundColor3 = Color3.fromRGB(0, 110, 220)
	button.TextColor3 = Color3.new(1, 1, 1)
	button.TextSize = 24
	button.Text = "Clicks: 0"

	local clicks = 0
	button.Activated:Connect(function()
		clicks += 1
		button.Text = `Clicks: {clicks}`
	end)

	button.Parent = parent
	return button
end

return Counter
