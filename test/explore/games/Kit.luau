-- What the games share: remotes, and a column of buttons.
local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local RunService = game:GetService("RunService")

local Kit = {}

function Kit.remote(name)
	if RunService:IsClient() then
		return ReplicatedStorage:WaitForChild(name)
	end
	local remote = Instance.new("RemoteEvent")
	remote.Name = name
	remote.Parent = ReplicatedStorage
	return remote
end

local screen

local function add(className, name)
	if not screen then
		screen = Instance.new("ScreenGui")
		screen.Name = "Menu"
		screen.ResetOnSpawn = false
		Instance.new("UIListLayout").Parent = screen
		screen.Parent = Players.LocalPlayer.PlayerGui
	end
	local object = Instance.new(className)
	object.Name = name
	object.Size = UDim2.fromOffset(200, 40)
	object.Parent = screen
	return object
end

function Kit.button(text, onClick)
	local button = add("TextButton", text)
	button.Text = text
	button.Activated:Connect(onClick)
	return button
end

function Kit.box(name, onEnter)
	local box = add("TextBox", name)
	box.FocusLost:Connect(function()
		onEnter(box.Text)
	end)
end

-- A button that fires the remote of its name.
function Kit.sender(name, ...)
	local remote, args = Kit.remote(name), table.pack(...)
	return Kit.button(name, function()
		remote:FireServer(table.unpack(args, 1, args.n))
	end)
end

return Kit
